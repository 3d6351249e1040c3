import { quietly } from "../../core/changes";
import { emit } from "../../core/connections";
import { STATE } from "../../core/object-state";
import { Control } from "../../scene/gui";
import { focusTargetAt } from "../../scene/gui/focus-order";
import { hearsInput, pointerChainOf, sendGuiInput } from "../../scene/gui/gui-input";
import { type InputEvent, InputEventMouse, InputEventMouseMotion } from "../../scene/input";
import { standInKeys, toInputEvent } from "./input-events";
import { controlAt, pageToLocal } from "./page-places";
import { runUserAction } from "./user-action";

/** In the order of `SIDE_*`. */
const ARROWS = ["ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"];

/** Gives the controls in a frame their events, before their paintings get them, until `signal` aborts. */
export function listenForInput(frame: HTMLElement, signal: AbortSignal): void {
  listenToPointer(frame, signal);
  listenForHover(frame, signal);
  listenToKeys(frame, signal);
}

function listenToPointer(frame: HTMLElement, signal: AbortSignal): void {
  const early = { signal, capture: true };
  let holding: AbortController | undefined;
  let wasPressAccepted = false;
  const letGo = (): void => {
    holding?.abort();
    holding = undefined;
  };
  signal.addEventListener("abort", letGo);

  // The control that was pressed gets the moves and the release, wherever they happen.
  const hold = (control: Control): void => {
    holding = new AbortController();
    const follow = (event: PointerEvent): void => {
      if (!event.buttons || event.type === "pointercancel") letGo();
      sendMouse(control, event);
    };
    for (const type of ["pointermove", "pointerup", "pointercancel"] as const)
      document.addEventListener(type, follow, { signal: holding.signal, capture: true });
  };
  const press = (event: PointerEvent): void => {
    const control = controlAt(event.target, frame);
    letGo();
    wasPressAccepted = false;
    if (!control || !isHeard(control)) return;
    hold(control);
    wasPressAccepted = sendMouse(control, event);
    if (wasPressAccepted) event.stopPropagation();
  };
  const move = (event: PointerEvent): void => {
    const control = holding ? undefined : controlAt(event.target, frame);
    if (control && isHeard(control)) sendMouse(control, event);
  };
  const turn = (event: WheelEvent): void => {
    const control = controlAt(event.target, frame);
    if (control && isHeard(control, true) && sendMouse(control, event)) swallow(event);
  };
  frame.addEventListener("pointerdown", press, early);
  frame.addEventListener("pointermove", move, early);
  frame.addEventListener("wheel", turn, { ...early, passive: false });
  // A click with no `detail` comes from the keyboard.
  for (const type of ["click", "dblclick"] as const)
    frame.addEventListener(type, (event) => wasPressAccepted && event.detail > 0 && swallow(event), early);
  const keepMenuAway = (event: MouseEvent): void => {
    const control = controlAt(event.target, frame);
    if (wasPressAccepted && event.button === 2) swallow(event);
    else if (control && isHeard(control) && !isTextField(event.target)) event.preventDefault();
  };
  frame.addEventListener("contextmenu", keepMenuAway, early);
}

function listenForHover(frame: HTMLElement, signal: AbortSignal): void {
  let hovered: WeakRef<Control>[] = [];
  const tell = (control: Control, what: number, name: string): void => {
    if (control[STATE].freed) return;
    control.notification(what);
    emit(control, name);
  };
  const hover = (control: Control | undefined): void => {
    const [before, after] = [
      hovered.flatMap((it) => it.deref() ?? []),
      control ? pointerChainOf(control) : [],
    ];
    hovered = after.map((it) => new WeakRef(it));
    for (const it of before)
      if (!after.includes(it)) tell(it, Control.NOTIFICATION_MOUSE_EXIT, "mouse_exited");
    for (const it of after.reverse())
      if (!before.includes(it)) tell(it, Control.NOTIFICATION_MOUSE_ENTER, "mouse_entered");
  };
  frame.addEventListener("pointerover", ({ target }) => hover(controlAt(target, frame)), { signal });
  frame.addEventListener("pointerleave", () => hover(undefined), { signal });
}

function listenToKeys(frame: HTMLElement, signal: AbortSignal): void {
  const sendKey = (event: KeyboardEvent): void => {
    const control = controlAt(event.target, frame);
    if (!control?.hasFocus() || !hearsInput(control) || event.isComposing || standInKeys.has(event)) return;
    if (send(control, toInputEvent(event, frame)!)) swallow(event);
  };
  const moveFocus = (event: KeyboardEvent): void => {
    const control = controlAt(event.target, frame);
    if (!control?.hasFocus() || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey)
      return;
    const target = focusTargetAt(control, focusPathFor(control, event));
    if (!target) return;
    event.preventDefault();
    target.grabFocus();
  };
  for (const type of ["keydown", "keyup"] as const)
    frame.addEventListener(type, sendKey, { signal, capture: true });
  frame.addEventListener("keydown", moveFocus, { signal });
}

/** With no path set, the page's own order for Tab holds, which is the tree's. */
function focusPathFor(control: Control, { key, shiftKey, target }: KeyboardEvent): string {
  if (key === "Tab") return shiftKey ? control.focusPrevious : control.focusNext;
  const side = ARROWS.indexOf(key);
  const movesCaret = target instanceof HTMLTextAreaElement || (isTextField(target) && side % 2 === 0);
  return side < 0 || movesCaret ? "" : control.getFocusNeighbor(side);
}

function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("input, textarea");
}

function isHeard(control: Control, isWheel = false): boolean {
  return pointerChainOf(control, isWheel).some(hearsInput);
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function sendMouse(control: Control, pageEvent: MouseEvent): boolean {
  const inPage = toInputEvent(pageEvent, document.documentElement);
  if (!(inPage instanceof InputEventMouse)) return false;
  const event = inPage.xformedBy(pageToLocal(control));
  quietly(() => (event.globalPosition = control.getGlobalTransform().mul(event.position)));
  // A move is no undo step: a drag would make hundreds.
  if (event instanceof InputEventMouseMotion) return sendGuiInput(control, event);
  const isAccepted = send(control, event);
  if (pageEvent instanceof WheelEvent)
    send(
      control,
      quietly(() => Object.assign(event.duplicate(), { pressed: false })),
    );
  return isAccepted;
}

function send(control: Control, event: InputEvent): boolean {
  let isAccepted = false;
  runUserAction(control.name || control.getClass(), () => (isAccepted = sendGuiInput(control, event)));
  return isAccepted;
}
