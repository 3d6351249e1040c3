import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { Color, Transform2D, type Vector2 } from "../../variant";

/** The base of all that is drawn in 2D: `Node2D` and `Control`. */
@engineClass({ abstract: true })
export class CanvasItem extends Node {
  /** Sent when the item is shown or hidden, by itself or with an ancestor. */
  static readonly NOTIFICATION_VISIBILITY_CHANGED = 31;

  /** Whether it is drawn. Hiding it hides its children too. */
  @property({ group: "Visibility" })
  accessor visible: boolean = true;

  /** Multiplies the colours of this item and its children. */
  @property({ group: "Visibility" })
  accessor modulate: Color = new Color(1, 1, 1, 1);

  /** Multiplies the colours of this item alone. */
  @property({ group: "Visibility" })
  accessor selfModulate: Color = new Color(1, 1, 1, 1);

  /** Whether it ignores its parent's transform. */
  @property({ group: "Visibility", setter: "setAsTopLevel", getter: "isSetAsTopLevel" })
  accessor topLevel: boolean = false;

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

  /** The transform of the `CanvasLayer` that it is on, if it is on one. */
  getCanvasTransform(): Transform2D {
    for (let at = this[NODE].parent; at; at = at[NODE].parent) {
      const transform = at.isClass("CanvasLayer") && at.get("transform");
      if (transform instanceof Transform2D) return transform;
    }
    return Transform2D.IDENTITY;
  }

  /** Its place on the screen: the global transform, moved by its layer. */
  getGlobalTransformWithCanvas(): Transform2D {
    return this.getCanvasTransform().mul(this.getGlobalTransform());
  }

  /** A point of the screen, in this item's own coordinates. */
  makeCanvasPositionLocal(point: Vector2): Vector2 {
    return this.getGlobalTransformWithCanvas().affineInverse().mul(point);
  }

  /** Makes it the last of its siblings, so that it is drawn over them. */
  moveToFront(): void {
    this[NODE].parent?.moveChild(this, -1);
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
  return parentItemOf(item)?.getGlobalTransform() ?? Transform2D.IDENTITY;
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
