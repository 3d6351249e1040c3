import type { Node } from "../../../core/node";
import { declarationOf } from "../../../core/property-access";
import type { Editor } from "../../../editor/editor";
import { fileNameOf } from "../../../project/paths";
import { editedScene, refuse, whyFixed, whyNotUnique } from "../../../editor/scenes/refusals";
import { unmetBaseOf } from "./replace-node";

/** Whether a node can be shown and hidden. */
export function hasVisibility(node: Node): boolean {
  return !!declarationOf(node, "visible");
}

/** Shows or hides those of the nodes that can be. */
export function setVisible(editor: Editor, nodes: readonly Node[], visible: boolean): void {
  editor.undo.record(visible ? "Show Nodes" : "Hide Nodes", () => {
    for (const node of nodes) if (hasVisibility(node)) node.set("visible", visible);
  });
}

/** Sets whether nodes can be reached as `%Name`. */
export function setUniqueName(editor: Editor, nodes: readonly Node[], unique: boolean): void {
  const { root } = editedScene(editor, ...nodes);
  refuse(whyFixed(nodes, root, "given a unique name"));
  editor.undo.record("Access as Unique Name", () => {
    for (const node of nodes) {
      refuse(unique && whyNotUnique(node, root, node.name));
      node.uniqueNameInOwner = unique;
    }
  });
}

/** Attaches a script file to nodes, unless it extends a class that one of them is not. */
export function attachScript(
  editor: Editor,
  nodes: readonly Node[],
  path: string,
  label = "Attach Script",
): Promise<void> {
  return editor.track(async () => {
    refuse(
      editor.project.files.isTemplate(path) && `${path} is a script template, which cannot be attached.`,
    );
    await editor.scripts.prepare([path]);
    editedScene(editor, ...nodes);
    const script = editor.project.resources.load(path, "Script");
    editor.undo.record(label, () => {
      for (const node of nodes) {
        const base = unmetBaseOf(script, node);
        refuse(base && `${fileNameOf(path)} extends ${base}, and "${node.name}" is a ${node.getClass()}.`);
        node.script = script;
      }
      editor.selection.setSelectedNodes(nodes);
    });
  });
}

/** Takes the scripts off nodes. */
export function detachScripts(editor: Editor, nodes: readonly Node[]): void {
  editor.undo.record("Detach Script", () => {
    for (const node of nodes) node.script = null;
  });
}
