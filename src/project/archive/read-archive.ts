import { messageOf } from "../../format/problem";
import { type ArchiveLimits, ArchiveRefusal, type FileMap, Unpacking } from "./unpacking";

/**
 * Unpacks a zip or a gzipped tar in memory, without its folders and litter. Throws, naming the archive and the
 * entry, on a path that leads out, a link, damage, or more than `limits`. Its libraries load on first use.
 */
export async function readArchive(name: string, bytes: Uint8Array, limits: ArchiveLimits): Promise<FileMap> {
  const unpacking = new Unpacking(name, limits);
  const read = bytes[0] === 0x1f && bytes[1] === 0x8b ? readTarball : bytes[0] === 0x50 && readZip;
  if (!read) throw unpacking.refusal("it is not a zip or a .tgz file");
  try {
    await read(bytes, unpacking);
  } catch (error) {
    if (error instanceof ArchiveRefusal) throw error;
    throw unpacking.refusal(`it is damaged or cut short (${messageOf(error).replace(/\.$/, "")})`);
  }
  return unpacking.files;
}

async function readZip(bytes: Uint8Array, unpacking: Unpacking): Promise<void> {
  const { Uint8ArrayReader, ZipReader } = await import("@zip.js/zip.js/lib/zip-core-custom.js");
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
  for await (const entry of reader.getEntriesGenerator({ filenameValidation: "tolerant" })) {
    const isFolder = entry.directory || entry.filename.endsWith("\\");
    const path = unpacking.admit(entry.filename, entry.symlink ? "link" : isFolder ? "folder" : "file");
    if (!path || entry.directory) continue;
    if (entry.encrypted) throw unpacking.refusal(`"${path}" needs a password`);
    await entry.getData(unpacking.writerOf(path));
  }
}

const TAR_KINDS = { file: "file", directory: "folder", link: "link", symlink: "link" } as const;

async function readTarball(bytes: Uint8Array, unpacking: Unpacking): Promise<void> {
  const { createTarDecoder } = await import("modern-tar");
  const entries = new Blob([bytes as Uint8Array<ArrayBuffer>])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"))
    .pipeThrough(createTarDecoder({ strict: true }))
    .getReader();
  try {
    for (let next = await entries.read(); !next.done; next = await entries.read()) {
      const { header, body } = next.value;
      const kind = TAR_KINDS[(header.type ?? "file") as keyof typeof TAR_KINDS] ?? "other";
      const path = unpacking.admit(header.name, kind);
      await (path ? body.pipeTo(unpacking.writerOf(path)) : body.cancel());
    }
  } finally {
    await entries.cancel().catch(() => undefined);
  }
}
