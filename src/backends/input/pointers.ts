import { quietly } from "../../core/changes";
import { Control } from "../../scene/gui";
import { pointerChainOf } from "../../scene/gui/gui-input";
import * as input from "../../scene/input";
import { sendEarly, sendUnhandled } from "../../scene/input/send-input";
import type { Viewport } from "../../scene/viewport";
import { Transform2D, Vector2 } from "../../variant";
import { toInputEvent } from "../dom/input-events";
import { controlOf, isInTextField, listenAroundControls } from "./page-route";

/** Gives a game the page's mouse, wheel and touches, in its root viewport's pixels, until `signal` aborts. */
export function listenToPointers(root: Viewport, stage: HTMLElement, signal: AbortSignal): void {
  /** The pointers that went down on a control. It has them until they come up, wherever they go. */
  const onControls = new Set<number>();
  const asTouch = touchTracker();
  let wasPressHandled = false;

  const eventOf = (page: MouseEvent): input.InputEvent | undefined => {
    const inPage = toInputEvent(page, stage);
    const { width, height } = stage.getBoundingClientRect();
    if (!(inPage instanceof input.InputEventMouse) || !width || !height) return undefined;
    const { size } = root.getVisibleRect();
    const scale = size.div(new Vector2(width, height));
    const mouse = inPage.xformedBy(new Transform2D(0, scale, 0, Vector2.ZERO));
    return quietly(() => {
      if (document.pointerLockElement) mouse.position = size.div(2);
      mouse.globalPosition = mouse.position;
      const isTouch = page instanceof PointerEvent && page.pointerType === "touch";
      return isTouch ? asTouch(page.pointerId, mouse, scale) : mouse;
    });
  };

  const beforeControls = (page: PointerEvent): input.InputEvent[] => {
    const event = eventOf(page);
    if (!event) return [];
    const unhandled = sendEarly(event);
    const isHandled = !unhandled.includes(event);
    if (page.type === "pointerdown") {
      wasPressHandled = isHandled;
      onControls[!isHandled && isStopped(page) ? "add" : "delete"](page.pointerId);
    }
    const isRelease = page.type === "pointerup" || page.type === "pointercancel";
    // A control must hear a release even so, or it would stay held.
    if (isHandled && !isRelease) page.stopPropagation();
    const isTaken = isRelease
      ? onControls.delete(page.pointerId)
      : onControls.has(page.pointerId) || isStopped(page);
    return isTaken ? [] : unhandled;
  };
  listenAroundControls(
    ["pointerdown", "pointermove", "pointerup", "pointercancel"],
    signal,
    beforeControls,
    (_page, unhandled) => unhandled.forEach(sendUnhandled),
  );

  const turnBeforeControls = (page: WheelEvent): input.InputEvent[] => {
    const press = eventOf(page);
    if (!press) return [];
    const release = quietly(() => Object.assign(press.duplicate(), { pressed: false }));
    const unhandled = [press, release].flatMap(sendEarly);
    if (!unhandled.includes(press)) swallow(page);
    return unhandled;
  };
  listenAroundControls(["wheel"], signal, turnBeforeControls, (page, unhandled) => {
    if (page.defaultPrevented || isStopped(page) || isScrolling(page)) return;
    unhandled.forEach(sendUnhandled);
    if (!page.ctrlKey) page.preventDefault();
  });

  // A button is pressed by the click that follows. One with no `detail` comes from the keyboard.
  addEventListener("click", (page) => wasPressHandled && page.detail > 0 && swallow(page), {
    signal,
    capture: true,
  });
  addEventListener("contextmenu", (page) => isInTextField(page) || page.preventDefault(), { signal });
  stage.style.touchAction = "none";
}

/** Gives a function that turns what a finger did, read as a mouse's event, into a touch event. */
function touchTracker() {
  const fingers = new Map<number, { index: number; position: Vector2 }>();
  return (id: number, mouse: input.InputEventMouse, scale: Vector2): input.InputEvent | undefined => {
    const { position } = mouse;
    if (mouse.isPressed() && !fingers.has(id)) {
      const taken = [...fingers.values()].map(({ index }) => index);
      let index = 0;
      while (taken.includes(index)) index++;
      fingers.set(id, { index, position });
    }
    const finger = fingers.get(id);
    if (!finger) return undefined;
    const { index } = finger;
    if (mouse instanceof input.InputEventMouseButton) {
      const { pressed, canceled, doubleClick: doubleTap } = mouse;
      if (!pressed) fingers.delete(id);
      // The page gives no place with a cancelled touch.
      const place = canceled ? finger.position : position;
      return Object.assign(new input.InputEventScreenTouch(), {
        index,
        position: place,
        pressed,
        canceled,
        doubleTap,
      });
    }
    const relative = position.sub(finger.position);
    finger.position = position;
    return Object.assign(new input.InputEventScreenDrag(), {
      index,
      position,
      relative,
      screenRelative: relative.div(scale),
    });
  };
}

/** Whether the pointer is over a control whose mouse filter keeps the event from the rest of the game. */
function isStopped(page: MouseEvent): boolean {
  const control = controlOf(page);
  const isWheel = page instanceof WheelEvent;
  const last = control && pointerChainOf(control, isWheel).at(-1);
  return last?.mouseFilter === Control.MOUSE_FILTER_STOP && !(isWheel && last.mouseForcePassScrollEvents);
}

/** Whether the wheel is turned over a part of a control that the browser scrolls. */
function isScrolling(page: WheelEvent): boolean {
  return page
    .composedPath()
    .some(
      (part) =>
        part instanceof HTMLElement &&
        !!part.closest(".pz-control") &&
        (part.scrollHeight > part.clientHeight || part.scrollWidth > part.clientWidth) &&
        /auto|scroll/.test(getComputedStyle(part).overflow),
    );
}

function swallow(page: Event): void {
  page.preventDefault();
  page.stopPropagation();
}
