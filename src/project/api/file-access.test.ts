import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { logged } from "../../core/log";
import { MemoryStore } from "../memory-store";
import { openProject } from "../project";
import * as api from ".";

const { ConfigFile, DirAccess, FileAccess, OK } = api;

async function open(content: Record<string, string | Uint8Array> = {}) {
  const store = new MemoryStore({ "project.godot": '[application]\nconfig/name="My/Game"\n', ...content });
  const { files } = await openProject(store);
  files.watch();
  const log: string[] = [];
  onTestFinished(logged.add(({ text }) => log.push(text)));
  const flushed = async (): Promise<void> => {
    do await Promise.allSettled(files.pending);
    while (files.pending.length);
  };
  const stored = (path: string): string | null => {
    const bytes = store.readNow(path);
    return bytes && new TextDecoder().decode(bytes);
  };
  return { store, files, log, flushed, stored };
}

const write = (path: string, text: string): unknown =>
  FileAccess.open(path, FileAccess.WRITE)?.storeString(text);

test("a file that is never closed can be read at once, and reaches the store", async () => {
  const { stored, flushed } = await open();
  write("res://a.dat", "héllo");
  expect(FileAccess.getFileAsString("res://a.dat")).toBe("héllo");
  write("res://b.txt", "late");
  expect(stored("res://a.dat")).toBeNull();
  await flushed();
  expect([stored("res://a.dat"), stored("res://b.txt")]).toEqual(["héllo", "late"]);
});

test("numbers, lines and rows read back as they were written", async () => {
  await open();
  const file = FileAccess.open("res://a.bin", FileAccess.WRITE_READ)!;
  const row = ["a,b", 'say "hi"', "", "two\nlines"];
  file.store16(258);
  file.store64(-(2n ** 60n));
  file.storeDouble(0.1);
  file.storePascalString("ü");
  file.storeCsvLine(row);
  file.storeLine("end");
  file.seek(0);
  expect([file.getBuffer(2), file.get64(), file.getDouble(), file.getPascalString()]).toEqual([
    [2, 1],
    -(2n ** 60n),
    0.1,
    "ü",
  ]);
  expect([file.getCsvLine(), file.getLine(), file.eofReached()]).toEqual([row, "end", false]);
  expect([file.getLine(), file.getError()]).toEqual(["", api.ERR_FILE_EOF]);
  file.close();
  expect(() => file.store8(1)).toThrow("res://a.bin is not open for writing.");
});

test("what cannot be opened gives null and a code", async () => {
  await open({ "dir/a.txt": "" });
  const codeOf = (path: string, mode: number) => FileAccess.open(path, mode) ?? FileAccess.getOpenError();
  expect(codeOf("res://none.txt", FileAccess.READ)).toBe(api.ERR_FILE_NOT_FOUND);
  expect(codeOf("res://none/a.txt", FileAccess.WRITE)).toBe(api.ERR_FILE_NOT_FOUND);
  expect(codeOf("res://dir", FileAccess.WRITE)).toBe(api.ERR_FILE_CANT_OPEN);
  for (const path of ["/tmp/a", "C:/a", "res://../a", "user://x/../../a", "config://a", "..\\a"])
    expect(codeOf(path, FileAccess.WRITE), path).toBe(api.ERR_FILE_BAD_PATH);
});

test("user:// is the project's own folder among the user's settings", async () => {
  const { stored, flushed } = await open();
  expect(DirAccess.makeDirRecursiveAbsolute("user://saves/old")).toBe(OK);
  write("user://saves/1.sav", "x");
  const listing = () => [DirAccess.getFilesAt("user://saves"), DirAccess.getDirectoriesAt("user://saves")];
  expect(listing()).toEqual([["1.sav"], ["old"]]);
  await flushed();
  expect(listing()).toEqual([["1.sav"], ["old"]]);
  expect(stored("config://app_userdata/My-Game/saves/1.sav")).toBe("x");
  expect(DirAccess.removeAbsolute("user://")).toBe(api.FAILED);
});

test("a folder lists its contents, and is not removed while it holds a hidden file", async () => {
  await open({ "d/.keep": "", "d/b.txt": "", "d/a/x.txt": "" });
  const dir = DirAccess.open("res://d/")!;
  dir.listDirBegin();
  expect([dir.getNext(), dir.currentIsDir(), dir.getNext(), dir.currentIsDir(), dir.getNext()]).toEqual([
    "a",
    true,
    "b.txt",
    false,
    "",
  ]);
  expect(["a", "a/x.txt", "a", "b.txt", "."].map((name) => dir.remove(name))).toEqual([1, 0, 0, 0, 1]);
  dir.includeHidden = true;
  expect(dir.getFiles()).toEqual([".keep"]);
});

test("a write that the store refuses is reported, and leaves the index", async () => {
  const { store, files, log, flushed, stored } = await open();
  vi.spyOn(store, "write").mockRejectedValueOnce(new Error("Cannot write res://a.txt: the disk is full."));
  write("res://a.txt", "1");
  write("res://b.txt", "2");
  await flushed();
  expect(log).toEqual(["Cannot write res://a.txt: the disk is full."]);
  expect([files.has("res://a.txt"), stored("res://b.txt"), files.now.failures]).toEqual([false, "2", 1]);
});

test("after any operations, the store holds what scripts saw before the flush", async () => {
  const path = fc.constantFrom("a.txt", "b.bin", "d", "e", "d/a.txt", "d/.h", "e/b.bin");
  const step = fc.tuple(fc.constantFrom("write", "makeDir", "rename", "copy", "remove", "pause"), path, path);
  const tree = (folder: string): unknown[] => {
    const dir = Object.assign(DirAccess.open(folder)!, { includeHidden: true });
    return [
      dir.getFiles().map((name) => [name, FileAccess.getFileAsString(`${folder}/${name}`)]),
      dir.getDirectories().map((name) => [name, tree(`${folder}/${name}`)]),
    ];
  };
  const holds = fc.asyncProperty(
    fc.constantFrom("res://", "user://"),
    fc.array(step, { size: "medium" }),
    async (top, steps) => {
      const { store, flushed, log } = await open();
      const dir = DirAccess.open(top)!;
      for (const [at, [verb, from, to]] of steps.entries()) {
        if (verb === "pause") await Promise.resolve();
        else if (verb === "write") write(top + from, String(at));
        else dir[verb](from, to);
      }
      const seen = tree(top);
      await flushed();
      expect(tree(top)).toEqual(seen);
      await openProject(store);
      expect([tree(top), log]).toEqual([seen, []]);
    },
  );
  await fc.assert(holds, { seed: 1, numRuns: 40 });
});

test("a config file keeps its comments and spellings through an edit", async () => {
  const text = '; Mine\n[a]\n\nx = 1.0 ; why\ny="old"\n\n[gone]\n\nz=1\n';
  await open({ "a.cfg": text });
  const config = new ConfigFile();
  expect([config.load("res://none.cfg"), config.load("res://a.cfg")]).toEqual([api.ERR_FILE_NOT_FOUND, OK]);
  expect(config.encodeToText()).toBe(text);
  config.setValue("a", "x", 2);
  config.setValue("gone", "z", null);
  config.setValue("new", "list", [1, "b"]);
  expect(config.save("res://a.cfg")).toBe(OK);
  expect(FileAccess.getFileAsString("res://a.cfg")).toBe(
    '; Mine\n[a]\n\nx = 2.0 ; why\ny="old"\n\n[new]\n\nlist=[1, "b"]\n',
  );
  expect([config.getSections(), config.getValue("a", "none", 5)]).toEqual([["a", "new"], 5]);
  expect(config.parse("[a")).toBe(api.ERR_PARSE_ERROR);
});

test("a key with no section goes above the first heading", () => {
  const config = new ConfigFile();
  config.parse("[a]\nx=1\n");
  config.setValue("", "top", true);
  expect(config.encodeToText()).toBe("top=true\n\n[a]\nx=1\n");
});

test("a new config file is written as Godot writes one", () => {
  const config = new ConfigFile();
  config.setValue("b", "x", 1);
  config.setValue("", "top", true);
  config.setValue("a", "y", "z");
  expect(config.encodeToText()).toBe('top=true\n\n[b]\n\nx=1\n\n[a]\n\ny="z"\n');
});
