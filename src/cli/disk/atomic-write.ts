import { randomBytes } from "node:crypto";
import { renameSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { codeOf, isMissing } from "./failure";

/** The leading dot keeps it out of listings. The number is the writing process's. */
const TEMPORARY = /^\.pozzo-(\d+)-[\da-f]{12}\.tmp$/;
const swept = new Set<string>();

/** How a file is replaced. */
export interface WriteOptions {
  /** By default the file keeps its own. */
  readonly mode?: number;
  /** Asked at the last moment. False leaves the file as it is. */
  readonly mayReplace?: () => boolean;
}

/** Replaces a file so that a reader, or a crash, sees all of the old content or all of the new. Gives whether it did. */
export async function writeAtomically(
  file: string,
  content: string | Uint8Array,
  options: WriteOptions = {},
): Promise<boolean> {
  const mode = options.mode ?? (await modeOfWritable(file));
  await sweep(path.dirname(file));
  const temporary = path.join(
    path.dirname(file),
    `.pozzo-${process.pid}-${randomBytes(6).toString("hex")}.tmp`,
  );
  const handle = await fs.open(temporary, "wx", mode);
  try {
    try {
      await handle.writeFile(content);
      // The umask narrowed the mode given to `open`. Disks without modes refuse this, harmlessly.
      if (mode !== undefined) await handle.chmod(mode).catch(() => {});
      await handle.sync();
    } finally {
      await handle.close();
    }
    if (options.mayReplace?.() === false) return false;
    // Nothing is awaited since the question, so that no other write of this process comes between.
    renameSync(temporary, file);
    return true;
  } finally {
    await fs.rm(temporary, { force: true });
  }
}

/** Before the first write in a folder, removes what a process that was killed in a write left there. */
async function sweep(folder: string): Promise<void> {
  if (swept.has(folder)) return;
  swept.add(folder);
  for (const name of await fs.readdir(folder).catch(() => [])) {
    const writer = TEMPORARY.exec(name)?.[1];
    if (writer && hasEnded(Number(writer))) await fs.rm(path.join(folder, name)).catch(() => {});
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 is never delivered. It only asks whether the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** A rename ignores the old file's permissions, so they are checked here. */
async function modeOfWritable(file: string): Promise<number | undefined> {
  try {
    const stats = await fs.stat(file);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a plain file");
    if (!(stats.mode & 0o222)) throw new Error("the file is read-only");
    await fs.access(file, fs.constants.W_OK);
    return stats.mode & 0o777;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}
