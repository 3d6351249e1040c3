import { useCallback, useEffect, useLayoutEffect, useRef, type RefObject } from "react";
import { ROW_HEIGHT } from "./tree-row";

/** Scrolls rows into view, including in a tree that is hidden for now, and follows `revealKey`. */
export function useTreeScroll(
  scroller: RefObject<HTMLElement | null>,
  revealKey: string | null | undefined,
  revealIndex: number,
) {
  const waiting = useRef(-1);
  const revealed = useRef<typeof revealKey>(null);
  const offset = useRef(0);

  const scrollTo = useCallback(
    (index: number) => {
      const element = scroller.current;
      if (!element || index < 0) return;
      waiting.current = element.clientHeight ? -1 : index;
      if (!element.clientHeight) return;
      const top = index * ROW_HEIGHT;
      element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight));
      offset.current = element.scrollTop;
    },
    [scroller],
  );

  useLayoutEffect(() => {
    if (revealKey === revealed.current) return;
    revealed.current = revealIndex < 0 ? null : revealKey;
    scrollTo(revealIndex);
  }, [revealKey, revealIndex, scrollTo]);

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const remember = () => {
      if (element.clientHeight) offset.current = element.scrollTop;
    };
    // A dock that is detached and put back loses its scroll position, with no event to say so.
    const observer = new ResizeObserver(() => {
      if (!element.clientHeight) return;
      if (element.scrollTop === 0) element.scrollTop = offset.current;
      scrollTo(waiting.current);
    });
    observer.observe(element);
    element.addEventListener("scroll", remember, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", remember);
    };
  }, [scroller, scrollTo]);

  const pageSize = () => Math.max(1, Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT) - 1);
  return { scrollTo, pageSize };
}
