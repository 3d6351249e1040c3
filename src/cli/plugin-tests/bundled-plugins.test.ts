import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { BUNDLED_PLUGINS_DIR } from "../installation";
import { readPlugin } from "./plugin-files";
import { testPlugin } from "./test-plugin";

const folders = fs
  .readdirSync(BUNDLED_PLUGINS_DIR)
  .filter((name) => fs.existsSync(path.join(BUNDLED_PLUGINS_DIR, name, "plugin.cfg")));

// Their types are checked once, with the declarations, in build/declarations/packs.test.ts.
test.each(folders)("the bundled plugin %s has tests, which pass", { timeout: 120_000 }, async (name) => {
  const lines: string[] = [];
  const plugin = await readPlugin(path.join(BUNDLED_PLUGINS_DIR, name));
  const { passed, ...others } = await testPlugin(plugin, { print: (line) => lines.push(line) });
  expect(others, lines.join("\n")).toEqual({ failed: 0, skipped: 0, broken: 0, typeErrors: 0 });
  expect(passed).toBeGreaterThan(0);
});
