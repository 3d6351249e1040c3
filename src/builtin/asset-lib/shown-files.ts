import { describePackage, type PluginPackage } from "../../editor/assets/plugin-package";
import { readReceipt } from "../../editor/assets/receipt";
import type { Installed } from "../../editor/assets/sources";
import type { FileMap } from "../../project/archive/unpacking";
import type { FileIndex } from "../../project/file-index";
import { isWithin } from "../../project/paths";
import { isPicture } from "./pictures";

const ABOUT = /^(plugin\.cfg|package\.json|(readme|licen[cs]e|copying)(\.\w+)?)$/i;

/** The files of an installed plugin that `isWanted` picks. */
export async function readSome(
  files: FileIndex,
  folder: string,
  isWanted: (path: string) => boolean,
): Promise<FileMap> {
  const found = new Map<string, Uint8Array>();
  for (const { path, kind } of files.entries) {
    const name = path.slice(folder.length + 1);
    const bytes = kind === "file" && isWithin(path, folder) && isWanted(name) && (await files.read(path));
    if (bytes) found.set(name, bytes);
  }
  return found;
}

/** An installed plugin, with only the files that its page shows. */
export async function describeInstalled(
  files: FileIndex,
  { manifest, origin }: Installed,
): Promise<PluginPackage> {
  const { folder, script, fault } = manifest;
  if (fault) throw fault;
  const readme = files.text(`${folder}/README.md`) ?? "";
  const isShown = (path: string): boolean =>
    ABOUT.test(path) ||
    `${folder}/${path}` === script ||
    (isPicture(path) && (path.startsWith("icon.") || readme.includes(path)));
  const shown = await readSome(files, folder, isShown);
  const plugin = describePackage({
    folder,
    origin: origin ?? { kind: "catalogue" },
    files: shown,
    label: folder,
  });
  const receipt = origin && (await readReceipt(files.store, folder));
  return {
    ...plugin,
    license: plugin.license || (receipt?.license ?? ""),
    readme: plugin.readme || (receipt?.readme ?? ""),
  };
}
