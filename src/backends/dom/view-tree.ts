import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import { guarded } from "../../core/owner";
import { codeOwnerOf, hasVirtual } from "../../core/user-code";
import { Control } from "../../scene/gui";
import { isHoleAt } from "../../scene/gui/gui-input";
import { isControl, LAYOUT } from "../../scene/gui/layout-state";
import { tellThemeChanged } from "../../scene/gui/theme-changes";
import { editorThemeChanges } from "../../scene/theme/theme-lookup";
import { listenForDrags } from "./control-drags";
import { listenForInput } from "./control-input";
import { listenForTooltips } from "./control-tooltip";
import { drags } from "./drag-data";
import { NodeView, type Placement } from "./node-view";
import { pagePointOf, pageToLocal } from "./page-places";

const HOLE = "pz-control-hole";

/** How a canvas that also draws sprites wants its controls nested and placed. */
export interface Arrangement {
  /** The nodes whose boxes go in a node's box, in order. */
  childrenOf(node: Node): readonly Node[];
  placementOf(node: Node): Placement;
}

/** The views of a control and all below it. Only those that were marked are visited. */
export class ViewTree {
  readonly top: NodeView;
  readonly #views = new Map<object, NodeView>();
  readonly #marked = new Set<NodeView>();
  readonly #adrift = new Set<NodeView>();
  /** The views of the controls that have a `_hasPoint`. */
  readonly #shaped = new Set<NodeView>();
  readonly #listening = new AbortController();
  readonly #arrangement: Arrangement | undefined;

  constructor(top: Node, arrangement?: Arrangement) {
    this.#arrangement = arrangement;
    this.top = this.#add(top, null);
    const [{ element }, { signal }] = [this.top, this.#listening];
    element.classList.add("pz-control-top");
    for (const listen of [listenForInput, listenForDrags, listenForTooltips]) listen(element, signal);
    addEventListener("pointermove", (event) => this.#openHoles(event), { signal, capture: true });
    const tellDrag = (isBeginning: boolean): void => {
      const what = isBeginning ? Control.NOTIFICATION_DRAG_BEGIN : Control.NOTIFICATION_DRAG_END;
      for (const control of this.#controls) control.notification(what);
    };
    signal.addEventListener("abort", drags.add(tellDrag));
    signal.addEventListener(
      "abort",
      editorThemeChanges.add(() => this.#controls.forEach(tellThemeChanged)),
    );
  }

  get hasMarks(): boolean {
    return this.#marked.size > 0;
  }

  /** Has an object painted again. Returns false if it is not shown here. */
  mark(object: object): boolean {
    const view = this.#views.get(object);
    if (view) this.#marked.add(view);
    return !!view;
  }

  /** Brings the marked views up to date. What that marks in turn is left for the next call. */
  paint(): void {
    // All removals come first, since a node may have moved from one marked parent to another.
    for (const view of this.#marked) this.#dropDeparted(view);
    for (const view of this.#marked) this.#arrangeChildren(view);
    const views = [...this.#marked];
    this.#marked.clear();
    for (const view of views) {
      if (!this.#arrangement && view.isAdrift && (view.children.length || view.node.isClass("CanvasItem")))
        this.#adrift.add(view);
      else this.#adrift.delete(view);
      if (hasVirtual(view.node, "_hasPoint")) this.#shaped.add(view);
      else if (this.#shaped.delete(view)) view.element.classList.remove(HOLE);
    }
    for (const view of new Set([...views, ...this.#adrift]))
      view.place(view.parent ? this.#arrangement?.placementOf(view.node) : undefined);
    for (const view of views) {
      if (this.#views.get(view.node) === view) guarded(codeOwnerOf(view.node), () => view.paint());
    }
  }

  dispose(): void {
    this.#listening.abort();
    this.#remove(this.top);
  }

  get #controls(): Control[] {
    return [...this.#views.values()].map(({ node }) => node).filter(isControl);
  }

  /** The page knows only rectangles, so a box lets the pointer through for as long as it is over a hole. */
  #openHoles(event: PointerEvent): void {
    for (const { node, element } of this.#shaped) {
      if (!isControl(node) || !node.isVisibleInTree()) continue;
      element.classList.toggle(HOLE, isHoleAt(node, pageToLocal(node).mul(pagePointOf(event))));
    }
  }

  #add(node: Node, parent: NodeView | null): NodeView {
    const view = new NodeView(node, parent);
    this.#views.set(node, view);
    this.#marked.add(view);
    return view;
  }

  #remove(view: NodeView): void {
    this.#views.delete(view.node);
    this.#marked.delete(view);
    this.#adrift.delete(view);
    this.#shaped.delete(view);
    view.dispose();
    for (const child of view.children) this.#remove(child);
  }

  #shownIn({ node }: NodeView): readonly Node[] {
    return this.#arrangement?.childrenOf(node) ?? childrenOf(node).filter(isShownInParent);
  }

  #dropDeparted(view: NodeView): void {
    const shown = new Set(this.#shownIn(view));
    view.children = view.children.filter((child) => {
      const stays = shown.has(child.node);
      if (!stays) this.#remove(child);
      return stays;
    });
  }

  #arrangeChildren(view: NodeView): void {
    view.children = this.#shownIn(view).map((node) => this.#views.get(node) ?? this.#add(node, view));
    // An element that moves loses its focus and scroll position, so those in place are left alone.
    const host = view.painting?.childHost;
    let next = host ? host.firstChild : view.firstChildPlace;
    for (const { element } of view.children) {
      if (element === next) next = element.nextSibling;
      else (host ?? view.element).insertBefore(element, next);
    }
  }
}

/** A window, a viewport and a control that has its own host are not part of their parent's picture. */
export function isShownInParent(node: Node): boolean {
  return isControl(node) ? !node[LAYOUT].host : !node.isClass("Viewport");
}
