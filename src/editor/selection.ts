import { emit } from "../core/connections";
import { engineClass } from "../core/declare";
import { defer } from "../core/deferred";
import { GodotObject } from "../core/godot-object";
import { Node } from "../core/node";
import { compareTreeOrder } from "../core/node-state";
import { Signal } from "../core/signal";
import { sameValue } from "../format/value-types";

/** On an `EditorSelection`: has it look again for nodes that left the scene. */
export const RECHECK = Symbol("recheck");

/** The nodes that are selected in the edited scene. */
@engineClass({ abstract: true })
export class EditorSelection extends GodotObject {
  #nodes = new Set<Node>();
  /** The selection as `selectionChanged` last told of it. */
  #told: Node[] = [];
  #isDue = false;

  /** Emitted once after any number of changes, when the running code has finished. */
  get selectionChanged(): Signal {
    return new Signal(this, "selection_changed");
  }

  /** Adds a node of the edited scene. */
  addNode(node: Node): void {
    if (!(node instanceof Node) || !isInEditedScene(node))
      throw new Error(`${String(node)} is not in the edited scene, so it cannot be selected.`);
    this.#nodes.add(node);
    this[RECHECK]();
  }

  /** Takes a node out of the selection. */
  removeNode(node: Node): void {
    this.#nodes.delete(node);
    this[RECHECK]();
  }

  /** Selects nothing. */
  clear(): void {
    this.setSelectedNodes([]);
  }

  /** Selects exactly these nodes. Pozzo's own addition. */
  setSelectedNodes(nodes: Iterable<Node>): void {
    this.#nodes = new Set(nodes);
    this[RECHECK]();
  }

  /** Whether a node is selected. Pozzo's own addition. */
  isSelected(node: Node): boolean {
    return this.#nodes.has(node);
  }

  /** The selected nodes, in the order they were picked. */
  getSelectedNodes(): Node[] {
    return [...this.#nodes].filter(isInEditedScene);
  }

  /** The selected nodes that have no selected ancestor, in tree order. */
  getTopSelectedNodes(): Node[] {
    const isTop = (node: Node): boolean => {
      for (let at = node.getParent(); at; at = at.getParent()) if (this.#nodes.has(at)) return false;
      return true;
    };
    return this.getSelectedNodes().filter(isTop).sort(compareTreeOrder);
  }

  /** @deprecated The older name of `getTopSelectedNodes`. */
  getTransformableSelectedNodes(): Node[] {
    return this.getTopSelectedNodes();
  }

  [RECHECK](): void {
    if (this.#isDue) return;
    this.#isDue = true;
    defer(() => {
      this.#isDue = false;
      const nodes = this.getSelectedNodes();
      this.#nodes = new Set(nodes);
      if (sameValue(nodes, this.#told)) return;
      this.#told = nodes;
      emit(this, "selection_changed");
    });
  }
}

function isInEditedScene(node: Node): boolean {
  const root = node.isInsideTree() && node.getTree().editedSceneRoot;
  return !!root && (root === node || root.isAncestorOf(node));
}
