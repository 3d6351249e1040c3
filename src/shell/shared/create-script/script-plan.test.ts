import { expect, test } from "vitest";
import { ScriptTemplates } from "../../../editor/api";
import { openEditor } from "../../../editor/open-editor.test-support";
import { findBase } from "../../../editor/templates/base-classes";
import { Node3D } from "../../../scene";
import { checkBase, checkPath, codeFor, rememberTemplate, usualTemplate, writeScript } from "./script-plan";

const FILES = {
  "ui/flat.ts": 'import { Node2D } from "pozzo";\nexport default class Flat extends Node2D {}\n',
  "broken.ts": "export default class {",
  "hidden/.gdignore": "",
};

test("a path or a base that will not do is refused with the reason", async () => {
  const { editor } = await openEditor(FILES);
  const use = { nodes: [new Node3D()], canLoad: true };
  const paths = {
    "res://": "Type a name",
    "../a.ts": "inside the project",
    "user://a.ts": "inside the project",
    "a?.ts": "cannot have",
    "a.gd": "must end in .ts",
    "UI/a.ts": "letter case",
    "broken.ts/a.ts": "not a folder",
    "hidden/a.ts": ".gdignore",
    "script_templates/Node/a.ts": "never run",
    "project.godot": "not a script",
    "ui/flat.ts": "extends Node2D does not fit",
  };
  for (const [path, reason] of Object.entries(paths))
    expect(checkPath(editor, path, use).error).toContain(reason);
  const bases = {
    node3d: "Did you mean Node3D?",
    Control: "does not fit",
    "res://broken.ts": "must compile",
    XROrigin3D: "Extend Node3D",
  };
  for (const [base, reason] of Object.entries(bases))
    expect(checkBase(editor, base, use).error).toContain(reason);
  expect(checkPath(editor, " new/a ", use)).toEqual({ path: "res://new/a.ts" });
});

test("a script loads whatever its file is called, and never replaces another", async () => {
  const { editor, output } = await openEditor({});
  const [template] = ScriptTemplates.list("Node3D");
  for (const path of ["res://2nd wave.ts", "res://node_3d.ts", "res://地図.ts", "res://-.ts"]) {
    await writeScript(editor, path, codeFor(editor, template, findBase(editor, "Node3D")!, path));
    expect(editor.scripts.modules.require(path).default).toBeTypeOf("function");
  }
  await expect(writeScript(editor, "res://node_3d.ts", "")).rejects.toThrow("already exists");
  expect(output()).toBe("");
});

test("a choice is remembered for its base alone, and a base script's callbacks are not hidden", async () => {
  const { editor } = await openEditor(FILES);
  const usual = (type: string) =>
    usualTemplate(editor, findBase(editor, type)!, ScriptTemplates.list(type)).name;
  rememberTemplate(editor, findBase(editor, "Node3D")!, ScriptTemplates.list("Object")[0]);
  expect(["Node3D", "Node2D", "res://ui/flat.ts"].map(usual)).toEqual(["Empty", "Default", "Empty"]);
});
