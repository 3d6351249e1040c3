import { expect, test } from "vitest";
import { filesOfPlugin } from "../../editor/plugins/starters/new-plugin";
import { STARTERS, type StarterId } from "../../editor/plugins/starters/starters";
import { testFolder } from "./plugin-folder.test-support";

test.each(Object.keys(STARTERS) as StarterId[])(
  "the %s starter comes with a test that passes",
  async (starter) => {
    const details = {
      name: 'Level "Tools"',
      description: "",
      author: "",
      version: "1.0.0",
      script: "plugin.ts",
    };
    const files = filesOfPlugin({ ...details, folder: "p", starter }).map(([name, text]) => [
      `p/${name}`,
      text,
    ]);
    const { report, ...tally } = await testFolder(Object.fromEntries(files));
    expect(tally, report).toMatchObject({ passed: 1, failed: 0, broken: 0 });
  },
);
