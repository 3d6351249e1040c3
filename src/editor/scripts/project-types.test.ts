import { expect, test } from "vitest";
import { openEditor } from "../open-editor.test-support";
import { keepProjectTypes } from "./project-types";

async function withTypes(files: Record<string, string>) {
  const session = await openEditor(files);
  const asked: string[] = [];
  const start = async (stamp: string): Promise<string[]> => {
    asked.length = 0;
    keepProjectTypes(session.editor, async (name) =>
      name === "stamps"
        ? { pozzo: stamp, react: "1", three: "1" }
        : (asked.push(name), { [`${name}.d.ts`]: stamp }),
    );
    await session.editor.whenIdle();
    return asked;
  };
  await start("1");
  return { ...session, asked, start };
}

test("a project gets nothing until it has a TypeScript script, and three's types only when it uses them", async () => {
  const { read, write, asked } = await withTypes({
    "a.gd": "",
    "web/a.js": "1",
    "script_templates/Node/a.ts": "1",
  });
  expect([read("tsconfig.json"), asked]).toEqual([undefined, []]);
  await write("a.ts", "export {};");
  expect([JSON.parse(read("tsconfig.json")!).exclude, asked]).toEqual([
    ["**/script_templates"],
    ["pozzo", "react"],
  ]);
  await write("a.ts", 'import "three";');
  expect(asked.at(-1)).toBe("three");
});

test("a project's own tsconfig.json stays, and only outdated declarations are written again", async () => {
  const { read, start } = await withTypes({ "a.ts": "export {};", "tsconfig.json": "{}" });
  expect(await start("1")).toEqual([]);
  expect(await start("2")).toEqual(["pozzo"]);
  expect(read("tsconfig.json")).toBe("{}");
});

test("the generated tsconfig.json follows the templates folder, until the user edits it", async () => {
  const { editor, read, write } = await withTypes({ "a.ts": "export {};" });
  const move = async (folder: string): Promise<void> => {
    editor.project.settings.set("editor/script/templates_search_path", folder);
    await editor.whenIdle();
  };
  await move("res://tools/starters/");
  expect(JSON.parse(read("tsconfig.json")!).exclude).toEqual(["**/script_templates", "tools/starters"]);
  await write("tsconfig.json", "{}");
  await move("res://other");
  expect(read("tsconfig.json")).toBe("{}");
});
