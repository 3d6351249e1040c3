import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { readPlugin } from "./plugin-files";
import { testPlugin } from "./test-plugin";

/** Writes files into a folder that goes when the test ends. */
export function folderWith(files: Record<string, string>): string {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-kit-"));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), text);
  }
  return dir;
}

/** Tests the plugin in the folder `plugin` among some files. The report's paths start at that folder. */
export async function testFolder(files: Record<string, string>, plugin = "p") {
  const dir = path.join(folderWith(files), plugin);
  const lines: string[] = [];
  const tally = await testPlugin(await readPlugin(dir), { print: (line) => lines.push(line) });
  return { ...tally, report: lines.join("\n").replaceAll(dir + path.sep, "") };
}

const IMPORTS = 'import * as P from "pozzo"; import * as E from "pozzo/editor";';

/** The files of a plugin whose class has these members, and of its tests. Both texts start on line 2. */
export function pluginWith(members: string, tests?: string, folder = "p"): Record<string, string> {
  return {
    [`${folder}/plugin.cfg`]: '[plugin]\nname="Probe"\nversion="1.0.0"\nscript="plugin.ts"\n',
    [`${folder}/plugin.ts`]: `${IMPORTS} @P.tool export default class extends E.EditorPlugin {\n${members}\n}`,
    ...(tests && {
      [`${folder}/a.test.ts`]: `${IMPORTS} import { expect, test } from "pozzo/test";\n${tests}`,
    }),
  };
}
