import { Listeners } from "../../../core/listeners";

/** The project's own folder. */
export const RES = "res://";

/** A file or folder, as a file dialog lists it. */
export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The files that file dialogs show. Whoever has a project supplies them. */
export interface BrowsableFiles {
  kindOf(path: string): "file" | "folder" | undefined;
  /** What is directly in a folder, in no order. */
  list(folder: string): FolderEntry[];
}

/** Notified when files come or go. */
export const browsableChanges = new Listeners();

const NO_FILES: BrowsableFiles = { kindOf: (path) => (path === RES ? "folder" : undefined), list: () => [] };
let files = NO_FILES;

/** The files that file dialogs show now. */
export function browsableFiles(): BrowsableFiles {
  return files;
}

/** Supplies the files, until the result is called. */
export function setBrowsableFiles(given: BrowsableFiles): () => void {
  files = given;
  return () => {
    if (files === given) files = NO_FILES;
  };
}

/** The `res://` path that a name or path means in a folder. Undefined if it leads out of the project. */
export function pathIn(folder: string, name: string): string | undefined {
  const whole = name.startsWith(RES) ? name : `${folder}/${name}`;
  if (name.startsWith("/") || whole.includes(":", RES.length)) return undefined;
  const parts: string[] = [];
  for (const part of whole.slice(RES.length).split(/[/\\]/)) {
    if (part === ".." && !parts.pop()) return undefined;
    if (part && part !== "." && part !== "..") parts.push(part);
  }
  return RES + parts.join("/");
}
