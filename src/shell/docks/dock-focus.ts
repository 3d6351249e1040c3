import { trackViewWork } from "../../backends/pending-work";

const FOCUSABLE = ":is(button, input, textarea, a[href], [tabindex]):not(:disabled, [tabindex='-1'])";
/** What a dock is mostly there for, which comes before its toolbar. */
const MAIN_PARTS = ":is([role=tree], [role=application], [role=log], textarea, article):not([tabindex='-1'])";

/** The element that last had the focus in each dock. */
const remembered = new Map<string, WeakRef<HTMLElement>>();
let current: string | undefined;

/** Notes where the focus goes, for as long as the page lives. */
export function followDockFocus(): void {
  addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    const { dock, tabPanelId } = target.closest<HTMLElement>("[data-dock], .dv-tab")?.dataset ?? {};
    current = dock ?? tabPanelId ?? current;
    if (dock) remembered.set(dock, new WeakRef(target));
  });
}

/** The dock, or the main screen, that the user last worked in. Menus and dialogs do not count. */
export function focusedDock(): string | undefined {
  return current;
}

/** Moves the focus into a dock once it is painted: to where it was, to its main part, or else to its tab. */
export function focusDock(id: string, part: "content" | "tab" = "content"): void {
  const focus = (): void => {
    const inside = (selector: string) => [
      ...document.querySelectorAll<HTMLElement>(`[data-dock="${CSS.escape(id)}"] ${selector}`),
    ];
    const tab = document.querySelector<HTMLElement>(`.dv-tab[data-tab-panel-id="${CSS.escape(id)}"]`);
    const content = [remembered.get(id)?.deref(), ...inside(MAIN_PARTS), ...inside(FOCUSABLE)];
    for (const element of [...(part === "content" ? content : []), tab]) {
      element?.focus({ preventScroll: true, focusVisible: true });
      if (element && element === document.activeElement) return;
    }
  };
  trackViewWork(new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))).then(focus));
}
