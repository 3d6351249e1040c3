import { FileError, problemAt, type SourceText } from "../format/problem";

/** A file or folder, as a store lists it. */
export interface FileEntry {
  /** A `res://` path with no trailing slash. */
  readonly path: string;
  readonly kind: "file" | "folder";
  /** Differs whenever the file's content does. */
  readonly revision: string;
  /** The content, byte order mark included, of a file that `isTextPath` accepts. */
  readonly text?: string;
  /** Why a text file has no `text`: unreadable, too large, or not UTF-8. */
  readonly problem?: string;
  /** Where that problem is, if it has a place. */
  readonly place?: { readonly line: number; readonly column: number };
  /** Set on what comes from the editor's own plugin folder rather than from the project. */
  readonly editorWide?: boolean;
  /** Set on a project's plugin folder that hides an editor-wide one of the same name. */
  readonly hidesEditorWide?: boolean;
}

/** What differs since the last listing or report. A removed folder's contents are named too. */
export interface FileChanges {
  readonly changed: readonly FileEntry[];
  readonly removed: readonly string[];
  /** Set by the index on what running code wrote, through `FileAccess` and the like. */
  readonly byScripts?: boolean;
}

/**
 * Where a project's files live. `res://` is the project, with each editor-wide plugin showing as
 * `res://addons/<folder>`; `config://` is the user's settings folder. Names that start with a dot, and
 * `node_modules`, can be read and written but are neither listed nor watched (`.gdignore` is listed).
 * Every failure is an `Error` whose message names the path and the cause.
 */
export interface FileStore {
  /** Set where the editor-wide plugins cannot change: a change to one first copies it into the project. */
  readonly copiesEditorWide?: boolean;
  /** Every file and folder under `res://`. */
  list(): Promise<FileEntry[]>;
  /** A file's bytes, or null if there is no such file. */
  read(path: string): Promise<Uint8Array | null>;
  /** As `read`, but blocking: the fallback of the synchronous `load`. */
  readNow(path: string): Uint8Array | null;
  /** All that is directly in a folder, listed or not; nothing if it cannot be read. It blocks. */
  listNow(folder: string): [name: string, kind: FileEntry["kind"]][];
  /** As `listNow`, without blocking, where other programs can reach the files. */
  listFolder?(folder: string): Promise<[name: string, kind: FileEntry["kind"]][]>;
  /** Replaces a file atomically, making its folders. Gives its new entry. */
  write(path: string, content: string | Uint8Array): Promise<FileEntry>;
  /** As `write`, if the file is missing or still has the revision `seen`. Otherwise it writes nothing, and gives null. */
  replace(path: string, text: string, seen: string): Promise<FileEntry | null>;
  /** Makes a folder and its parents. */
  makeFolder(path: string): Promise<void>;
  /** Moves a file or folder. Refuses to overwrite. Moved onto an editor-wide plugin's path, a folder hides that plugin. */
  move(from: string, to: string): Promise<void>;
  /** Removes a file, or a folder with its contents. Of a link, only the link goes. */
  remove(path: string): Promise<void>;
  /** Reports changes, the caller's own included, until the returned function is called. */
  watch(listener: (changes: FileChanges) => void): () => void;
}

/** Whether a path is one that stores list and watch. */
export function isListedPath(path: string): boolean {
  return path.startsWith("res://") && !/\/(\.(?!gdignore$)|node_modules(\/|$))/.test(path);
}

const TEXT_PATH =
  /(\.(tscn|tres|godot|cfg|import|uid|ts|tsx|js|json|css|gd|gdshader|cs|md|txt|csv|gltf)|\/\.gdignore)$/i;

/** Whether a file's content comes with its entry. */
export function isTextPath(path: string): boolean {
  return TEXT_PATH.test(path);
}

/** A larger text file is listed with the fields of `TOO_LARGE`, and no text. */
export const MAX_TEXT_BYTES = 256 * 1024 * 1024;
export const TOO_LARGE = { problem: "The file is larger than 256 MB." };

/** What a text file's bytes add to its entry. Another encoding is refused, since a wrong guess would be saved. */
export function textFields(bytes: Uint8Array): Pick<FileEntry, "text" | "problem" | "place"> {
  const isWide = bytes.length > 1 && (!bytes[0] !== !bytes[1] || bytes[0] + bytes[1] === 0xff + 0xfe);
  if (isWide) return { problem: "The file is UTF-16, not UTF-8 text. Save it as UTF-8." };
  try {
    return { text: new TextDecoder("utf-8", { ignoreBOM: true, fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    const again = new TextEncoder().encode(text);
    const good = new TextDecoder().decode(
      again.subarray(
        0,
        again.findIndex((byte, at) => byte !== bytes[at]),
      ),
      { stream: true },
    );
    const { line, column } = problemAt({ path: "", text: good }, good.length, "");
    return {
      problem: `The file is not UTF-8 text: line ${line} has a character in another encoding. Save it as UTF-8.`,
      place: { line, column },
    };
  }
}

/** A file's text. Throws a `FileError` if it is not UTF-8. */
export function decodeSource(path: string, bytes: Uint8Array): SourceText {
  const { text, problem, place } = textFields(bytes);
  if (text === undefined) throw FileError.about(path, problem!, place);
  return { path, text };
}

/** A text as UTF-8. Given the room, browsers encode a long one three times as fast. */
export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  const room = new Uint8Array(text.length + (text.length >> 4));
  const { read, written } = new TextEncoder().encodeInto(text, room);
  return read === text.length ? room.subarray(0, written) : new TextEncoder().encode(text);
}
