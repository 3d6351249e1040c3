import { useEffect, useRef, useState, type DragEvent, type RefObject } from "react";
import { findDropTarget, type DropTarget } from "./drop-target";
import type { ListedProps } from "./tree-props";
import { ROW_HEIGHT } from "./tree-row";

const EXPAND_AFTER_MS = 700;
/** Pixels a frame, at the very edge. */
const SCROLL_SPEED = 14;

/** Takes drops on a tree: tracks the place under the pointer, scrolls near the edges and opens a hovered row. */
export function useTreeDrop<T>(
  { rows, canDrop, onDrop, onToggle }: ListedProps<T>,
  scroller: RefObject<HTMLElement | null>,
) {
  const [target, setTarget] = useState<DropTarget<T> | null>(null);
  const [active, setActive] = useState(false);
  const speed = useRef(0);
  const hover = useRef<{ key?: string; since: number }>({ since: 0 });

  useEffect(() => {
    if (!active) return;
    let frame = requestAnimationFrame(function scroll() {
      if (speed.current) scroller.current?.scrollBy(0, speed.current);
      frame = requestAnimationFrame(scroll);
    });
    const stop = () => setActive(false);
    window.addEventListener("dragend", stop, true);
    return () => {
      cancelAnimationFrame(frame);
      window.removeEventListener("dragend", stop, true);
      hover.current = { since: 0 };
    };
  }, [active, scroller]);

  function locate(event: DragEvent<HTMLElement>) {
    const box = event.currentTarget.getBoundingClientRect();
    const y = event.clientY - box.top + event.currentTarget.scrollTop;
    const place = findDropTarget(
      rows,
      y,
      (row, position) => canDrop?.(row, position, event.dataTransfer) ?? true,
    );
    return { box, place, row: rows.row(Math.floor(Math.max(0, y) / ROW_HEIGHT)) };
  }

  function over(event: DragEvent<HTMLElement>) {
    const { box, place, row } = locate(event);
    const nearness = (distance: number) => Math.max(0, 1 - distance / ROW_HEIGHT);
    speed.current = SCROLL_SPEED * (nearness(box.bottom - event.clientY) - nearness(event.clientY - box.top));
    setActive(true);
    if (place?.row !== target?.row || place?.position !== target?.position) setTarget(place);
    if (place) event.preventDefault();

    // Browsers repeat dragover while the pointer rests, so this needs no timer.
    const key = place?.position === "inside" ? row?.key : undefined;
    if (key !== hover.current.key) hover.current = { key, since: event.timeStamp };
    else if (
      key !== undefined &&
      row?.expandable &&
      !row.expanded &&
      event.timeStamp - hover.current.since > EXPAND_AFTER_MS
    ) {
      hover.current.since = Infinity;
      onToggle?.(row, true, false);
    }
  }

  const handlers = onDrop && {
    onDragEnter: over,
    onDragOver: over,
    onDragLeave(event: DragEvent<HTMLElement>) {
      if (!event.currentTarget.contains(event.relatedTarget as Node | null)) setActive(false);
    },
    onDrop(event: DragEvent<HTMLElement>) {
      setActive(false);
      const { place } = locate(event);
      if (!place) return;
      event.preventDefault();
      onDrop(place.row, place.position, event.dataTransfer);
    },
  };
  return { target: active ? target : null, handlers };
}
