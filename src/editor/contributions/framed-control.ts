import { derive } from "../../core/changes";
import { defer } from "../../core/deferred";
import type { Dispose } from "../../core/listeners";
import { Node } from "../../core/node";
import type { Owner } from "../../core/owner";
import { currentEditor } from "../current-editor";

/**
 * Puts a plugin's node in the editor's tree, under a parent of its own so that it keeps its name. The
 * result takes it out again, and so does freeing it or the owner's end; `removed` then runs once.
 * Taken out by the plugin, the node is the plugin's again. Left behind, it is freed.
 */
export function frameNode(owner: Owner, node: Node, removed: () => void, frame = new Node()): Dispose {
  const { dockHolder } = currentEditor();
  derive(() => frame.addChild(node));
  const remove = owner.adopt(() =>
    derive(() => {
      removed();
      if (!owner.isDisposed && node.getParent() === frame) frame.removeChild(node);
      frame.free();
    }),
  );
  if (owner.isDisposed) return remove;
  derive(() => dockHolder.addChild(frame));
  frame.childExitingTree.connect(() => defer(remove));
  return remove;
}
