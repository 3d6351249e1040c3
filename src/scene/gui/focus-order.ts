import type { Node } from "../../core/node";
import { childrenOf, NODE, subtreeOf } from "../../core/node-state";
import { type NodePath, Rect2, Vector2 } from "../../variant";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";
import { isControl, layoutParentOf } from "./layout-state";

/** A control that is straight ahead is preferred to one that is nearer but off to a side. */
const SIDEWAYS_COST = 3;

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

/** The nearest control of the same window that lies towards a `SIDE_*`, among those that Tab reaches. */
export function focusTowards(control: Control, side: number): Control | null {
  const [along, across] = side % 2 ? (["y", "x"] as const) : (["x", "y"] as const);
  const sense = side < 2 ? -1 : 1;
  const [own, window] = [rectOf(control), windowOf(control)];
  let nearest: { control: Control; cost: number } | undefined;
  for (const other of subtreeOf(window)) {
    if (!isControl(other) || !isTabStop(other) || other === control || other.get("disabled")) continue;
    if (!other.isVisibleInTree() || windowOf(other) !== window) continue;
    const rect = rectOf(other);
    const apart = rect.getCenter().sub(own.getCenter());
    const gap = apart.abs().sub(rect.size.add(own.size).div(2));
    // It may overlap a little, but not stand beside.
    if (apart[along] * sense <= 0 || gap[along] < -Math.min(rect.size[along], own.size[along]) / 2) continue;
    const cost = gap[along] + Math.max(gap[across], 0) * SIDEWAYS_COST + Math.abs(apart[across]) / 1000;
    if (!nearest || cost < nearest.cost) nearest = { control: other, cost };
  }
  return nearest?.control ?? null;
}

function rectOf(control: Control): Rect2 {
  return control.getGlobalTransformWithCanvas().mul(new Rect2(Vector2.ZERO, control.size));
}

function windowOf(node: Node): Node {
  const { parent } = node[NODE];
  return parent && !node.isClass("Viewport") ? windowOf(parent) : node;
}

/** Whether Tab reaches a control. */
export function isTabStop(control: Control): boolean {
  if (control.focusMode === ControlConstants.FOCUS_ACCESSIBILITY) return control.isClass("BaseButton");
  return control.focusMode === ControlConstants.FOCUS_ALL;
}

function branchOf(control: Control): Control[] {
  return [control, ...childrenOf(control).filter(isControl).filter(layoutParentOf).flatMap(branchOf)];
}
