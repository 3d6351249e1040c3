import { quietly } from "../../core/changes";
import { isPlaceholder } from "../../core/class-db";
import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { childrenOf } from "../../core/node-state";
import { Signal } from "../../core/signal";
import { type int, Rect2, Vector2 } from "../../variant";
import { Control } from "./control";
import { invalidatePlace } from "./layout";
import { LAYOUT, layoutParentOf, MEASURE, repaints, SORT } from "./layout-state";

/** A built-in container's own rule: it calls `fitChildInRect` for each of `arrangedChildrenOf` itself. */
export const ARRANGE = Symbol("arrange");

/** A control that places its children. A script does so on `NOTIFICATION_SORT_CHILDREN`. */
@engineClass()
export class Container extends Control {
  /** Sent just before the children are placed. */
  static readonly NOTIFICATION_PRE_SORT_CHILDREN = 50;
  /** Sent when the children are to be placed. */
  static readonly NOTIFICATION_SORT_CHILDREN = 51;

  #isSorting = false;

  constructor() {
    super();
    quietly(() => (this.mouseFilter = Control.MOUSE_FILTER_PASS));
  }

  /** Emitted just before the children are placed. */
  get preSortChildren(): Signal {
    return new Signal(this, "pre_sort_children");
  }

  /** Emitted when the children are to be placed. */
  get sortChildren(): Signal {
    return new Signal(this, "sort_children");
  }

  /** Gives a child some room, which it uses as its size flags say. Its anchors and offsets stay as they are. */
  fitChildInRect(child: Control, rect: Rect2): void {
    if (child.getParent() !== this) throw new Error(`"${child.name}" is not a child of "${this.name}".`);
    const minimum = child.getCombinedMinimumSize();
    const [x, width] = fitSpan(child.sizeFlagsHorizontal, minimum.x, rect.size.x);
    const [y, height] = fitSpan(child.sizeFlagsVertical, minimum.y, rect.size.y);
    const state = child[LAYOUT];
    state.slot = new Rect2(rect.position.x + x, rect.position.y + y, width, height);
    if (!state.isUpright) repaints.notify(child);
    state.isUpright = true;
    if (!this.#isSorting) invalidatePlace(child);
  }

  /** Has the children placed again, once the running code has finished. */
  queueSort(): void {
    this[LAYOUT].isUnsorted = true;
    invalidatePlace(this);
  }

  [SORT](): void {
    this.#isSorting = true;
    this.notification(Container.NOTIFICATION_PRE_SORT_CHILDREN);
    emit(this, "pre_sort_children");
    this[ARRANGE]();
    this.notification(Container.NOTIFICATION_SORT_CHILDREN);
    emit(this, "sort_children");
    this.#isSorting = false;
  }

  // A container that Pozzo lacks gives each child all its room. Most wrap one child, which so stays usable.
  [ARRANGE](): void {
    if (!isPlaceholder(this)) return;
    for (const child of arrangedChildrenOf(this))
      this.fitChildInRect(child, new Rect2(Vector2.ZERO, this.size));
  }

  [MEASURE](): Vector2 {
    return largestMinimumOf(isPlaceholder(this) ? arrangedChildrenOf(this) : []);
  }
}

/** The children that take up room in a container. */
export function arrangedChildrenOf(container: Container): Control[] {
  return childrenOf(container).filter(
    (child): child is Control => child instanceof Control && child.visible && !!layoutParentOf(child),
  );
}

/** The least size that any one of some controls fits in. */
export function largestMinimumOf(controls: Control[]): Vector2 {
  return controls.reduce((size, control) => size.max(control.getCombinedMinimumSize()), Vector2.ZERO);
}

/** The total of some lengths. */
export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function fitSpan(flags: int, minimum: number, room: number): [start: number, length: number] {
  if (flags & Control.SIZE_FILL) return [0, Math.max(room, minimum)];
  if (flags & Control.SIZE_SHRINK_END) return [room - minimum, minimum];
  return [flags & Control.SIZE_SHRINK_CENTER ? Math.floor((room - minimum) / 2) : 0, minimum];
}
