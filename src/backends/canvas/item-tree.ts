import { type Change, onChange } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { childrenOf, compareTreeOrder, NODE } from "../../core/node-state";
import { CanvasItem, CanvasLayer } from "../../scene/2d";
import { parentItemOf } from "../../scene/2d/canvas-item";
import { redraws } from "../../scene/2d/drawing";
import { repaints } from "../../scene/gui/layout-state";
import { Curve, Gradient, SpriteFrames, Texture2D } from "../../scene/resources";
import { type Viewport, viewportAbove } from "../../scene/viewport";
import { isShownInParent } from "../dom/view-tree";
import { Item, Space } from "./item";

const MOVES = new Set(["position", "rotation", "scale", "skew"]);
/** Properties that leave what an item shows as it is. */
const LOOKS = new Set(["visible", "modulate", "self_modulate", "z_index"]);

/** The canvas items below a viewport, and the order in which they are drawn. Other nodes cost it nothing. */
export class ItemTree {
  /** Whether anything has changed since the last `inOrder`. */
  isStale = true;
  readonly #viewport: Viewport;
  readonly #changed: () => void;
  readonly #items = new Map<object, Item>();
  readonly #stops: Dispose[];
  /** The items that follow no other, and the controls that are in no other. Each is in the tree's order. */
  readonly #roots = new NodesInOrder();
  readonly #islands = new NodesInOrder();
  #arePiecesStale = false;

  /** `changed` is called when it becomes stale. */
  constructor(viewport: Viewport, changed: () => void) {
    this.#viewport = viewport;
    this.#changed = changed;
    for (const child of childrenOf(viewport)) this.#scan(child, true);
    this.#stops = [
      onChange((change) => this.#hear(change)),
      repaints.add((control) => this.#refresh(control)),
      redraws.add((item) => this.#refresh(item)),
    ];
  }

  /** The controls that are not laid out in another. The array stays the same for as long as they do. */
  get islands(): readonly CanvasItem[] {
    return this.#islands.list;
  }

  #itemOf(node: Node | null): Item | undefined {
    return node ? this.#items.get(node) : undefined;
  }

  /** Places the visible items, and gives them from back to front. */
  inOrder(): Item[] {
    this.isStale = false;
    if (this.#arePiecesStale) for (const item of this.#items.values()) item.forgetPieces();
    this.#arePiecesStale = false;
    const canvases = new Map<CanvasLayer | undefined, Item[]>([[undefined, []]]);
    const space = new Space();
    for (const node of this.#roots.list) {
      const item = this.#items.get(node);
      if (!item || !node.isVisibleInTree() || item.layer?.visible === false) continue;
      space.transform = item.layer?.transform ?? this.#viewport.canvasTransform;
      if (!canvases.has(item.layer)) canvases.set(item.layer, []);
      if (item.placeIn(space)) this.#list(item, canvases.get(item.layer)!);
    }
    const lists = [...canvases]
      .sort(([a], [b]) => (a?.layer ?? 0) - (b?.layer ?? 0))
      .map(([, items]) => byZ(items));
    return ([] as Item[]).concat(...lists);
  }

  /** Has everything drawn again. */
  touch(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.#changed();
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  #list(item: Item, list: Item[]): void {
    if (item.sortsByY) return this.#listByY(item, list);
    const children = this.#childrenOf(item);
    let behind = 0;
    for (const child of children) {
      if (!child.placeIn(item) || !child.isBehindParent) continue;
      this.#list(child, list);
      behind++;
    }
    list.push(item);
    if (behind < children.length)
      for (const child of children) if (child.isVisible && !child.isBehindParent) this.#list(child, list);
  }

  /** The children of a child that sorts too are sorted with the rest, along the Y axis of the top item. */
  #listByY(top: Item, list: Item[]): void {
    const members: Item[] = [];
    const determinant = top.xx * top.yy - top.xy * top.yx;
    const gather = (item: Item): void => {
      // Rounded, so that items at one height keep the tree's order while the camera moves.
      item.key =
        Math.round((((item.y - top.y) * top.xx - (item.x - top.x) * top.xy) / determinant) * 1e4) || 0;
      members.push(item);
      if (item.sortsByY) for (const child of this.#childrenOf(item)) if (child.placeIn(item)) gather(child);
    };
    gather(top);
    for (const item of members.sort((a, b) => a.key - b.key)) {
      if (item.sortsByY) list.push(item);
      else this.#list(item, list);
    }
  }

  #childrenOf(item: Item): Item[] {
    return (item.children ??= childrenOf(item.node)
      .map((child) => this.#items.get(child))
      .filter((child): child is Item => !!child && !child.node.topLevel));
  }

  #hear(change: Change): void {
    const { object } = change;
    const item = this.#items.get(object);
    if (change.kind === "property" && item) {
      const { name } = change;
      if (name === "frame_progress") return;
      item.isMoved = true;
      if (item.control || !MOVES.has(name)) {
        item.isChanged = true;
        if (!LOOKS.has(name)) item.forgetPieces();
        if (name === "top_level") this.#rearrange(item.node, item.node[NODE].parent);
      }
      this.touch();
    } else if ("child" in change) {
      if (this.#holds(change.object)) this.#rearrange(change.child, change.object);
    } else if (change.kind === "freed") {
      if (item) this.#rearrange(item.node, null);
    } else if (change.kind === "property" || change.kind === "content") {
      if (object === this.#viewport || (object instanceof CanvasLayer && this.#holds(object))) this.touch();
      else if ([Texture2D, SpriteFrames, Gradient, Curve].some((kind) => object instanceof kind)) {
        this.#arePiecesStale = true;
        if (this.#items.size) this.touch();
      }
    }
  }

  #refresh(node: CanvasItem): void {
    const item = this.#items.get(node);
    if (!item) return;
    item.isMoved = item.isChanged = true;
    item.forgetPieces();
    this.touch();
  }

  #holds(node: Node): boolean {
    return node === this.#viewport || (isShownInParent(node) && viewportAbove(node) === this.#viewport);
  }

  #rearrange(node: Node, parent: Node | null): void {
    const around = this.#itemOf(parent);
    if (around) around.children = undefined;
    let layer = node[NODE].parent;
    while (layer && layer !== this.#viewport && !(layer instanceof CanvasLayer)) layer = layer[NODE].parent;
    if (this.#scan(node, !!parent && this.#holds(node), layer instanceof CanvasLayer ? layer : undefined))
      this.touch();
  }

  /** Takes in a branch, or lets go of it. Gives whether it has any item. */
  #scan(node: Node, isHeld: boolean, layer?: CanvasLayer): boolean {
    if (!isShownInParent(node)) return false;
    let hasItems = false;
    if (node instanceof CanvasItem) {
      hasItems = true;
      const item = this.#items.get(node) ?? new Item(node);
      const parent = parentItemOf(node);
      item.layer = layer;
      if (isHeld) this.#items.set(node, item);
      else this.#items.delete(node);
      this.#roots.set(node, isHeld && !parent);
      this.#islands.set(node, isHeld && !!item.control && !this.#itemOf(parent)?.control);
    }
    for (const child of childrenOf(node))
      if (this.#scan(child, isHeld, node instanceof CanvasLayer ? node : layer)) hasItems = true;
    return hasItems;
  }
}

class NodesInOrder {
  readonly #nodes = new Set<CanvasItem>();
  #list: CanvasItem[] | undefined;

  get list(): readonly CanvasItem[] {
    return (this.#list ??= [...this.#nodes].sort(compareTreeOrder));
  }

  /** Says whether a node, which may have moved, is one of them. */
  set(node: CanvasItem, isMember: boolean): void {
    if (isMember ? this.#nodes.add(node) : this.#nodes.delete(node)) this.#list = undefined;
  }
}

function byZ(items: Item[]): Item[] {
  return items.every((item, at) => !at || items[at - 1].z <= item.z)
    ? items
    : items.sort((a, b) => a.z - b.z);
}
