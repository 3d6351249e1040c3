import { Listeners } from "../../core/listeners";
import type { Control } from "../../scene/gui";
import { beginDrag, dropActionAt } from "../../scene/gui/drag-and-drop";
import type { Vector2 } from "../../variant";
import { dragValueOf, startScriptDrag } from "./drag-data";
import { controlAt, pagePointOf, pageToLocal } from "./page-places";
import { createElement } from "./painter";
import { runUserAction } from "./user-action";

/** Hears of each control that is to follow the pointer for a drag, with where the pointer is. */
export const dragPreviews = new Listeners<[preview: Control, from: Vector2]>();

/** Lets the controls in a frame start drags and take drops, until `signal` aborts. */
export function listenForDrags(frame: HTMLElement, signal: AbortSignal): void {
  let pressed: { target: EventTarget | null; at: Vector2 } | undefined;
  const press = (event: PointerEvent): void =>
    void (pressed = { target: event.target, at: pagePointOf(event) });

  const start = (event: DragEvent): void => {
    const { target, dataTransfer } = event;
    // A drag that a painting or a React element starts is its own.
    if (!(target instanceof Element && target.matches(".pz-control")) || !controlAt(target, frame)) return;
    const control = controlAt(pressed?.target ?? null, frame);
    const drag = control && beginDrag(control, pageToLocal(control).mul(pressed!.at));
    if (!drag || !dataTransfer) return event.preventDefault();
    startScriptDrag(dataTransfer, drag.data, drag.source);
    // The page would drag a picture of the whole control.
    dataTransfer.setDragImage(document.body.appendChild(blankImage()), 0, 0);
    if (drag.preview) dragPreviews.notify(drag.preview, pagePointOf(event));
  };

  const actionOf = (event: DragEvent): (() => void) | undefined => {
    const control = controlAt(event.target, frame);
    const data = event.dataTransfer && !event.defaultPrevented ? dragValueOf(event.dataTransfer) : undefined;
    if (!control || data === undefined) return undefined;
    const action = dropActionAt(control, pageToLocal(control).mul(pagePointOf(event)), data);
    if (action) event.preventDefault();
    return action;
  };
  const drop = (event: DragEvent): void => {
    const action = actionOf(event);
    if (action) runUserAction("Drop", action);
  };

  frame.addEventListener("pointerdown", press, { signal, capture: true });
  frame.addEventListener("dragstart", start, { signal });
  for (const type of ["dragenter", "dragover"] as const) frame.addEventListener(type, actionOf, { signal });
  frame.addEventListener("drop", drop, { signal });
}

function blankImage(): HTMLElement {
  const blank = createElement("div", "pz-control-no-drag-image");
  setTimeout(() => blank.remove());
  return blank;
}
