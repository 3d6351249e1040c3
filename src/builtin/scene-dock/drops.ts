import type { Node } from "../../core/node";
import type { Editor } from "../../editor/editor";
import { isScenePath } from "../../project/paths";
import type { DragData } from "../../backends/dom/drag-data";
import type { DropPosition } from "../../ui";
import { instantiateScenes, type Place, placeAfter } from "../../editor/scenes/add-nodes";
import { moveNodes } from "./edits/arrange-nodes";
import { isAttachable } from "../../shell/shared/create-script/script-plan";
import { attachScript } from "./edits/node-settings";

/** What a drop on a node's row, or below the rows, would do. Undefined if it means nothing there. */
export function dropAction(
  editor: Editor,
  data: DragData | undefined,
  node: Node | undefined,
  position: DropPosition,
): (() => unknown) | undefined {
  const root = editor.scenes.current?.root;
  if (!data || (node === root && position !== "inside")) return undefined;
  const place = root ? placeOf(node ?? root, position) : undefined;
  if (data.type === "nodes") {
    // A foreign node may be dropped, so that the refusal can say why it stays.
    const isBelowItself = data.nodes.some(
      (it) => it === place?.parent || (place && it.isAncestorOf(place.parent)),
    );
    return place && !isBelowItself ? () => moveNodes(editor, data.nodes, place) : undefined;
  }
  const { files } = data;
  if (files.length === 1 && isAttachable(files[0]))
    return node && position === "inside" ? () => attachScript(editor, [node], files[0]) : undefined;
  if (!files.length || !files.every(isScenePath)) return undefined;
  if (place) return () => instantiateScenes(editor, files, place);
  return files.length === 1 ? () => editor.scenes.createInherited(files[0]) : undefined;
}

function placeOf(node: Node, position: DropPosition): Place {
  if (position === "inside") return { parent: node };
  return position === "before" ? { parent: node.getParent()!, before: node } : placeAfter(node);
}
