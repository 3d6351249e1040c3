import { expect, test } from "vitest";
import { openEditor } from "../../../editor/open-editor.test-support";
import { type Search, searchFiles } from "./search-files";

test("finds text as it is typed, in unsaved edits too, and not in ignored folders or templates", async () => {
  const { editor } = await openEditor({
    "a.ts": "\uFEFFjump(\r\n  Jumping",
    "levels/b.md": "nothing",
    "old/.gdignore": "",
    "old/c.ts": "jump",
    "script_templates/Node/d.ts": "jump",
  });
  (await editor.documents.open("res://levels/b.md")).text = "a jump";
  const find = (search: Partial<Search>): string[] =>
    searchFiles(editor, { text: "jump", matchesCase: false, isWholeWord: false, within: "", ...search }).map(
      ({ path, line, column }) => `${path.slice(6)}:${line}:${column}`,
    );
  expect(find({})).toEqual(["a.ts:1:1", "a.ts:2:3", "levels/b.md:1:3"]);
  expect(find({ text: "Jump", matchesCase: true })).toEqual(["a.ts:2:3"]);
  expect(find({ isWholeWord: true, within: "*.ts" })).toEqual(["a.ts:1:1"]);
  expect(find({ within: "levels/" })).toEqual(["levels/b.md:1:3"]);
  expect(find({ within: "script_templates" })).toEqual(["script_templates/Node/d.ts:1:1"]);
  expect(find({ text: "p(" })).toEqual(["a.ts:1:4"]);
});
