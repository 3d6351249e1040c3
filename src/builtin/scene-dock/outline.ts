import type { Node } from "../../core/node";
import { pathBetween, resolvePath } from "../../core/node-paths";
import { childrenOf, subtreeOf } from "../../core/node-state";
import { STATE } from "../../core/object-state";
import { ancestryOf } from "../../core/property-access";
import { customTypeOf } from "../../editor/class-catalogue";
import type { Editor } from "../../editor/editor";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import { listedChildren } from "../../project/scene-membership";
import { listOfRows, type RowList, type TreeRow } from "../../ui";
import { NodeRows } from "./node-rows";

const VIEW_KEY = "scene-dock";
/** A scene with more rows than this opens folded. */
const MANY_ROWS = 150;

const keyed = new Map<string, WeakRef<Node>>();
const collected = new FinalizationRegistry<string>((key) => keyed.delete(key));

/** A node's row's key. */
export function keyOf(node: Node): string {
  const key = String(node.getInstanceId());
  if (keyed.has(key)) return key;
  keyed.set(key, new WeakRef(node));
  collected.register(node, key);
  return key;
}

/** The node that `keyOf` gave a key. */
export function nodeOf(key: string): Node | undefined {
  return keyed.get(key)?.deref();
}

/** A test for a filter. Every word must hold: part of the name, `t:` and part of a class, or `g:` and part of a group. */
export function filterOf(editor: Editor, text: string): ((node: Node) => boolean) | undefined {
  const tests = (text.toLowerCase().match(/\S+/g) ?? []).map((word) => {
    const [, prefix, part] = /^(?:(t|type|g|group):)?(.*)$/.exec(word)!;
    const has = (name: string | undefined): boolean => !!name?.toLowerCase().includes(part);
    if (!prefix) return (node: Node) => has(node.name);
    if (prefix.startsWith("g")) return (node: Node) => node.getGroups().some(has);
    const byClass = new Map<string, boolean>();
    return (node: Node) => {
      if (!byClass.has(node.getClass())) byClass.set(node.getClass(), ancestryOf(node).some(has));
      return byClass.get(node.getClass())! || has(customTypeOf(editor, node)?.name);
    };
  });
  return tests.length ? (node) => tests.every((test) => test(node)) : undefined;
}

/** Which rows of one tab are folded, and the rows that follow from that. */
export class Outline {
  /** What the user has chosen. The other nodes follow `#startsFolded`. */
  readonly #folded = new Map<Node, boolean>();
  readonly #startsFolded: boolean;
  #root: Node;
  #rows: NodeRows;

  /** The outline of a tab that has a root. */
  static of({ viewState, root }: EditedScene): Outline {
    const outline = (viewState.get(VIEW_KEY) as Outline | undefined) ?? new Outline(root!);
    viewState.set(VIEW_KEY, outline);
    if (outline.#root !== root) outline.#moveTo(root!);
    return outline;
  }

  private constructor(root: Node) {
    this.#root = root;
    this.#rows = new NodeRows(root, (node) => this.#isFolded(node));
    this.#startsFolded = subtreeOf(root).filter((node) => node.owner === root).length > MANY_ROWS;
  }

  setFolded(node: Node, folded: boolean, recursive = false): void {
    for (const each of recursive ? subtreeOf(node) : [node])
      if (childrenOf(each).length) this.#folded.set(each, folded);
    this.forget(recursive ? undefined : node);
  }

  /** Hears that the rows just below a node, or without one any rows, came or went. */
  forget(node?: Node): void {
    this.#rows.forget(node);
  }

  /** Unfolds a node's ancestors. Gives whether any was folded. */
  reveal(node: Node): boolean {
    let changed = false;
    for (let at = node.getParent(); at && at !== this.#root.getParent(); at = at.getParent()) {
      if (!this.#isFolded(at)) continue;
      this.setFolded(at, false);
      changed = true;
    }
    return changed;
  }

  /** The rows to show. With a filter, they are the matches and, dimmed, their ancestors, whatever is folded. */
  rows(matches?: (node: Node) => boolean): RowList<Node> {
    if (!matches) return this.#rows.list(keyOf, nodeOf);
    const rows: TreeRow<Node>[] = [];
    const visit = (item: Node, depth: number): void => {
      const dimmed = !matches(item);
      const count = rows.push({ key: "", item, depth, label: item.name, expanded: true, dimmed });
      if (childrenOf(item).length)
        for (const child of listedChildren(item, this.#root)) visit(child, depth + 1);
      if (dimmed && rows.length === count) rows.pop();
      else rows[count - 1].key = keyOf(item);
    };
    visit(this.#root, 0);
    return listOfRows(rows);
  }

  #isFolded(node: Node): boolean {
    return this.#folded.get(node) ?? (this.#startsFolded && node !== this.#root);
  }

  /** A scene that is built again, after a file has changed, has new nodes at the same paths. */
  #moveTo(root: Node): void {
    for (const [node, folded] of [...this.#folded]) {
      if (!node[STATE].freed) continue;
      this.#folded.delete(node);
      const heir = resolvePath(root, pathBetween(this.#root, node) ?? "");
      if (heir) this.#folded.set(heir, folded);
    }
    this.#root = root;
    this.#rows = new NodeRows(root, (node) => this.#isFolded(node));
  }
}
