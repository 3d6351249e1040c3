import type { Node } from "../../core/node";
import { STATE } from "../../core/object-state";
import { CanvasItem, CanvasLayer } from "../../scene/2d";
import { drawingOf } from "../../scene/2d/drawing";
import { Control } from "../../scene/gui";
import { offersDrag } from "../../scene/gui/drag-and-drop";
import { setFocusedControl } from "../../scene/gui/focus";
import { isTabStop } from "../../scene/gui/focus-order";
import { LAYOUT } from "../../scene/gui/layout-state";
import { type Color, Rect2, Transform2D, Vector2 } from "../../variant";
import { DrawingCanvas } from "./drawing-canvas";
import { modulate } from "./modulate";
import { cssFontOf } from "./page-metrics";
import { addBox, removeBox } from "./page-places";
import { createElement, type Painting, setAttribute } from "./painter";
import { startPainting } from "./painters";

/** In the order of `CURSOR_*`. */
const CURSORS = (
  "auto text pointer crosshair wait progress grab copy not-allowed ns-resize ew-resize nesw-resize nwse-resize " +
  "move row-resize col-resize help"
).split(" ");
/** How far outside an item its drawing is shown. */
const DRAWING_REACH = 4096;

/** Where a canvas puts a control among its sprites. */
export interface Placement {
  readonly isHidden: boolean;
  /** The `z-index` of what it shows itself. */
  readonly rank: number;
  /** Whether a control inside it has another rank, so that its box must not stack them as one. */
  isSplit: boolean;
  /** Whether its texture filter keeps pixels square. */
  readonly isPixelated?: boolean;
  /** For a box directly in the viewport's: its transform and colour, with those of the nodes above it. */
  readonly outer?: { readonly transform: Transform2D; readonly modulate: Color };
}

/** The element of one node: a box in its parent's box, which holds its painting and then its children's boxes. */
export class NodeView {
  readonly element = createElement("div", "pz-control");
  readonly painting: Painting | undefined;
  /** The views of its children, in order. */
  children: NodeView[] = [];
  #hadFocus = false;
  #ownRank = "";
  #canvas: DrawingCanvas | undefined;

  constructor(
    readonly node: Node,
    readonly parent: NodeView | null,
  ) {
    addBox(this.element, node);
    if (!(node instanceof Control)) return;
    this.painting = startPainting(node);
    if (this.painting) {
      this.painting.element.classList.add("pz-control-painting");
      this.element.append(this.painting.element);
    }
    this.#listen(node);
  }

  /** Whether it does not follow its parent's transform, and so has to undo that of the box around it. */
  get isAdrift(): boolean {
    return !!this.parent && (!(this.node instanceof CanvasItem) || this.node.topLevel);
  }

  /** Where the boxes of its children begin, after what it shows itself. */
  get firstChildPlace(): ChildNode | null {
    const last = this.#canvas?.element ?? this.painting?.element;
    return last ? last.nextSibling : this.element.firstChild;
  }

  /** Gives the box its place, size and visibility. */
  place(placement?: Placement): void {
    const { node, element } = this;
    element.hidden =
      !!node[STATE].freed ||
      !!placement?.isHidden ||
      (node instanceof Control && node[LAYOUT].isConcealed) ||
      ((node instanceof CanvasItem || node instanceof CanvasLayer) && !node.visible);
    const { x, y, origin } = placement?.outer?.transform ?? this.#transform();
    const isTurned = x.x !== 1 || x.y !== 0 || y.x !== 0 || y.y !== 1;
    // A transform would trap fixed popups inside, so a box that needs none has none.
    Object.assign(element.style, {
      left: `${origin.x}px`,
      top: `${origin.y}px`,
      transform: isTurned ? `matrix(${x.x}, ${x.y}, ${y.x}, ${y.y}, 0, 0)` : "",
    });
    if (!(node instanceof CanvasItem)) return;
    modulate(element, placement?.outer?.modulate ?? node.modulate);
    if (placement) this.#stack(placement);
    else element.style.zIndex = node.zIndex ? String(node.zIndex) : "";
    if (!(node instanceof Control)) return;
    Object.assign(element.style, {
      width: `${node.size.x}px`,
      height: `${node.size.y}px`,
      overflow: node.clipContents ? "clip" : "",
      cursor: CURSORS[node.mouseDefaultCursorShape] ?? "",
      pointerEvents: node.mouseFilter === Control.MOUSE_FILTER_IGNORE ? "none" : "auto",
    });
  }

  /** Updates what a control shows, once every box is in place. */
  paint(): void {
    const { node } = this;
    if (node instanceof CanvasItem) this.#paintDrawing(node);
    if (!(node instanceof Control)) return;
    const face = this.#face;
    setAttribute(face, "aria-description", node.tooltipText || undefined);
    setAttribute(this.element, "draggable", offersDrag(node) ? "true" : undefined);
    // With no tabindex, the page still lets Tab reach text that scrolls.
    const isLeftToPage = node.focusMode === Control.FOCUS_ACCESSIBILITY && !node.hasFocus();
    const canFocus =
      (node.focusMode !== Control.FOCUS_NONE && !isLeftToPage) || face instanceof HTMLButtonElement;
    setAttribute(face, "tabindex", isTabStop(node) ? "0" : canFocus ? "-1" : undefined);
    if (this.painting) {
      modulate(this.painting.element, node.selfModulate);
      face.style.cursor = node.mouseDefaultCursorShape ? "inherit" : "";
      Object.assign(face.style, cssFontOf(node.getThemeFont("font")));
      this.painting.update();
    }
    const hadFocus = this.#hadFocus;
    this.#hadFocus = node.hasFocus();
    if (this.#hadFocus && !hadFocus) face.focus();
    if (hadFocus && !this.#hadFocus) face.blur();
  }

  /** Ends this view alone. */
  dispose(): void {
    this.#face.onfocus = this.#face.onblur = null;
    removeBox(this.element, this.node);
    this.#canvas?.dispose();
    this.element.remove();
    this.painting?.dispose?.();
    if (this.node instanceof Control) this.node.releaseFocus();
  }

  /** The element that stands for the control to the keyboard and to a screen reader. */
  get #face(): HTMLElement {
    return this.painting?.face ?? this.painting?.element ?? this.element;
  }

  #stack({ rank, isSplit, isPixelated }: Placement): void {
    const { style } = this.element;
    style.imageRendering = isPixelated ? "pixelated" : "auto";
    // The page stacks all that is in a turned or tinted box as one, whatever its `z-index`.
    const isOpen = isSplit && !style.transform && !style.opacity && !style.filter;
    style.zIndex = isOpen ? "" : String(rank);
    this.#ownRank = isSplit ? String(rank) : "";
    if (this.painting) this.painting.element.style.zIndex = this.#ownRank;
  }

  #paintDrawing(item: CanvasItem): void {
    // What is hidden is drawn when it is shown.
    if (!item.isVisibleInTree()) return;
    const commands = drawingOf(item);
    if (!commands.length) {
      this.#canvas?.dispose();
      this.#canvas = undefined;
      return;
    }
    if (!this.#canvas) {
      const place = this.firstChildPlace;
      this.#canvas = new DrawingCanvas();
      this.element.insertBefore(this.#canvas.element, place);
    }
    const rect = new Rect2(Vector2.ZERO, item instanceof Control ? item.size : Vector2.ZERO);
    this.#canvas.element.style.zIndex = this.#ownRank;
    modulate(this.#canvas.element, item.selfModulate);
    this.#canvas.show(
      commands,
      item instanceof Control && item.clipContents ? rect : rect.grow(DRAWING_REACH),
    );
  }

  #transform(): Transform2D {
    if (!this.parent) return Transform2D.IDENTITY;
    if (!this.isAdrift) return (this.node as CanvasItem).getTransform();
    const around = this.parent.#inHost();
    return around.determinant() === 0 ? Transform2D.IDENTITY : around.affineInverse().mul(this.#inHost());
  }

  #inHost(): Transform2D {
    const { node, parent } = this;
    if (!parent) return Transform2D.IDENTITY;
    if (node instanceof CanvasLayer) return node.transform;
    const space = this.isAdrift ? parent.#layerTransform() : parent.#inHost();
    return node instanceof CanvasItem ? space.mul(node.getTransform()) : space;
  }

  #layerTransform(): Transform2D {
    if (this.node instanceof CanvasLayer) return this.node.transform;
    return this.parent ? this.parent.#layerTransform() : Transform2D.IDENTITY;
  }

  #listen(control: Control): void {
    this.#face.onblur = () => control.releaseFocus();
    this.#face.onfocus = () => {
      if (control.focusMode !== Control.FOCUS_NONE) setFocusedControl(control);
    };
  }
}
