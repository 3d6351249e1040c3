import { derive, isEditing } from "./changes";
import { guarded, type Owner, reportFault } from "./owner";

/** Calls that keep deferring more calls would hang the page, so a flush gives up after this many rounds. */
const MAX_ROUNDS = 1000;
let queue: [action: () => unknown, owner?: Owner][] = [];

/** Runs an action once the code that is running now has finished. What a setter or `_ready` defers is derived, as its own changes are. */
export function defer(action: () => unknown, owner?: Owner): void {
  if (queue.push([isEditing() ? action : () => derive(action), owner]) === 1) queueMicrotask(flushDeferred);
}

/** Runs all that is deferred, now. */
export function flushDeferred(): void {
  for (let round = 0; queue.length; round++) {
    const calls = queue;
    queue = [];
    if (round === MAX_ROUNDS) {
      return reportFault(
        new Error("Deferred calls kept deferring more calls, and were stopped."),
        calls[0][1],
      );
    }
    for (const [action, owner] of calls) if (!owner?.isDisposed) guarded(owner, action);
  }
}
