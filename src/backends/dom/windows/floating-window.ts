import { emit } from "../../../core/connections";
import { AcceptDialog, PopupMenu, type Window } from "../../../scene/gui";
import {
  currentScreen,
  holders,
  isFloating,
  raiseWindow,
  shownPositionOf,
} from "../../../scene/gui/windows/screen";
import { centeringRequests, focusRequests, HAS_FOCUS, requestClose } from "../../../scene/gui/windows/window";
import { trackViewWork } from "../../pending-work";
import { screenElement } from "../page-places";
import { createElement, setAttribute } from "../painter";
import { runUserAction } from "../user-action";
import { WindowBody } from "./window-body";
import { createResizeHandles, moveByDragging } from "./window-drag";

const TABBABLE = ":is(button, input, textarea, select, a[href], [tabindex]):not(:disabled, [tabindex='-1'])";
const FIELD = ":is(input, textarea):not(:disabled, [readonly], [type=checkbox], [type=radio], [type=range])";

/** One window above the page, with what is behind it if it is modal. */
export class FloatingWindow {
  /** Covers the page. It takes the pointer only while the window `isBlocking`. */
  readonly element = createElement("div", "pz-window-backdrop");
  readonly #body: WindowBody;
  readonly #handles: HTMLElement[];
  readonly #listening = new AbortController();
  readonly #opener = document.activeElement;
  #lastFocused: HTMLElement | undefined;
  #isPainted = false;
  #lastKey: KeyboardEvent | undefined;

  constructor(readonly window: Window) {
    if (centeringRequests.delete(window)) window.moveToCenter();
    this.#body = new WindowBody(window, () => this.#update());
    const { element, titleBar } = this.#body;
    const cross = Object.assign(createElement("button", "pz-window-cross"), { type: "button", tabIndex: -1 });
    cross.ariaLabel = "Dismiss";
    cross.onclick = () => this.close();
    titleBar.append(cross);
    moveByDragging(window, titleBar);
    this.#handles = createResizeHandles(window);
    element.append(...this.#handles);
    element.tabIndex = -1;
    this.element.append(element);
    this.#listen();
    // After its first paint, in which a control that has asked for the focus takes it.
    const focusFirst = (): void => {
      this.#isPainted = true;
      if (!window.unfocusable) this.focus();
    };
    trackViewWork(Promise.resolve().then(focusFirst));
  }

  /** Whether what is behind it takes no clicks and keys. A submenu leaves that to the menu that it came from. */
  get isBlocking(): boolean {
    const parent = this.window.getParent();
    if (parent instanceof PopupMenu && isFloating(parent)) return false;
    return this.window.exclusive || (this.window.popupWindow && !this.window.unfocusable);
  }

  /** Where in the page it belongs. One of the editor's own dialogs lets nothing outside it have the focus. */
  get home(): Element {
    const isFromButton = holders.has(this.window) || this.window instanceof PopupMenu;
    return (isFromButton && this.#opener?.closest(".pz-dialog")) || screenElement();
  }

  /** Brings the focus inside: to where it was last, or else to the first field or the OK button. */
  focus(): void {
    const { element, content, okButton, painting } = this.#body;
    if (!this.#isPainted || !element.isConnected || element.contains(document.activeElement)) return;
    const shown = (selector: string) =>
      [...content.querySelectorAll<HTMLElement>(selector)].filter((it) => it.checkVisibility());
    const menu = this.window instanceof PopupMenu ? painting?.element : undefined;
    const candidates = [this.#lastFocused, menu, ...shown("[data-first-focus]"), ...shown(FIELD), okButton];
    for (const candidate of [...candidates, ...shown(TABBABLE), element]) {
      candidate?.focus({ preventScroll: true });
      if (element.contains(document.activeElement)) return;
    }
  }

  /** Does what Escape does. */
  escape(): void {
    if (!(this.window instanceof AcceptDialog) || this.window.dialogCloseOnEscape) this.close();
  }

  close(): void {
    runUserAction(this.window.title || "Close", () => requestClose(this.window));
  }

  /** Takes it off the page. Returns what had the focus before it, if the focus is to go back there. */
  dispose(): HTMLElement | undefined {
    const { activeElement } = document;
    const hadFocus = activeElement === document.body || this.element.contains(activeElement);
    // Or the Enter that closed it would go on to press the button that gets the focus back.
    this.#lastKey?.preventDefault();
    this.#listening.abort();
    this.#body.dispose();
    this.element.remove();
    this.#setFocused(false);
    return hadFocus && this.#opener instanceof HTMLElement ? this.#opener : undefined;
  }

  #update(): void {
    const { window } = this;
    const { element } = this.#body;
    const { x, y } = shownPositionOf(window);
    const isMenu = window instanceof PopupMenu;
    Object.assign(element.style, {
      left: `${x}px`,
      top: `${y}px`,
      fontSize: `${currentScreen().fontSize}px`,
    });
    setAttribute(element, "role", isMenu ? undefined : "dialog");
    setAttribute(
      element,
      "aria-label",
      isMenu ? undefined : window.title || window.name || window.getClass(),
    );
    setAttribute(element, "aria-modal", window.exclusive && !isMenu ? "true" : undefined);
    setAttribute(
      element,
      "aria-description",
      (window instanceof AcceptDialog && window.dialogText) || undefined,
    );
    this.element.dataset.blocks = !this.isBlocking ? "" : window.popupWindow ? "popup" : "modal";
    for (const handle of this.#handles) handle.hidden = window.unresizable || window.borderless;
    if (focusRequests.delete(window)) this.focus();
  }

  #listen(): void {
    const { window } = this;
    const { element } = this.#body;
    const { signal } = this.#listening;
    const on = <Type extends keyof HTMLElementEventMap>(
      target: HTMLElement,
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => target.addEventListener(type, listener, { signal });
    on(this.element, "pointerdown", (event) => {
      if (event.target !== this.element) return;
      // Or the browser would move the focus to nothing.
      event.preventDefault();
      if (window.popupWindow) this.close();
    });
    on(this.element, "contextmenu", (event) => {
      if (!(event.target as Element).matches("input, textarea")) event.preventDefault();
    });
    element.addEventListener("keydown", (event) => (this.#lastKey = event), { signal, capture: true });
    on(element, "keydown", (event) => this.#onKey(event));
    on(element, "pointerenter", () => emit(window, "mouse_entered"));
    on(element, "pointerleave", () => emit(window, "mouse_exited"));
    on(element, "focusin", ({ target }) => {
      this.#lastFocused = target as HTMLElement;
      if (!window[HAS_FOCUS] && !(window instanceof PopupMenu)) raiseWindow(window);
      this.#setFocused(true);
    });
    on(element, "focusout", ({ relatedTarget }) => this.#setFocused(element.contains(relatedTarget as Node)));
    // A popup that cannot take the focus covers nothing, so the click that closes it also reaches the page.
    const onOutside = ({ target }: Event): void => {
      if (window.popupWindow && window.unfocusable && !element.contains(target as Node)) this.close();
    };
    document.addEventListener("pointerdown", onOutside, { signal, capture: true });
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    if (event.key === "Escape") {
      event.preventDefault();
      this.escape();
    } else if (event.key === "Tab" && this.isBlocking) {
      const { content, element } = this.#body;
      const stops = [...content.querySelectorAll<HTMLElement>(TABBABLE)].filter((it) => it.checkVisibility());
      if (event.shiftKey) stops.reverse();
      if (stops.length && event.target !== stops.at(-1) && event.target !== element) return;
      event.preventDefault();
      stops[0]?.focus();
    }
  }

  #setFocused(hasFocus: boolean): void {
    if (this.window[HAS_FOCUS] === hasFocus) return;
    this.window[HAS_FOCUS] = hasFocus;
    emit(this.window, hasFocus ? "focus_entered" : "focus_exited");
  }
}
