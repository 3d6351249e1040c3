import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder that holds `files` and goes when the running test ends. Paths are relative to it. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  const dir = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-test-")));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));
  const at = (file: string) => path.join(dir, file);
  const prepared = (file: string) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    return at(file);
  };
  const write = (file: string, content: string | Uint8Array) => fs.writeFileSync(prepared(file), content);
  for (const [file, content] of Object.entries(files)) write(file, content);
  return {
    dir,
    at,
    write,
    read: (file: string) => fs.readFileSync(at(file), "utf8"),
    exists: (file: string) => fs.existsSync(at(file)),
    link: (file: string, target: string) => fs.symlinkSync(at(target), prepared(file)),
    move: (from: string, to: string) => fs.renameSync(at(from), prepared(to)),
    remove: (file: string) => fs.rmSync(at(file), { recursive: true }),
  };
}
