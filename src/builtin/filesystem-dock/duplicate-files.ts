import type { Editor } from "../../editor/editor";
import { isSidecar } from "../../editor/files/file-types";
import { newUid } from "../../project/new-files";
import { folderOf, isWithin, joinPath } from "../../project/paths";
import { followMove } from "../../project/references";
import { whyBadName } from "../../shell/shared/file-names";
import { refuse } from "./file-rules";

const HEADING = /^\uFEFF?\[(?:gd_scene|gd_resource|ext_resource)\b.*$/gm;

/**
 * Copies a file or folder under a new name beside it, and gives the copy's path. No copy shares a uid with
 * its original, and the copies in a folder refer to each other.
 */
export function duplicateFiles(editor: Editor, from: string, name: string): Promise<string> {
  const { files } = editor.project;
  return editor.track(async () => {
    refuse(whyBadName(files, folderOf(from), name));
    const to = joinPath(folderOf(from), name);
    const map = (path: string): string => (isWithin(path, from) ? to + path.slice(from.length) : path);
    const originals = files.entries.filter(
      ({ path, kind }) => isWithin(path, from) && (kind === "folder" || !isSidecar(path)),
    );
    // Godot gives the other kinds of file a uid when it next sees them.
    const uids = new Map(
      originals.map(({ path }) => [files.uidOf(path), /\.(tscn|tres)$/.test(path) ? newUid() : undefined]),
    );
    const withNewUid = (heading: string): string =>
      heading.replace(/ uid="([^"]*)"/, (attribute, uid: string) =>
        !uids.has(uid) ? attribute : uids.get(uid) ? ` uid="${uids.get(uid)}"` : "",
      );
    await files.together(async () => {
      for (const { path, kind } of originals) {
        if (kind === "folder") {
          await files.makeFolder(map(path));
          continue;
        }
        const text = followMove(files, path, map);
        const renewed = /\.(tscn|tres)$/.test(path) ? text?.replace(HEADING, withNewUid) : text;
        const content = renewed ?? (await files.read(path));
        if (content === null) throw new Error(`Cannot copy ${path}: the file no longer exists.`);
        await files.write(map(path), content);
      }
    });
    return to;
  });
}
