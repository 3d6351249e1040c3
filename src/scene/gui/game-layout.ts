import { subtreeOf } from "../../core/node-state";
import type { Viewport } from "../viewport";
import { invalidateBranch } from "./layout";
import { FRAMING, type Framing, framingOf, isControl, layoutParentOf } from "./layout-state";
import type { TextMetrics } from "./text-metrics";
import type { Vector2 } from "../../variant";

/** The size of text that no theme gives one, in a game. */
export const GAME_FONT_SIZE = 16;

/** Has the controls below a viewport laid out as in a game's window of some size. */
export function layOutAsInGame(holder: Viewport, size: Vector2, metrics: TextMetrics): void {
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
