import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { listedChildren, nearestListed } from "../../project/scene-membership";
import type { RowList, TreeRow } from "../../ui";

/** The rows below an unfolded node. */
interface Branch {
  readonly children: readonly Node[];
  /** How many rows below the node each child's is. One more number follows: the branch's size. */
  readonly starts: Int32Array;
}

/** The unfiltered rows of a scene, counted branch by branch. An edit recounts only the branches above it. */
export class NodeRows {
  readonly #root: Node;
  readonly #isFolded: (node: Node) => boolean;
  #branches = new WeakMap<Node, Branch>();

  constructor(root: Node, isFolded: (node: Node) => boolean) {
    this.#root = root;
    this.#isFolded = isFolded;
  }

  /** Has the rows just below a node counted anew. Without a node, all are. */
  forget(node?: Node): void {
    if (!node) this.#branches = new WeakMap();
    for (let at: Node | null = node ?? null; at; at = at.getParent()) this.#branches.delete(at);
  }

  /** The rows as they are now. `keyOf` and `nodeOf` turn a node into its row's key, and back. */
  list(keyOf: (node: Node) => string, nodeOf: (key: string) => Node | undefined): RowList<Node> {
    const length = this.#sizeOf(this.#root);
    return {
      length,
      row: (index) => (index >= 0 && index < length ? this.#rowAt(index, keyOf) : undefined),
      indexOf: (key) => this.#indexOf(nodeOf(key)),
      placeOf: (index) => this.#find(index),
    };
  }

  #rowAt(index: number, keyOf: (node: Node) => string): TreeRow<Node> {
    const { item, depth } = this.#find(index);
    const expandable = childrenOf(item).length > 0 && this.#branchOf(item).children.length > 0;
    return { key: keyOf(item), item, depth, label: item.name, expandable, expanded: !this.#isFolded(item) };
  }

  #find(index: number): { item: Node; depth: number; parent: number; position: number; size: number } {
    let found = { item: this.#root, depth: 0, parent: -1, position: 1, size: 1 };
    for (let at = 0; at < index;) {
      const { children, starts } = this.#branchOf(found.item);
      // A list that an edit has outdated is asked once more, before it is replaced.
      if (!children.length) break;
      let low = 0;
      for (let high = children.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (at + starts[middle] <= index) low = middle;
        else high = middle - 1;
      }
      found = {
        item: children[low],
        depth: found.depth + 1,
        parent: at,
        position: low + 1,
        size: children.length,
      };
      at += starts[low];
    }
    return found;
  }

  #indexOf(node: Node | undefined): number {
    if (node === this.#root) return 0;
    const above = node?.getParent();
    const parent = above && nearestListed(above, this.#root);
    const start = parent && !this.#isFolded(parent) ? this.#indexOf(parent) : -1;
    if (start < 0) return -1;
    const { children, starts } = this.#branchOf(parent!);
    const place = children[node!.getIndex()] === node ? node!.getIndex() : children.indexOf(node!);
    return place < 0 ? -1 : start + starts[place];
  }

  #sizeOf(node: Node): number {
    return childrenOf(node).length && !this.#isFolded(node) ? this.#branchOf(node).starts.at(-1)! : 1;
  }

  #branchOf(node: Node): Branch {
    const known = this.#branches.get(node);
    if (known) return known;
    const children = listedChildren(node, this.#root);
    const starts = new Int32Array(children.length + 1);
    starts[0] = 1;
    children.forEach((child, at) => (starts[at + 1] = starts[at] + this.#sizeOf(child)));
    const branch = { children, starts };
    this.#branches.set(node, branch);
    return branch;
  }
}
