import { type Rect2, Vector2 } from "../../../variant";

/** The room that a scroll bar takes from the content. */
export const SCROLL_BAR_WIDTH = 10;

/** How one axis scrolls. The values are those of `ScrollContainer.SCROLL_MODE_*`. */
export const SCROLL = { disabled: 0, auto: 1, always: 2, never: 3, reserve: 4 } as const;

type ByAxis<Value> = readonly [horizontal: Value, vertical: Value];

/** What shows of content that may be larger than its room. */
export interface ScrollView {
  /** The size that the scroll bars leave. */
  readonly size: Vector2;
  /** The furthest that it can be scrolled. */
  readonly limit: Vector2;
  readonly hasBar: ByAxis<boolean>;
}

/** Works out which scroll bars some content needs. One bar can make the other necessary. */
export function scrollViewOf(content: Vector2, room: Vector2, modes: ByAxis<number>): ScrollView {
  const needs = (mode: number, overflows: boolean): boolean =>
    mode === SCROLL.always ||
    mode === SCROLL.reserve ||
    (mode !== SCROLL.disabled && mode !== SCROLL.never && overflows);
  const less = (length: number, hasBar: boolean): number =>
    Math.max(length - (hasBar ? SCROLL_BAR_WIDTH : 0), 0);
  const across = needs(modes[0], content.x > less(room.x, needs(modes[1], content.y > room.y)));
  const down = needs(modes[1], content.y > less(room.y, across));
  const size = new Vector2(less(room.x, down), less(room.y, across));
  const { x, y } = content.sub(size).max(0).ceil();
  const limit = new Vector2(modes[0] === SCROLL.disabled ? 0 : x, modes[1] === SCROLL.disabled ? 0 : y);
  return { size, limit, hasBar: [across, down] };
}

/** The nearest scroll offset at which a part of the content is in view. Of one too large, its start is. */
export function offsetShowing(part: Rect2, offset: Vector2, viewSize: Vector2): Vector2 {
  return offset.max(part.end.sub(viewSize)).min(part.position);
}

/** An offset that lies between 0 and a view's limit. */
export function clampedOffset(offset: Vector2, view: ScrollView): Vector2 {
  return offset.min(view.limit).max(0);
}
