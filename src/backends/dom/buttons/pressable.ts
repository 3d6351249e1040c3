import { connectionsOf, emit } from "../../../core/connections";
import { BaseButton, POINTER, pressButton } from "../../../scene/gui/base-button";
import { repaints } from "../../../scene/gui/layout-state";
import { Shortcut } from "../../../scene/input/shortcut";
import { toInputEvent } from "../input-events";
import { createElement, type Painting, setAttribute } from "../painter";
import { spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";
import "./buttons.css";

/** `MOUSE_BUTTON_MASK_*` by the page's button number. */
const MASKS = [1, 4, 2];
const RIGHT_MASK = 2;

/**
 * A `<button>` with no look of its own, which presses the control. `textOf` gives what it says, and
 * `onPress` is called after each press.
 */
export function paintBaseButton(
  button: BaseButton,
  textOf = (): string => "",
  onPress?: () => void,
): Painting {
  const element = createElement("button", "pz-control-pressable");
  element.type = "button";
  const labelOf = (): string => textOf() || spokenNameOf(button);
  const painted = new AbortController();
  let held: AbortController | undefined;
  let keys: AbortController | undefined;
  /** True from a press that counted at once until the click that follows it. */
  let isSpent = false;

  const setPointer = (state: Partial<BaseButton[typeof POINTER]>): void => {
    Object.assign(button[POINTER], state);
    repaints.notify(button);
    button.queueRedraw();
  };
  const tell = (signal: string): void => {
    if (connectionsOf(button, signal).length) runUserAction(labelOf(), () => emit(button, signal));
  };
  const press = (isRelease = false): void => {
    if (button.disabled) return;
    runUserAction(labelOf(), () => {
      pressButton(button);
      if (isRelease) emit(button, "button_up");
    });
    onPress?.();
  };
  const letGo = (): boolean => {
    if (!held) return false;
    held.abort();
    held = undefined;
    setPointer({ isHeld: false });
    return true;
  };
  const cancel = (): void => {
    if (letGo()) tell("button_up");
  };
  const release = (): void => {
    if (isSpent) cancel();
    else {
      hold();
      letGo();
      press(true);
    }
    isSpent = false;
  };
  const hold = (): void => {
    if (held || button.disabled) return;
    const { signal } = (held = new AbortController());
    const onRelease = (event: PointerEvent): void => {
      if (button.disabled || !element.contains(event.target as Element)) cancel();
      // Only the first mouse button's release is followed by a click.
      else if (event.button !== 0) release();
    };
    document.addEventListener("pointerup", onRelease, { signal, capture: true });
    document.addEventListener("pointercancel", cancel, { signal, capture: true });
    element.addEventListener("blur", cancel, { signal });
    setPointer({ isHeld: true });
    tell("button_down");
  };

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => element.addEventListener(type, listener, { signal: painted.signal });
  on("pointerenter", () => setPointer({ isOver: true }));
  on("pointerleave", () => setPointer({ isOver: false }));
  on("pointerdown", (event) => {
    isSpent = false;
    if (!(button.buttonMask & MASKS[event.button]) || button.disabled) return;
    hold();
    isSpent = button.actionMode === BaseButton.ACTION_MODE_BUTTON_PRESS;
    if (isSpent) press();
  });
  on("keydown", ({ key }) => key === " " && hold());
  on("click", ({ detail }) => {
    // A click with no count comes from a key or a screen reader, which neither the mask nor the mode applies to.
    if (detail === 0) isSpent = false;
    if (detail === 0 || button.buttonMask & MASKS[0]) release();
  });
  on("contextmenu", (event) => button.buttonMask & RIGHT_MASK && event.preventDefault());

  const pressByShortcut = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.repeat || isTyping(event) || !isReachable(element)) return;
    if (button.disabled || !button.shortcut?.matchesEvent(toInputEvent(event, element))) return;
    event.preventDefault();
    press();
  };

  return {
    element,
    update() {
      element.disabled = button.disabled;
      const isPlainToggle = button.toggleMode && !element.role;
      setAttribute(element, "aria-pressed", isPlainToggle ? String(button.buttonPressed) : undefined);
      setAttribute(element, "aria-label", textOf() ? undefined : labelOf());
      const shortcut =
        button.shortcut instanceof Shortcut && button.shortcut.hasValidEvent() ? button.shortcut : undefined;
      setAttribute(element, "aria-keyshortcuts", shortcut?.getAsText().replace("Ctrl", "Control"));
      keys?.abort();
      keys = shortcut && new AbortController();
      if (keys) document.addEventListener("keydown", pressByShortcut, { signal: keys.signal });
    },
    dispose() {
      for (const listeners of [painted, held, keys]) listeners?.abort();
      Object.assign(button[POINTER], { isOver: false, isHeld: false });
    },
  };
}

function isTyping({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isField =
    target instanceof HTMLElement && (target.matches("input, textarea") || target.isContentEditable);
  if (!isField) return false;
  if (ctrlKey || metaKey) return /^([acvxyz]|Arrow.*|Home|End|Backspace|Delete)$/i.test(key);
  return !altKey && !/^F\d+$/.test(key);
}

/** Whether the user could click it: it shows, and no dialog is in the way. */
function isReachable(element: HTMLElement): boolean {
  const dialog = [...document.querySelectorAll('dialog:modal, [aria-modal="true"]')].at(-1);
  return (
    element.checkVisibility() &&
    !element.closest('[inert], [aria-hidden="true"]') &&
    (dialog?.contains(element) ?? true)
  );
}
