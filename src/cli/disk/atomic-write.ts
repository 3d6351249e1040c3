import { randomBytes } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { isMissing } from "./failure";

/**
 * Replaces a file so that a reader, or a crash, sees all of the old content or all of the new.
 * The file keeps its mode unless `mode` is given.
 */
export async function writeAtomically(file: string, content: string | Uint8Array, mode?: number) {
  mode ??= await modeOfWritable(file);
  // The leading dot keeps it out of listings.
  const temporary = path.join(path.dirname(file), `.pozzo-${randomBytes(6).toString("hex")}.tmp`);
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
    await fs.rename(temporary, file);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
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
