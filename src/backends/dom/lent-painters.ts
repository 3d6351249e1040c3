import type { Dispose } from "../../core/listeners";
import type { Control } from "../../scene/gui/control";
import type { Painter, Painting } from "./painter";

const lent = new Set<(control: Control) => Painting | undefined>();

/** Supplies the painter of a class that this layer cannot import, such as one of the editor's own controls. */
export function lendPainter<Kind extends Control>(kind: new () => Kind, paint: Painter<Kind>): Dispose {
  const start = (control: Control) => (control instanceof kind ? paint(control) : undefined);
  lent.add(start);
  return () => void lent.delete(start);
}

/** Starts painting a control, if a painter was lent for its class. */
export function startLentPainting(control: Control): Painting | undefined {
  for (const start of lent) {
    const painting = start(control);
    if (painting) return painting;
  }
  return undefined;
}
