import type { Incoming } from "./import-files";

/** Whether a drag comes from the desktop. */
export function hasDesktopFiles(transfer: DataTransfer): boolean {
  return transfer.types.includes("Files");
}

/** All that was dropped, with the contents of folders. Call it during the event: a drop is emptied after. */
export async function listDropped(transfer: DataTransfer): Promise<Incoming[]> {
  const lists = [...transfer.items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return listEntry(entry, []);
    return file ? [{ names: [file.name], read: () => bytesOf(file) }] : [];
  });
  return (await Promise.all(lists)).flat();
}

async function listEntry(entry: FileSystemEntry, above: readonly string[]): Promise<Incoming[]> {
  const names = [...above, entry.name];
  if (entry.isFile) {
    const open = (): Promise<File> =>
      new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ names, read: () => open().then(bytesOf) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Incoming[][] = [[{ names }]];
  for (;;) {
    // A reader gives a folder's entries a hundred at a time.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (!batch.length) return found.flat();
    for (const child of batch) if (!isClutter(child.name)) found.push(await listEntry(child, names));
  }
}

/** Such as .git and .DS_Store, which the project would never list. */
function isClutter(name: string): boolean {
  return (name.startsWith(".") && name !== ".gdignore") || name === "node_modules";
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}
