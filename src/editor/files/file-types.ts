import type { FileIndex } from "../../project/file-index";
import { MEDIA_CLASSES } from "../../project/media-formats";
import { extensionOf, isScenePath, isScriptPath } from "../../project/paths";
import { SIDECARS } from "../move-files";

const BY_EXTENSION: [RegExp, string][] = [
  [/^gd$/, "GDScript"],
  [/^cs$/, "CSharpScript"],
  [/^gdshader$/, "Shader"],
  [/^json$/, "JSON"],
  [/^(txt|md|cfg|ini|log|ya?ml|toml|xml|css)$/, "TextFile"],
];

/** The class that a file loads as, without loading it. Empty if that is not known. */
export function fileTypeOf(files: FileIndex, path: string): string {
  if (files.entry(path)?.kind !== "file") return "";
  const imported = importedTypeOf(files, path);
  if (imported) return imported;
  if (isScenePath(path)) return "PackedScene";
  if (isScriptPath(path)) return "Script";
  const extension = extensionOf(path);
  if (extension === "tres") return /\btype="([^"]*)"/.exec(files.text(path) ?? "")?.[1] ?? "Resource";
  return MEDIA_CLASSES.get(extension) ?? BY_EXTENSION.find(([pattern]) => pattern.test(extension))?.[1] ?? "";
}

/** The class that a file's `.import` file names, if it has one. */
function importedTypeOf(files: FileIndex, path: string): string | undefined {
  return /^type="(\w+)"/m.exec(files.text(`${path}.import`) ?? "")?.[1];
}

/** Whether a file only describes the one beside it. */
export function isSidecar(path: string): boolean {
  return SIDECARS.some((ending) => path.endsWith(ending));
}

/** A folder's path as Godot's editor gives it: with a slash at its end. */
export function withSlash(folder: string): string {
  return folder.endsWith("/") ? folder : `${folder}/`;
}
