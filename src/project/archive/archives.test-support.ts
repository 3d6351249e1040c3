import { gzipSync, strToU8, zipSync } from "fflate";
import { packTar } from "modern-tar";

/** A file's text, or the target of a symbolic link. */
export type Entries = Record<string, string | Uint8Array | { link: string }>;

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === "string" ? strToU8(content) : content;

export function zipOf(entries: Entries): Uint8Array {
  return zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([name, content]) => [
        name,
        typeof content === "object" && "link" in content
          ? [strToU8(content.link), { os: 3, attrs: 0o120777 << 16 }]
          : bytesOf(content),
      ]),
    ),
  );
}

export async function tarballOf(entries: Entries): Promise<Uint8Array> {
  return gzipSync(
    await packTar(
      Object.entries(entries).map(([name, content]) =>
        typeof content === "object" && "link" in content
          ? { header: { name, size: 0, type: "symlink", linkname: content.link } }
          : { header: { name, size: bytesOf(content).length }, body: bytesOf(content) },
      ),
    ),
  );
}
