import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import type { NodePath } from "../../variant";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";
import { isControl, layoutParentOf } from "./layout-state";

/** The control at a focus path, if it can take the focus now. */
export function focusTargetAt(control: Control, path: NodePath): Control | null {
  const target: Node | null = path ? control.getNodeOrNull(path) : null;
  return isControl(target) && target.focusMode !== ControlConstants.FOCUS_NONE && target.isVisibleInTree()
    ? target
    : null;
}

/** The control that is a step on or back in the tree's order, among those that Tab reaches. It goes round. */
export function focusAfter(control: Control, step: 1 | -1): Control | null {
  let top = control;
  for (let at: Control | null = control; at; at = layoutParentOf(at)) top = at;
  const order = branchOf(top);
  if (step < 0) order.reverse();
  const next = order.indexOf(control) + 1;
  const round = [...order.slice(next), ...order.slice(0, next)];
  return round.find((it) => isTabStop(it) && it.isVisibleInTree()) ?? null;
}

/** Whether Tab reaches a control. */
export function isTabStop(control: Control): boolean {
  if (control.focusMode === ControlConstants.FOCUS_ACCESSIBILITY) return control.isClass("BaseButton");
  return control.focusMode === ControlConstants.FOCUS_ALL;
}

function branchOf(control: Control): Control[] {
  return [control, ...childrenOf(control).filter(isControl).filter(layoutParentOf).flatMap(branchOf)];
}
