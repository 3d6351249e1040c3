import { duplicateBranch } from "../../../core/duplicate-node";
import type { Node } from "../../../core/node";
import { NODE } from "../../../core/node-state";
import { restoreValue, storedValues } from "../../../core/property-access";
import { duplicateResource, Resource } from "../../../core/resource";
import type { Editor } from "../../../editor/editor";
import { copyValue, sameValue, someLeaf } from "../../../format/value-types";
import { instancedScene, isForeign } from "../../../project/scene-membership";
import { insertBranch, placeAfter } from "../../../editor/scenes/add-nodes";
import { topsOf } from "./arrange-nodes";
import { redirect } from "../../../editor/scenes/node-references";
import { editedScene, refuse, whyCyclic, whyFixed, whyForeign } from "../../../editor/scenes/refusals";

/** Each saved node of a branch with its copy, the top first. The copies of the scene's own nodes have no owner. */
export function copyBranch(top: Node, root: Node): Map<Node, Node> {
  const copies = duplicateBranch(top, { includes: (node) => node.owner === root || isForeign(node, root) });
  if (top !== root) return copies;
  for (const [node, copy] of copies) if (!isForeign(node, root)) copy.owner = null;
  copies.get(root)!.sceneFilePath = instancedScene(root)?.resourcePath ?? "";
  return copies;
}

/** The copies that the scene which takes them must own. */
export function unowned(copies: ReadonlyMap<Node, Node>): Node[] {
  return [...copies.values()].filter((copy) => !copy.owner);
}

/** Gives nodes their own copies of the resources that `shouldCopy` picks. What an instance brought stays. */
export function separateResources(nodes: Iterable<Node>, shouldCopy: (resource: Resource) => boolean): void {
  const copies = new Map<Resource, Resource>();
  const isPicked = (leaf: unknown): leaf is Resource => leaf instanceof Resource && shouldCopy(leaf);
  const mapLeaf = (leaf: unknown): unknown =>
    isPicked(leaf) ? duplicateResource(leaf, shouldCopy, copies) : leaf;
  for (const node of nodes)
    for (const [name, value] of storedValues(node))
      if (someLeaf(value, isPicked) && !sameValue(value, node[NODE].origin?.values.get(name)))
        restoreValue(node, name, copyValue(value, mapLeaf));
}

/** Adds a copy of each branch below the last of them that has the same parent, and selects the copies. */
export function duplicateNodes(editor: Editor, nodes: readonly Node[]): void {
  const { root } = editedScene(editor, ...nodes);
  const tops = topsOf(nodes);
  refuse(whyFixed(tops, root, "duplicated"));
  const places = new Map(tops.map((node) => [node.getParent(), placeAfter(node)]));
  editor.undo.record("Duplicate Nodes", () => {
    const added = tops.map((node) => {
      const copies = copyBranch(node, root);
      insertBranch(editor, copies.get(node)!, places.get(node.getParent()), unowned(copies));
      return copies.get(node)!;
    });
    editor.selection.setSelectedNodes(added);
  });
}

/** Holds copied branches as they were when they were copied, for any tab. */
export class NodeClipboard {
  readonly #editor: Editor;
  /** The nodes of each branch, the top first. */
  #branches: Node[][] = [];
  #sourceId = 0;
  #sourceResources = new WeakSet<Resource>();

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get isEmpty(): boolean {
    return !this.#branches.length;
  }

  copy(nodes: readonly Node[]): void {
    const { scene, root } = editedScene(this.#editor, ...nodes);
    const tops = topsOf(nodes);
    refuse(whyForeign(tops, root, "copied"));
    this.#branches = tops.map((top) => [...copyBranch(top, root).values()]);
    this.#sourceId = scene.id;
    this.#sourceResources = new WeakSet(scene.file.loadedResources.keys());
  }

  /** Adds copies under `parent`, or with none as the root, and selects them. */
  paste(parent: Node | undefined): void {
    const editor = this.#editor;
    refuse(!parent && this.#branches.length > 1 && "A scene has one root. Create it, and then paste.");
    const instanced = new Set(this.#branches.flat().flatMap((node) => instancedScene(node) ?? []));
    refuse(...[...instanced].map(({ resourcePath }) => whyCyclic(editor, resourcePath)));
    const scene = editor.scenes.current ?? editor.scenes.create();
    const pasted = this.#branches.map((nodes) => {
      const held = new Set(nodes);
      const copies = duplicateBranch(nodes[0], { includes: (node) => held.has(node) });
      return { top: copies.get(nodes[0])!, owned: unowned(copies), all: [...copies.values()] };
    });
    const all = new Set(pasted.flatMap((branch) => branch.all));
    redirect(all, (node) => (all.has(node) || scene.holder.isAncestorOf(node) ? node : null));
    // Two scenes must not share what each saves in its own file.
    if (scene.id !== this.#sourceId)
      separateResources(all, (it) => it.isBuiltIn() && (!it.resourcePath || this.#sourceResources.has(it)));
    editor.undo.record("Paste Nodes", () => {
      for (const { top, owned } of pasted) insertBranch(editor, top, parent && { parent }, owned);
      editor.selection.setSelectedNodes(pasted.map(({ top }) => top));
    });
  }
}
