import type { Dispose } from "../../core/listeners";
import type { FileIndex } from "../../project/file-index";
import { fileNameOf, folderOf, ROOT } from "../../project/paths";
import { browsableChanges, setBrowsableFiles } from "../../scene/gui/windows/browsable-files";

/** Godot's notes beside a file, which nobody means to choose. */
const SIDECAR = /\.(import|uid)$/;

/** Has file dialogs show a project's files, until the result is called. */
export function offerFilesToDialogs(files: FileIndex): Dispose {
  const stops = [
    setBrowsableFiles({
      kindOf: (path) => (path === ROOT ? "folder" : files.entry(path)?.kind),
      list: (folder) =>
        files.entries
          .filter(({ path }) => path.startsWith(ROOT) && folderOf(path) === folder && !SIDECAR.test(path))
          .map(({ path, kind }) => ({ name: fileNameOf(path), isFolder: kind === "folder" })),
    }),
    files.changed.add(() => browsableChanges.notify()),
  ];
  return () => stops.forEach((stop) => stop());
}
