import type { Side } from "./group-sizes";

/** What the user does that dockview has no event for. */
export interface DockGestures {
  /** An edge between groups was dragged, and let go. */
  resized(side: Side): void;
  /** A tab was clicked, or pressed by key. `wasFront` is from before the press. */
  pressedTab(dock: string, wasFront: boolean): void;
}

/** Listens on the element that holds the docks, for as long as it lives. */
export function listenForGestures(area: HTMLElement, gestures: DockGestures): void {
  const tabOf = ({ target }: Event): HTMLElement | null => (target as Element).closest(".dv-tab");
  const isFront = (tab: HTMLElement | null): boolean => tab?.getAttribute("aria-selected") === "true";
  let wasFront = false;

  const notePress = (event: PointerEvent): void => {
    wasFront = isFront(tabOf(event));
    const split = (event.target as Element).closest(".dv-sash")?.closest(".dv-split-view-container");
    if (!split) return;
    const drag = new AbortController();
    const end = (): void => {
      drag.abort();
      gestures.resized(split.classList.contains("dv-horizontal") ? "width" : "height");
    };
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, end, { signal: drag.signal });
  };
  const noteKey = (event: KeyboardEvent): void => {
    const tab = tabOf(event);
    if (tab && !event.repeat && (event.key === "Enter" || event.key === " "))
      gestures.pressedTab(tab.dataset.tabPanelId!, isFront(tab));
  };
  // dockview brings a tab to the front as it is pressed, so these look before it does.
  area.addEventListener("pointerdown", notePress, true);
  area.addEventListener("keydown", noteKey, true);
  area.addEventListener("click", (event) => {
    const tab = tabOf(event);
    if (tab) gestures.pressedTab(tab.dataset.tabPanelId!, wasFront);
  });
}
