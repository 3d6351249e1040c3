import { onChange } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import { reportFault } from "../../core/owner";
import { redraws } from "../../scene/2d/drawing";
import { focusChanges } from "../../scene/gui/focus";
import { repaints } from "../../scene/gui/layout-state";
import { trackViewWork } from "../pending-work";
import type { ViewTree } from "./view-tree";

/** A paint can change sizes, by measuring content or adding a scroll bar. After these rounds the page gets a turn. */
const MAX_ROUNDS = 8;
const FRAME_TIME = 16;

export interface PaintLoop {
  /** Has a round run once the running code has finished. */
  schedule(): void;
  stop: Dispose;
}

/** Marks the views of whatever changes, and runs `paintRound` until none is marked and nothing `isStale`. */
export function startPaintLoop(views: ViewTree, paintRound: () => void, isStale = () => false): PaintLoop {
  let isScheduled = false;
  let isStopped = false;

  const paint = (): void => {
    let isSettled = isStopped;
    try {
      for (let round = 0; round < MAX_ROUNDS && !isSettled; round++) {
        paintRound();
        isSettled = isStopped || (!views.hasMarks && !isStale());
      }
    } finally {
      isScheduled = false;
    }
    if (!isSettled) schedule(new Promise((done) => setTimeout(done, FRAME_TIME)));
  };

  const schedule = (after: Promise<unknown> = Promise.resolve()): void => {
    if (isScheduled) return;
    isScheduled = true;
    trackViewWork(after.then(paint).catch(reportFault));
  };

  const mark = (object: object): void => {
    if (views.mark(object)) schedule();
  };
  const stops = [
    onChange(({ object }) => mark(object)),
    repaints.add(mark),
    focusChanges.add(mark),
    redraws.add(mark),
  ];

  return {
    schedule: () => schedule(),
    stop() {
      isStopped = true;
      for (const stop of stops) stop();
    },
  };
}
