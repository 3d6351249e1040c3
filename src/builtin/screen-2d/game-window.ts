import { subtreeOf } from "../../core/node-state";
import type { SubViewport } from "../../scene";
import { invalidateBranch } from "../../scene/gui/layout";
import { FRAMING, type Framing, framingOf, isControl, layoutParentOf } from "../../scene/gui/layout-state";
import type { TextMetrics } from "../../scene/gui/text-metrics";
import type { Vector2 } from "../../variant";

const GAME_FONT_SIZE = 16;

/** Has the controls of an edited scene laid out as they would be in a game's window of some size. */
export function layOutAsInGame(holder: SubViewport, size: Vector2, metrics: TextMetrics): void {
  const before = framingOf(holder);
  if (before?.size.equals(size) && before.metrics === metrics) return;
  const framing: Framing = {
    size,
    metrics,
    fontSize: GAME_FONT_SIZE,
    slotOf: () => undefined,
    contentChanged() {},
  };
  Object.assign(holder, { [FRAMING]: framing });
  for (const node of subtreeOf(holder)) if (isControl(node) && !layoutParentOf(node)) invalidateBranch(node);
}
