import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { filesOfPlugin } from "../../editor/plugins/starters/new-plugin";
import { STARTERS, type StarterId } from "../../editor/plugins/starters/starters";
import { readPlugin } from "./plugin-files";
import { testPlugin } from "./test-plugin";

test.each(Object.keys(STARTERS) as StarterId[])(
  "the %s starter comes with a test that passes",
  async (starter) => {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-starter-"));
    onTestFinished(() => fs.rmSync(dir, { recursive: true }));
    const details = {
      name: 'Level "Tools"',
      description: "",
      author: "",
      version: "1.0.0",
      script: "plugin.ts",
    };
    for (const [name, text] of filesOfPlugin({ ...details, folder: "tools", starter }))
      fs.writeFileSync(path.join(dir, name), text);
    const lines: string[] = [];
    const tally = await testPlugin(await readPlugin(dir), { print: (line) => lines.push(line) });
    expect(tally, lines.join("\n")).toMatchObject({ passed: 1, failed: 0, broken: 0 });
  },
);
