import type { Node } from "../../core/node";
import { childrenOf, compareTreeOrder, NODE } from "../../core/node-state";
import { isControl } from "../../scene/gui/layout-state";
import type { Placement } from "../dom/node-view";
import { type Arrangement, isShownInParent } from "../dom/view-tree";
import type { Item } from "./item";
import type { ItemTree } from "./item-tree";

const HIDDEN: Placement = { isHidden: true, rank: 0, isSplit: false };

/**
 * Fits a canvas's controls in between its runs of sprites, by giving each a `z-index`. An island, which is a control
 * in no other, is a box directly in the viewport's, so the nodes above it need no element.
 */
export class ControlStack implements Arrangement {
  /** The `z-index` of each run. */
  runRanks: number[] = [];
  #placements = new Map<Node, Placement>();
  #islands: readonly Node[] = [];

  constructor(
    private readonly viewport: Node,
    private readonly items: ItemTree,
  ) {}

  childrenOf(node: Node): readonly Node[] {
    if (node === this.viewport) return this.#islands;
    return childrenOf(node).filter((child) => isControl(child) && !child.topLevel && isShownInParent(child));
  }

  placementOf(node: Node): Placement {
    return this.#placements.get(node) ?? HIDDEN;
  }

  /** Takes a new drawing order, and calls `mark` with each node whose view has to follow. */
  update(stack: readonly (Item | number)[], usualFilter: number, mark: (node: Node) => void): void {
    const [before, placements] = [this.#placements, new Map<Node, Placement>()];
    this.#placements = placements;
    this.runRanks = [];
    let rank = 0;
    let last: { node: Node; island: Node } | undefined;
    for (const item of stack) {
      if (typeof item === "number") {
        this.runRanks.push(++rank);
        last = undefined;
        continue;
      }
      const { node } = item;
      const island = islandOf(node);
      // Controls share a rank for as long as the page's own order is the right one.
      if (last?.island !== island || compareTreeOrder(last.node, node) > 0) rank++;
      last = { node, island };
      const outer = island === node ? { transform: item.transform, modulate: item.tint } : undefined;
      const isPixelated = (item.filter || usualFilter) % 2 === 1;
      placements.set(node, { isHidden: false, rank, isSplit: false, isPixelated, outer });
    }
    for (const [node, own] of placements) {
      for (let at = node; !placements.get(at)?.outer && at[NODE].parent;) {
        const around = placements.get((at = at[NODE].parent));
        if (around && around.rank !== own.rank) around.isSplit = true;
      }
    }
    for (const node of before.keys()) if (!placements.has(node)) mark(node);
    for (const [node, placement] of placements) if (!isSame(placement, before.get(node))) mark(node);
    this.#followIslands(mark);
  }

  #followIslands(mark: (node: Node) => void): void {
    const { islands } = this.items;
    if (islands === this.#islands) return;
    // A control that became an island, or stopped being one, leaves or joins its parent's box.
    for (const node of [...islands, ...this.#islands]) if (node[NODE].parent) mark(node[NODE].parent);
    this.#islands = islands;
    mark(this.viewport);
  }
}

function islandOf(control: Node): Node {
  const { parent } = control[NODE];
  return isControl(control) && !control.topLevel && isControl(parent) ? islandOf(parent) : control;
}

function isSame(a: Placement, b: Placement | undefined): boolean {
  if (a.rank !== b?.rank || a.isSplit !== b.isSplit || a.isPixelated !== b.isPixelated) return false;
  if (!a.outer || !b.outer) return a.outer === b.outer;
  return a.outer.transform.equals(b.outer.transform) && a.outer.modulate.equals(b.outer.modulate);
}
