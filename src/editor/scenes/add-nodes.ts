import type { Node } from "../../core/node";
import type { Editor } from "../editor";
import { PackedScene } from "../../project/packed-scene";
import { editedScene, refuse, whyCyclic, whyNotUnique } from "./refusals";

/** A place in the tree: under `parent`, just above its child `before`, or last. */
export interface Place {
  readonly parent: Node;
  readonly before?: Node;
}

/** The place just below a node that has a parent. */
export function placeAfter(node: Node): Place {
  const parent = node.getParent()!;
  const next = node.getIndex() + 1;
  return { parent, before: next < parent.getChildCount() ? parent.getChild(next) : undefined };
}

/** Puts a branch in the scene, which comes to own `owned`. With no place, it becomes the root. */
export function insertBranch(editor: Editor, top: Node, place: Place | undefined, owned = [top]): void {
  const scene = editor.scenes.current!;
  refuse(!place && !!scene.root && "The scene already has a root node.");
  (place?.parent ?? scene.holder).addChild(top);
  if (place?.before) place.parent.moveChild(top, place.before.getIndex());
  const root = scene.root!;
  for (const node of owned) {
    if (node === root) continue;
    if (node.uniqueNameInOwner && whyNotUnique(node, root, node.name)) node.uniqueNameInOwner = false;
    node.owner = root;
  }
}

/** Adds a new node under `parent`, or with none as the root, and selects it. */
export function addNode(editor: Editor, node: Node, parent?: Node): void {
  if (parent) editedScene(editor, parent);
  else if (!editor.scenes.current) editor.scenes.create();
  editor.undo.record(parent ? "Add Node" : "Create Root Node", () => {
    insertBranch(editor, node, parent && { parent });
    editor.selection.setSelectedNodes([node]);
  });
}

/** A new instance of a scene or a model that has been prepared. */
export function instanceOf(editor: Editor, path: string): Node {
  const scene = editor.project.resources.load(path);
  if (!(scene instanceof PackedScene)) throw new Error(`${path} is not a scene or a model.`);
  return scene.instantiate();
}

/** Adds an instance of each scene or model, and selects them. */
export function instantiateScenes(editor: Editor, paths: readonly string[], place: Place): Promise<void> {
  return editor.track(async () => {
    refuse(...paths.map((path) => whyCyclic(editor, path)));
    await editor.scripts.prepare(paths);
    editedScene(editor, place.parent);
    const nodes = paths.map((path) => instanceOf(editor, path));
    editor.undo.record("Instantiate Scene", () => {
      for (const node of nodes) insertBranch(editor, node, place);
      editor.selection.setSelectedNodes(nodes);
    });
  });
}
