import { describe, expect, test, vi } from "vitest";
import { WorkspaceFile } from "../../project/workspace-file";
import { moveFiles } from "../move-files";
import { openEditor } from "../open-editor.test-support";
import { TextDocuments } from "./text-documents";

const A = "res://a.txt";

async function withOpenFile(stored = "one\n") {
  const session = await openEditor({ "a.txt": stored, "b.txt": "b\n", "c.bin": new Uint8Array([0, 1]) });
  const { documents, host, project } = session.editor;
  await documents.show(A);
  const ask = vi.spyOn(host.prompts, "confirmOverwrite");
  return { ...session, documents, ask, store: project.files.store, opened: documents.current! };
}

describe("an open file", () => {
  test("is unsaved while it differs, and keeps its byte order mark and each line's end", async () => {
    const { documents, opened, read } = await withOpenFile("\uFEFFa\r\nb\nc\r\nd");
    const marks: boolean[] = [];
    documents.changed.add(() => marks.push(opened.isUnsaved));
    for (const text of ["a", "ab", "a\nb\nc\nd", "a\nnew\nb\nc\nd"]) opened.text = text;
    await documents.save(opened);
    opened.text += "e";
    expect(marks).toEqual([true, false, true, false, true]);
    expect(read("a.txt")).toBe("\uFEFFa\r\nnew\r\nb\nc\r\nd");
  });

  test("keeps what is typed during a save", async () => {
    const { documents, opened, editor, read } = await withOpenFile();
    opened.text = "two\n";
    editor.project.files.changed.add(() => (opened.text = "three\n"));
    await documents.save(opened);
    await editor.whenIdle();
    expect([read("a.txt"), opened.text, opened.changedOnDisk]).toEqual(["two\n", "three\n", undefined]);
  });

  test("follows its file while it has no edits", async () => {
    const { documents, opened, write, store, editor } = await withOpenFile();
    await write("a.txt", "theirs\n");
    expect([opened.text, opened.isUnsaved]).toEqual(["theirs\n", false]);
    await store.remove(A);
    await editor.whenIdle();
    expect(documents.all).toEqual([]);
  });

  test("with edits, replaces another program's change only once the user has agreed to that change", async () => {
    const { documents, opened, write, read, ask } = await withOpenFile();
    opened.text = "mine\n";
    await write("a.txt", "theirs\n");
    expect([opened.text, opened.changedOnDisk]).toEqual(["mine\n", "theirs\n"]);
    ask.mockImplementationOnce(() => write("a.txt", "newer\n").then(() => true)).mockResolvedValueOnce(false);
    expect([await documents.save(opened), read("a.txt")]).toEqual([false, "newer\n"]);
    documents.keepEdits(opened);
    expect([await documents.save(opened), read("a.txt"), ask.mock.calls.length]).toEqual([true, "mine\n", 2]);
  });

  test("with edits, outlives its file and brings it back", async () => {
    const { documents, opened, store, editor, read } = await withOpenFile();
    opened.text = "mine\n";
    await store.remove(A);
    await editor.whenIdle();
    expect(opened.changedOnDisk).toBeNull();
    await documents.save(opened);
    expect([read("a.txt"), opened.isUnsaved]).toEqual(["mine\n", false]);
  });

  test("moves with its file, whoever moves that", async () => {
    const { opened, store, editor } = await withOpenFile();
    opened.text = "mine\n";
    await moveFiles(editor, A, "res://x/a.txt");
    expect([opened.path, opened.changedOnDisk]).toEqual(["res://x/a.txt", undefined]);
    await store.move("res://x", "res://y");
    await editor.whenIdle();
    expect([opened.path, opened.text]).toEqual(["res://y/a.txt", "mine\n"]);
  });
});

describe("the open files", () => {
  test("refuse what is missing or not text", async () => {
    const { documents } = await withOpenFile();
    await expect(documents.show("res://c.bin")).rejects.toThrow("not UTF-8 text");
    await expect(documents.show("res://A.txt")).rejects.toThrow("letter case differs");
  });

  test("are what textOf reads and rewrite changes", async () => {
    const { documents, opened, read } = await withOpenFile("one\r\n");
    opened.text = "one\ntwo\n";
    await documents.rewrite(A, `${documents.textOf(A)}three\n`);
    await documents.rewrite("res://b.txt", "other\n");
    expect([read("a.txt"), opened.isUnsaved, read("b.txt")]).toEqual([
      "one\r\ntwo\r\nthree\r\n",
      false,
      "other\n",
    ]);
  });

  test("come back at the next start, with their carets", async () => {
    const { documents, editor } = await withOpenFile();
    await documents.restore();
    await documents.show("res://b.txt", { line: 1, column: 2 });
    documents.openReadOnly("types://pozzo.d.ts", "");
    await WorkspaceFile.flushAll();
    const next = new TextDocuments(editor);
    await next.restore();
    expect(next.all.map(({ path }) => path)).toEqual([A, "res://b.txt"]);
    expect([next.current!.path, next.current!.selection.head]).toEqual(["res://b.txt", 1]);
  });
});
