import type { Tree } from "pozzo";
import { EditorInterface } from "pozzo/editor";
import { expect, test, type TestEditor } from "pozzo/test";
import { notesIn } from "./notes";

const found = (path: string, ...lines: string[]): string[] =>
  notesIn(path, lines.join("\r\n")).map(({ line, column, text }) => `${line}:${column} ${text}`);

const listed = (editor: TestEditor): string[] =>
  editor.texts("Notes").filter((it) => !it.startsWith("line "));

test("it finds tags in line and block comments, at their place", () => {
  const lines = ["// TODO: one", "let a; /* HACK two */", "/**", " * slow, FIXME(ada) three", " */"];
  expect(found("a.ts", ...lines)).toEqual(["1:4 TODO: one", "2:11 HACK two", "4:10 FIXME(ada) three"]);
  expect(found("a.gd", "", "pass # TODO four")).toEqual(["2:8 TODO four"]);
});

test("strings, regular expressions, code and prose hold no notes", () => {
  const lines = [
    'a = "// TODO: no";',
    "b = `",
    "// TODO: no`;",
    "c = { TODO: 1 };",
    "// the TODO list",
    "// TODOS",
  ];
  expect(found("a.ts", ...lines)).toEqual([]);
  expect(found("a.ts", "a = /[/*`]/; // TODO yes", "b = `x`;")).toEqual(["1:17 TODO yes"]);
  expect(found("a.gd", 'a = "# TODO no"', '"""', "# TODO no", '"""')).toEqual([]);
});

test("the list follows each save, and says when it is empty", async (editor) => {
  await editor.menu("Find TODOs");
  expect(editor.texts().join()).toContain("No notes.");
  await editor.write("game/a.ts", "// TODO: jump");
  await editor.write("notes.txt", "// TODO: not a script");
  expect(editor.texts("Notes")).toEqual(["game/a.ts", "TODO: jump", "line 1"]);
  await editor.write("game/a.ts", "// Jumps.");
  expect(editor.texts().join()).toContain("No notes.");
});

test("words, tags and Addons filter the list", async (editor) => {
  await editor.write("a.ts", "// TODO: jump\n// FIXME: fall");
  await editor.write("addons/other/b.gd", "# HACK: theirs");
  await editor.press("TODO (1)");
  expect(listed(editor)).toEqual(["a.ts", "FIXME: fall"]);
  await editor.press("Addons");
  await editor.fill("Filter notes", "OTHER their");
  expect(listed(editor)).toEqual(["addons/other/b.gd", "HACK: theirs"]);
  await editor.fill("Filter notes", "nothing");
  expect(editor.texts()).toContain("No note passes the filters.");
});

test("Enter on a note opens the script at its line, even one that does not compile", async (editor) => {
  await editor.write("a.ts", "let = = ;\n// FIXME: mend");
  await editor.choose("FIXME: mend");
  editor.find<Tree>("Notes").itemActivated.emit();
  const scripts = EditorInterface.getScriptEditor();
  expect(scripts.getCurrentScript()?.resourcePath).toBe("res://a.ts");
  expect(scripts.getCurrentEditor()?.getBaseEditor().getCaretLine()).toBe(1);
});
