import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readPlugin } from "./plugin-files";
import { testPlugin } from "./test-plugin";

const folders = ["plugins", "catalogue"]
  .flatMap((parent) => fs.readdirSync(parent).map((name) => `${parent}/${name}`))
  .filter((folder) => fs.existsSync(`${folder}/plugin.cfg`));

// Their types are checked once, with the declarations, in build/declarations/packs.test.ts.
test.each(folders)("%s has tests, which pass", { timeout: 120_000 }, async (folder) => {
  const lines: string[] = [];
  const plugin = await readPlugin(path.resolve(folder));
  const { passed, ...others } = await testPlugin(plugin, { print: (line) => lines.push(line) });
  expect(others, lines.join("\n")).toEqual({ failed: 0, skipped: 0, broken: 0, typeErrors: 0 });
  expect(passed).toBeGreaterThan(0);
});

test.each(folders)("%s has what AssetLib shows of it", (folder) => {
  const read = (file: string): string => fs.readFileSync(`${folder}/${file}`, "utf8");
  const name = /^name="(.+)"$/m.exec(read("plugin.cfg"))![1];
  expect(read("plugin.cfg")).toMatch(/description=".+"\nauthor=".+"\nversion="\d+\.\d+\.\d+"\nlicense="MIT"/);
  expect(read("README.md").split("\n")[0]).toBe(`# ${name}`);
  expect(read("icon.svg")).toContain('viewBox="0 0 16 16"');
});
