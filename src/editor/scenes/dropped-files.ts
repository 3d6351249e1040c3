import type { Node } from "../../core/node";
import type { Resource } from "../../core/resource";
import { fileNameOf } from "../../project/paths";
import { isListed } from "../../project/scene-membership";
import type { Editor } from "../editor";
import { editedScene, refuse, whyCyclic } from "./refusals";

/** Where what is dropped on a view goes, seen from the selected node. */
export type Kinship = "sibling" | "child" | "root";

export const DROP_HINT =
  "Drop to add it beside the selected node · Shift: as its child · Alt: under the root";

/** The node that a drop adds to. */
export function parentOfDrop(editor: Editor, kinship: Kinship): Node {
  const { root } = editedScene(editor);
  const selected = editor.selection.getSelectedNodes().at(-1) ?? root;
  const parent =
    kinship === "root" || selected === root ? root : kinship === "child" ? selected : selected.getParent()!;
  return isListed(parent, root) ? parent : root;
}

/** Loads dragged files. Throws unless each is of one of the `kinds`, which `wanted` puts in words. */
export async function loadDropped(
  editor: Editor,
  paths: readonly string[],
  kinds: readonly (abstract new () => Resource)[],
  wanted: string,
): Promise<Resource[]> {
  editedScene(editor);
  const unfit = (path: string): string => `${fileNameOf(path)} is not ${wanted}.`;
  for (const path of paths) refuse(!editor.project.files.has(path) && unfit(path), whyCyclic(editor, path));
  await editor.scripts.prepare(paths);
  return paths.map((path) => {
    const resource = editor.project.resources.load(path);
    refuse(!kinds.some((kind) => resource instanceof kind) && unfit(path));
    return resource;
  });
}
