import { connectionsOf, emit } from "../../core/connections";
import { pushWarning } from "../../core/log";
import { Node } from "../../core/node";
import { STATE } from "../../core/object-state";
import { callVirtual, hasVirtual } from "../../core/user-code";
import { Rect2, Vector2 } from "../../variant";
import { type InputEvent, InputEventMouse, InputEventMouseButton } from "../input";
import { MOUSE_BUTTON_WHEEL_RIGHT, MOUSE_BUTTON_WHEEL_UP } from "../input";
import { isCurrentEventAccepted, sendingEvent } from "../input/handled";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";
import { isControl, layoutParentOf } from "./layout-state";

/** Whether a script would hear a control's events. */
export function hearsInput(control: Control): boolean {
  return hasVirtual(control, "_guiInput") || connectionsOf(control, "gui_input").length > 0;
}

/** The controls that the pointer reaches from one, nearest first, as their mouse filters allow. */
export function pointerChainOf(control: Control, isWheel = false): Control[] {
  const chain: Control[] = [];
  for (let at: Control | null = control; at; at = layoutParentOf(at)) {
    if (at.mouseFilter === ControlConstants.MOUSE_FILTER_IGNORE || at[STATE].freed) continue;
    chain.push(at);
    if (at.mouseFilter === ControlConstants.MOUSE_FILTER_STOP && !(isWheel && at.mouseForcePassScrollEvents))
      break;
  }
  return chain;
}

/** As `pointerChainOf`, each with a point of the first in its own coordinates. */
export function pointsAlong(control: Control, point: Vector2): [Control, Vector2][] {
  const chain = pointerChainOf(control);
  const points: [Control, Vector2][] = [];
  for (let at: Control | null = control; at && points.length < chain.length; at = layoutParentOf(at)) {
    if (chain.includes(at)) points.push([at, point]);
    point = at.getTransform().mul(point);
  }
  return points;
}

/** Gives an event to a control and, if it is the mouse's, to those above. Returns whether one accepted it. */
export function sendGuiInput(control: Control, event: InputEvent): boolean {
  return sendingEvent(() => {
    const chain = event instanceof InputEventMouse ? pointerChainOf(control, isWheelTurn(event)) : [control];
    for (
      let at: Control | null = control;
      at && chain.length && !isCurrentEventAccepted();
      at = layoutParentOf(at)
    ) {
      if (at === chain[0]) {
        chain.shift();
        emit(at, "gui_input", event);
        if (!isCurrentEventAccepted()) callVirtual(at, "_guiInput", event);
      }
      if (chain.length && event instanceof InputEventMouse) event = event.xformedBy(at.getTransform());
    }
  });
}

/** The tooltip for a point of a control: its own, or else that of one that the pointer passes on to. */
export function tooltipAt(control: Control, point: Vector2): string {
  for (const [at, local] of pointsAlong(control, point)) {
    const text = at.getTooltip(local);
    if (text) return text;
  }
  return "";
}

/** The control that a script makes in place of `tooltipAt`'s text, if one does. The caller frees it. */
export function customTooltipAt(control: Control, point: Vector2): Control | undefined {
  for (const [at, local] of pointsAlong(control, point)) {
    const text = at.getTooltip(local);
    const made: unknown = callVirtual(at, "_makeCustomTooltip", text);
    if (made instanceof Node && isControl(made) && !made[STATE].freed && !made.getParent()) return made;
    if (made) pushWarning(`_makeCustomTooltip of "${at.name}" must give a new Control, or null.`);
    if (text) break;
  }
  return undefined;
}

/** Whether a point of a control's rectangle is one that its `_hasPoint` leaves out. */
export function isHoleAt(control: Control, point: Vector2): boolean {
  if (!hasVirtual(control, "_hasPoint") || !new Rect2(Vector2.ZERO, control.size).hasPoint(point))
    return false;
  return !callVirtual(control, "_hasPoint", point);
}

function isWheelTurn(event: InputEvent): boolean {
  const button = event instanceof InputEventMouseButton ? event.buttonIndex : 0;
  return button >= MOUSE_BUTTON_WHEEL_UP && button <= MOUSE_BUTTON_WHEEL_RIGHT;
}
