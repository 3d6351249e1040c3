import { useEffect, useRef, type PointerEvent as ReactPointerEvent } from "react";
import type { ChangeDetails } from "./change-details";
import { clamp, scrubRate, snapScrub, type NumberRange } from "./number-range";

/** Pixels that a press may wander and still be a click. */
const CLICK_SLOP = 4;

interface Scrub {
  value: number;
  range: NumberRange;
  onChange: (value: number, details: ChangeDetails) => void;
  onClick: () => void;
}

/** Gives a pointer-down handler that tells a click from a sideways drag, and reports the drag's values. */
export function useScrub(scrub: Scrub) {
  const latest = useRef(scrub);
  const finishCurrent = useRef<(() => void) | null>(null);
  useEffect(() => {
    latest.current = scrub;
  });
  useEffect(() => () => finishCurrent.current?.(), []);

  return (down: ReactPointerEvent<HTMLElement>) => {
    finishCurrent.current?.();
    const element = down.currentTarget;
    const start = scrub.value;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let position = Number.isFinite(start) ? start : 0;
    let lastX = down.clientX;
    let dragging = false;
    let reported: number | undefined;

    function finish(cancelled = false) {
      listening.abort();
      finishCurrent.current = null;
      if (reported === undefined) return;
      if (cancelled) latest.current.onChange(start, { dragging: false, cancelled });
      else latest.current.onChange(reported, { dragging: false });
    }

    function move(event: PointerEvent) {
      const pixels = event.clientX - lastX;
      if (pixels === 0 || (!dragging && Math.abs(pixels) < CLICK_SLOP)) return;
      dragging = true;
      lastX = event.clientX;
      const { range, onChange } = latest.current;
      const keys = { fine: event.shiftKey, round: event.ctrlKey || event.metaKey };
      position = clamp(position + pixels * scrubRate(range, keys), range);
      const next = snapScrub(position, range, keys);
      if (Object.is(next, reported ?? start)) return;
      reported = next;
      onChange(next, { dragging: true });
    }

    function release() {
      finish();
      if (!dragging) latest.current.onClick();
    }

    function cancelOnEscape(event: KeyboardEvent) {
      if (event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
      finish(true);
    }

    finishCurrent.current = finish;
    element.setPointerCapture(down.pointerId);
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", release, options);
    window.addEventListener("pointercancel", () => finish(true), options);
    window.addEventListener("keydown", cancelOnEscape, options);
  };
}
