import { expect, test } from "vitest";
import { Owner } from "../../core/owner";
import { load } from "../../project/load";
import type { Script } from "../../scripting/script";
import { EditorInterface } from "../editor-interface";
import { openEditor } from "../open-editor.test-support";

const FILES = { "a.ts": "// one\n// two\n", "b.gd": "extends Node\n", "notes.md": "" };

test("plugins see which scripts are open, and hear of changes", async () => {
  const { editor } = await openEditor(FILES);
  const scriptEditor = EditorInterface.getScriptEditor();
  const heard: unknown[] = [];
  scriptEditor.editorScriptChanged.connect((script) => heard.push(script?.resourcePath));
  scriptEditor.scriptClose.connect((script) => heard.push(`close ${script.resourcePath}`));
  const [a, b] = [load<Script>("res://a.ts"), load<Script>("res://b.gd")];
  EditorInterface.editScript(a);
  EditorInterface.editResource(b);
  await editor.documents.show("res://notes.md");
  expect([scriptEditor.getOpenScripts(), scriptEditor.getCurrentScript()]).toEqual([[a, b], null]);
  for (const path of ["res://notes.md", "res://b.gd"]) scriptEditor.closeFile(path);
  expect(heard).toEqual([
    "res://a.ts",
    "res://b.gd",
    undefined,
    "res://b.gd",
    "close res://b.gd",
    "res://a.ts",
  ]);
});

test("the base editor reads and changes the text and the caret", async () => {
  const { editor, read } = await openEditor(FILES);
  const scriptEditor = EditorInterface.getScriptEditor();
  EditorInterface.editScript(load("res://a.ts"), 2, 4);
  const code = scriptEditor.getCurrentEditor()!.getBaseEditor();
  expect([code.getCaretLine(), code.getCaretColumn()]).toEqual([1, 3]);
  code.insertTextAtCaret("and ");
  expect([editor.documents.current!.selection.head, scriptEditor.getUnsavedFiles()]).toEqual([
    14,
    ["res://a.ts"],
  ]);
  scriptEditor.gotoLine(0);
  expect(code.getCaretLine()).toBe(0);
  await scriptEditor.saveAllScripts();
  expect(read("a.ts")).toBe("// one\n// and two\n");
});

test("openScriptCreateDialog hands its arguments to the command", async () => {
  const { editor } = await openEditor(FILES);
  let given;
  editor.points.commands.add(new Owner("Test"), {
    id: "script.new",
    label: "New",
    run: (it) => (given = it),
  });
  await EditorInterface.getScriptEditor().openScriptCreateDialog("Node3D", "res://x");
  expect(given).toEqual({ base: "Node3D", path: "res://x" });
});
