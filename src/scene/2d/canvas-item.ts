import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import type { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { Color, type int, type Rect2, Transform2D, type Vector2 } from "../../variant";
import { hostOf, isControl, LAYOUT } from "../gui/layout-state";
import { World2D } from "../physics/world-2d";
import { NOTIFICATION_DRAW, requestRedraw } from "./drawing";
import { DrawingItem } from "./drawing-item";
import { gamePointer } from "../input/held-input";
import { currentScreen, viewTransforms } from "./screen";

/** The base of all that is drawn in 2D: `Node2D` and `Control`. */
@engineClass({ abstract: true })
export class CanvasItem extends DrawingItem {
  /** Sent when it is time to draw, just before the `draw` signal and `_draw`. */
  static readonly NOTIFICATION_DRAW = NOTIFICATION_DRAW;
  /** Sent when the item is shown or hidden, by itself or with an ancestor. */
  static readonly NOTIFICATION_VISIBILITY_CHANGED = 31;
  /** The parent's filter, or else the project's. */
  static readonly TEXTURE_FILTER_PARENT_NODE = 0;
  /** Square pixels, for pixel art. */
  static readonly TEXTURE_FILTER_NEAREST = 1;
  /** Blends neighbouring pixels. */
  static readonly TEXTURE_FILTER_LINEAR = 2;
  /** Square pixels from near, and smooth when shrunk. */
  static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS = 3;
  /** Smooth from near and when shrunk. */
  static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS = 4;
  /** The parent's way of repeating, or else the project's. */
  static readonly TEXTURE_REPEAT_PARENT_NODE = 0;
  /** The edge of a texture is stretched beyond it. */
  static readonly TEXTURE_REPEAT_DISABLED = 1;
  /** A texture is tiled. */
  static readonly TEXTURE_REPEAT_ENABLED = 2;
  /** A texture is tiled, with every other tile mirrored. */
  static readonly TEXTURE_REPEAT_MIRROR = 3;

  /** Whether it is drawn. Hiding it hides its children too. */
  @property({ group: "Visibility" })
  accessor visible: boolean = true;

  /** Multiplies the colours of this item and its children. */
  @property({ group: "Visibility" })
  accessor modulate: Color = new Color(1, 1, 1, 1);

  /** Multiplies the colours of this item alone. */
  @property({ group: "Visibility" })
  accessor selfModulate: Color = new Color(1, 1, 1, 1);

  /** Whether it is drawn before its parent, and so behind it. */
  @property({ group: "Visibility", setter: "setDrawBehindParent", getter: "isDrawBehindParentEnabled" })
  accessor showBehindParent: boolean = false;

  /** Whether it ignores its parent's transform. */
  @property({ group: "Visibility", setter: "setAsTopLevel", getter: "isSetAsTopLevel" })
  accessor topLevel: boolean = false;

  /** Items with a higher number are drawn over those with a lower one. It adds to the parent's. */
  @property({ group: "Ordering", range: "-4096,4096,1" })
  accessor zIndex: int = 0;

  /** Whether `zIndex` adds to the parent's. */
  @property({ group: "Ordering", getter: "isZRelative" })
  accessor zAsRelative: boolean = true;

  /** Whether it and its children are drawn from the top of the screen down, so that lower ones are in front. */
  @property({ group: "Ordering" })
  accessor ySortEnabled: boolean = false;

  /** How textures are sampled when they are scaled: a `TEXTURE_FILTER_*` constant. */
  @property({ group: "Texture", choices: "Inherit,Nearest,Linear,Nearest Mipmap,Linear Mipmap" })
  accessor textureFilter: int = 0;

  /** What is drawn beyond the edge of a texture: a `TEXTURE_REPEAT_*` constant. */
  @property({ group: "Texture", choices: "Inherit,Disabled,Enabled,Mirror" })
  accessor textureRepeat: int = 0;

  /** Draws the item with the `draw…` methods. The drawing is kept until `queueRedraw`, or a new size or theme. */
  _draw?(): void;

  /** Emitted when it is time to draw. A receiver may call the item's `draw…` methods. */
  get draw(): Signal {
    return new Signal(this, "draw");
  }

  /** Emitted when the item is shown or hidden, by itself or with an ancestor. */
  get visibilityChanged(): Signal {
    return new Signal(this, "visibility_changed");
  }

  /** Emitted when the item is hidden, by itself or with an ancestor. */
  get hidden(): Signal {
    return new Signal(this, "hidden");
  }

  /** Sets `visible`. */
  show(): void {
    this.visible = true;
  }

  /** Clears `visible`. */
  hide(): void {
    this.visible = false;
  }

  /** Whether it is visible, and so are the items and the layer directly above it. */
  isVisibleInTree(): boolean {
    return this.visible && isParentShown(this);
  }

  /** Its place relative to its parent. */
  getTransform(): Transform2D {
    return Transform2D.IDENTITY;
  }

  /** Its place on its canvas. A parent that is not a `CanvasItem` passes no transform down. */
  getGlobalTransform(): Transform2D {
    return parentSpaceOf(this).mul(this.getTransform());
  }

  /** The transform of the `CanvasLayer` that it is on, or else its viewport's `canvasTransform`. */
  getCanvasTransform(): Transform2D {
    for (let at = this[NODE].parent; at; at = at[NODE].parent) {
      const { canvasTransform } = at as { canvasTransform?: unknown };
      const transform = at.isClass("CanvasLayer") ? at.get("transform") : canvasTransform;
      if (transform instanceof Transform2D) return transform;
    }
    return Transform2D.IDENTITY;
  }

  /** From its canvas to the game's window. In the editor, to the 2D view, where plugins draw and get the mouse. */
  getViewportTransform(): Transform2D {
    const view = viewTransforms.get(this.getViewport() ?? this) ?? Transform2D.IDENTITY;
    return view.mul(this.getCanvasTransform());
  }

  /** Its place on the screen: the global transform, moved by its layer. */
  getGlobalTransformWithCanvas(): Transform2D {
    return this.getCanvasTransform().mul(this.getGlobalTransform());
  }

  /** A point of the screen, in this item's own coordinates. */
  makeCanvasPositionLocal(point: Vector2): Vector2 {
    return this.getGlobalTransformWithCanvas().affineInverse().mul(point);
  }

  /** Its place in the editor's or the game's window. */
  getScreenTransform(): Transform2D {
    return currentScreen().transformOf(this) ?? this.getGlobalTransformWithCanvas();
  }

  /** The area that its viewport shows. Throws if it is in none. */
  getViewportRect(): Rect2 {
    const viewport = this.getViewport();
    if (!viewport)
      throw new Error(`"${this.name}" is in no viewport. Call getViewportRect from _enterTree on.`);
    return viewport.getVisibleRect();
  }

  /** Where the pointer is, in this item's own coordinates. */
  getLocalMousePosition(): Vector2 {
    const inGame = gamePointer();
    const transform = inGame ? this.getGlobalTransformWithCanvas() : this.getScreenTransform();
    const pointer = inGame ?? currentScreen().pointer();
    return transform.determinant() === 0
      ? pointer.sub(transform.origin)
      : transform.affineInverse().mul(pointer);
  }

  /** Where the pointer is on this item's canvas. */
  getGlobalMousePosition(): Vector2 {
    return this.getGlobalTransform().mul(this.getLocalMousePosition());
  }

  /** Has `_draw` called again, once, when the running code has finished. */
  queueRedraw(): void {
    requestRedraw(this);
  }

  /** A script that comes, goes or is reloaded may draw differently. */
  notifyPropertyListChanged(): void {
    requestRedraw(this);
    super.notifyPropertyListChanged();
  }

  /** The world that it is in, whose `directSpaceState` casts rays. */
  getWorld2D(): World2D {
    return new World2D(this);
  }

  /** Makes it the last of its siblings, so that it is drawn over them. */
  moveToFront(): void {
    this[NODE].parent?.moveChild(this, -1);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    const isShown = what === CanvasItem.NOTIFICATION_VISIBILITY_CHANGED && this.visible;
    if (isShown || what === CanvasItem.NOTIFICATION_ENTER_TREE) requestRedraw(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name !== "visible") return;
    if (isParentShown(this)) spreadVisibility(this, this.visible);
    else emit(this, "visibility_changed");
  }
}

/** The item whose transform an item follows, or null. */
export function parentItemOf(item: CanvasItem): CanvasItem | null {
  const { parent } = item[NODE];
  return parent instanceof CanvasItem && !item.topLevel ? parent : null;
}

/** The global transform of the space that an item's own transform is given in. */
export function parentSpaceOf(item: CanvasItem): Transform2D {
  const parent = isControl(item) && item[LAYOUT].host ? null : parentItemOf(item);
  if (parent) return parent.getGlobalTransform();
  const origin = hostOf(item).origin?.();
  return origin ? new Transform2D(0, origin) : Transform2D.IDENTITY;
}

/** Tells the items below a node that they were shown or hidden with it. */
export function spreadVisibilityBelow(node: Node, shown: boolean): void {
  for (const child of [...childrenOf(node)]) {
    if (child instanceof CanvasItem && child.visible) spreadVisibility(child, shown);
  }
}

function spreadVisibility(item: CanvasItem, shown: boolean): void {
  item.notification(CanvasItem.NOTIFICATION_VISIBILITY_CHANGED);
  emit(item, "visibility_changed");
  if (!shown) emit(item, "hidden");
  spreadVisibilityBelow(item, shown);
}

function isParentShown(item: CanvasItem): boolean {
  const { parent } = item[NODE];
  if (parent instanceof CanvasItem) return parent.isVisibleInTree();
  const canHide = parent?.isClass("CanvasLayer") || parent?.isClass("Window");
  return !canHide || parent?.get("visible") !== false;
}
