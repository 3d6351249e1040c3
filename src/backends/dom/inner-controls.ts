import { onChange } from "../../core/changes";
import type { Control } from "../../scene/gui/control";
import { focusChanges } from "../../scene/gui/focus";
import { repaints } from "../../scene/gui/layout-state";

const outers = new WeakMap<object, Control>();

function repaintOuter(inner: object): void {
  const outer = outers.get(inner);
  if (outer) repaints.notify(outer);
}

onChange(({ object }) => repaintOuter(object));
repaints.add(repaintOuter);
focusChanges.add(repaintOuter);

/** Has a control painted again whenever one that it paints inside itself, and is not its child, changes. */
export function paintAsPartOf(inner: Control, outer: Control): void {
  outers.set(inner, outer);
}
