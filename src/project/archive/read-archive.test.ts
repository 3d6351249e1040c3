import { describe, expect, test } from "vitest";
import { tarballOf, zipOf } from "./archives.test-support";
import { readArchive } from "./read-archive";

const LIMITS = { files: 5, megabytes: 1 };

describe.each([
  ["a.zip", zipOf],
  ["a.tgz", tarballOf],
])("%s", (name, pack) => {
  const read = async (entries) => {
    const files = await readArchive(name, await pack(entries), LIMITS);
    return Object.fromEntries([...files].map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]));
  };

  test("gives files by clean paths, without litter", async () => {
    const long = `${"deep/".repeat(30)}x.ts`;
    expect(
      await read({
        "./a/one.ts": "1",
        "a\\two.ts": "2",
        "cafe\u0301.txt": "",
        [long]: "3",
        "a/.DS_Store": "x",
        "__MACOSX/a/._one.ts": "x",
        "a/._two.ts": "x",
      }),
    ).toEqual({ "a/one.ts": "1", "a/two.ts": "2", "caf\u00e9.txt": "", [long]: "3" });
  });

  test.each(["../out.ts", "a/../../out.ts", "/etc/out", "C:\\out.ts", "a\\..\\..\\out.ts", "a/.. /out.ts"])(
    "refuses the path %s by name",
    (path) => expect(read({ [path]: "x" })).rejects.toThrow(`${name} was refused: "${path}" leads out`),
  );

  test("refuses a link", () => expect(read({ "a/b": { link: "../c" } })).rejects.toThrow('"a/b" is a link'));

  test("refuses two entries that would be one file", async () => {
    await expect(read({ "a.ts": "1", "A.ts": "2" })).rejects.toThrow('"A.ts" collides');
    await expect(read({ a: "1", "a/b.ts": "2" })).rejects.toThrow('"a/b.ts" collides');
  });

  test("refuses too many files and too many bytes", async () => {
    await expect(read(Object.fromEntries([..."abcdef"].map((it) => [it, it])))).rejects.toThrow(
      "more than 5 files",
    );
    await expect(read({ "big.bin": new Uint8Array(3e6) })).rejects.toThrow(
      'with "big.bin" it unpacks to more than 1 MB',
    );
  });

  test("refuses one that is cut short or has a changed byte", async () => {
    const bytes = await pack({ "a.ts": Array.from({ length: 900 }, (_, at) => at * at).join() });
    await expect(readArchive(name, bytes.slice(0, 600), LIMITS)).rejects.toThrow("damaged or cut short");
    bytes[500] ^= 1;
    await expect(readArchive(name, bytes, LIMITS)).rejects.toThrow("damaged or cut short");
  });
});

test("refuses what is no archive", () =>
  expect(readArchive("a.zip", new TextEncoder().encode("<html>"), LIMITS)).rejects.toThrow("not a zip"));
