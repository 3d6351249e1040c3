import type { FileMap } from "../../project/archive/unpacking";
import type { FileStore } from "../../project/file-store";
import { joinPath } from "../../project/paths";

/** The names that a project does not list. */
export const UNLISTED_NAME = /^(\.(?!gdignore$)|node_modules$)/;

/** Every file in a folder, the hidden ones too, but for those with a name to `skip`. */
export async function readFolder(store: FileStore, folder: string, skip?: RegExp): Promise<FileMap> {
  const found = new Map<string, Uint8Array>();
  const walk = async (prefix: string): Promise<void> => {
    for (const [name, kind] of store.listNow(joinPath(folder, prefix))) {
      if (skip?.test(name)) continue;
      const bytes = kind === "file" ? await store.read(joinPath(folder, prefix + name)) : null;
      if (bytes) found.set(prefix + name, bytes);
      else await walk(`${prefix}${name}/`);
    }
  };
  await walk("");
  return found;
}
