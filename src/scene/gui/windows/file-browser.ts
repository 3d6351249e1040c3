import { browsableFiles, type FolderEntry, pathIn, RES } from "./browsable-files";
import { type FileFilter, passes, withExtension } from "./file-filters";

/** What a file dialog asks for, in the order of its `FILE_MODE_*`. */
export const FILE_MODES = ["file", "files", "folder", "any", "save"] as const;
export type FileMode = (typeof FILE_MODES)[number];

/** What OK would do now. */
export type Outcome =
  | { kind: "file" | "overwrite" | "folder" | "enter"; path: string }
  | { kind: "files"; paths: string[] }
  | { kind: "refused"; reason: string };

const OUTSIDE = "Only the project's own files, under res://, can be reached.";
const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Where a file dialog is, and what is chosen there. */
export class FileBrowser {
  /** The name in the text field. */
  name = "";
  /** The names of the highlighted rows. */
  selection: readonly string[] = [];
  /** Why the last thing that the user tried did not work. */
  problem = "";
  #folder = RES;

  constructor(
    readonly settings: () => { mode: FileMode; filter: FileFilter },
    readonly changed: () => void,
  ) {}

  /** The folder that is shown: the one asked for, or the nearest above it that exists. */
  get folder(): string {
    let folder = this.#folder;
    while (folder !== RES && browsableFiles().kindOf(folder) !== "folder") folder = pathIn(folder, "..")!;
    return folder;
  }

  /** The rows: folders, then the files that pass the filter. */
  get entries(): FolderEntry[] {
    const { mode, filter } = this.settings();
    return browsableFiles()
      .list(this.folder)
      .filter(({ name, isFolder }) => isFolder || (mode !== "folder" && passes(filter, name)))
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName(a.name, b.name));
  }

  /** Goes to a folder, by its path or by a name in this one. Returns false, and says why, if there is none. */
  enter(name: string): boolean {
    const path = pathIn(this.folder, name);
    const exists = !!path && browsableFiles().kindOf(path) === "folder";
    if (path) this.#folder = exists ? path : this.#folder;
    if (exists && this.settings().mode !== "save") this.name = "";
    this.selection = [];
    this.tell(exists ? "" : path ? `There is no folder ${path}.` : OUTSIDE);
    return exists;
  }

  /** As `enter`, for a script: the folder need not exist yet, and the name stays. False if it is outside. */
  start(folder: string): boolean {
    const path = pathIn(RES, folder);
    this.#folder = path ?? RES;
    this.selection = [];
    this.tell("");
    return !!path;
  }

  /** Highlights rows. A file's name goes into the text field. */
  select(names: readonly string[]): void {
    const file = names.findLast((name) => this.#kindOf(name) === "file");
    if (file || this.settings().mode !== "save") this.name = file ?? "";
    this.selection = names;
    this.tell("");
  }

  /** Changes the text field. */
  type(name: string): void {
    this.name = name;
    this.selection = [name];
    this.tell("");
  }

  /** Shows a problem, or with nothing takes it away. */
  tell(problem: string): void {
    this.problem = problem;
    this.changed();
  }

  get outcome(): Outcome {
    const { mode, filter } = this.settings();
    const [{ folder }, name] = [this, mode === "folder" ? "" : this.name.trim()];
    const refused = (reason: string): Outcome => ({ kind: "refused", reason });
    const chosen = (kind: string): string[] =>
      this.selection.filter((it) => it && this.#kindOf(it) === kind).map((it) => pathIn(folder, it)!);
    const takesFolders = mode === "folder" || mode === "any";
    if (!name) {
      const [inner] = chosen("folder");
      if (takesFolders) return { kind: "folder", path: inner ?? folder };
      if (inner) return { kind: "enter", path: inner };
      return refused(mode === "save" ? "Type a name for the file." : "Choose a file.");
    }
    const path = pathIn(folder, name);
    if (!path) return refused(OUTSIDE);
    const kind = this.#kindOf(path);
    if (kind === "folder") return { kind: takesFolders ? "folder" : "enter", path };
    if (mode !== "save") {
      if (!kind) return refused(`There is no file ${path}.`);
      if (mode !== "files") return { kind: "file", path };
      return { kind: "files", paths: chosen("file").length ? chosen("file") : [path] };
    }
    if (/[*?"<>|]/.test(name)) return refused("A file's name cannot contain * ? \" < > or |.");
    const above = pathIn(path, "..")!;
    if (this.#kindOf(above) !== "folder") return refused(`There is no folder ${above}.`);
    const target = pathIn(above, withExtension(filter, path.slice(path.lastIndexOf("/") + 1)))!;
    if (this.#kindOf(target) === "folder") return refused(`${target} is a folder.`);
    return { kind: this.#kindOf(target) ? "overwrite" : "file", path: target };
  }

  #kindOf(name: string): string | undefined {
    const path = pathIn(this.folder, name);
    return path && browsableFiles().kindOf(path);
  }
}
