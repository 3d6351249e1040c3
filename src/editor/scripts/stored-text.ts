import type { FileIndex } from "../../project/file-index";

const MAX_BYTES = 2_000_000;
const LINE_END = /\r\n|\r|\n/g;

/** A file's text, read from the store and byte order mark included. Null if there is no such file. */
export async function readText(files: FileIndex, path: string): Promise<string | null> {
  const bytes = await files.store.read(path);
  if (!bytes) return null;
  const notText = `Pozzo cannot open ${path}: it is not UTF-8 text, a scene, a resource or a picture.`;
  if (bytes.includes(0)) throw new Error(notText);
  if (bytes.length > MAX_BYTES) throw new Error(`${path} is over 2 MB. Open it in your own text editor.`);
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new Error(notText, { cause });
  }
}

/** A file's text as it is edited: with no byte order mark, and `\n` for every line end. */
export function toEditable(stored: string): string {
  return stored.replace(/^\uFEFF/, "").replace(LINE_END, "\n");
}

/** Edited text in its file's spelling: old lines keep their line ends, and new ones take the commonest. */
export function toStored(edited: string, stored: string): string {
  const ends = stored.match(LINE_END) ?? [];
  const count = (end: string): number => ends.filter((it) => it === end).length;
  const usual = ["\n", "\r\n", "\r"].sort((a, b) => count(b) - count(a))[0];
  const endsByLine = new Map<string, string[]>();
  toEditable(stored)
    .split("\n")
    .slice(0, -1)
    .forEach((line, at) => endsByLine.get(line)?.push(ends[at]) ?? endsByLine.set(line, [ends[at]]));
  const text = edited.replace(
    /([^\n]*)\n/gy,
    (_, line: string) => line + (endsByLine.get(line)?.shift() ?? usual),
  );
  return stored.startsWith("\uFEFF") ? `\uFEFF${text}` : text;
}
