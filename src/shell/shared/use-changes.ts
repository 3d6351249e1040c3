import { useEffect, useReducer, useSyncExternalStore } from "react";
import { trackViewWork } from "../../backends/pending-work";
import { type Change, onChange } from "../../core/changes";
import type { Listeners } from "../../core/listeners";

/** Renders again whenever `listeners` are notified. The result changes each time, for use as a memo's key. */
export function useListeners(
  listeners: Pick<Listeners<never[]>, "version"> & { add(callback: () => void): () => void },
): number {
  return useSyncExternalStore(listeners.add, () => listeners.version);
}

/** Renders again, once for each batch of changes to objects that `matters` picks. Memoise `matters`. */
export function useChanges(matters: (change: Change) => boolean): number {
  const [version, bump] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    let isDue = false;
    return onChange((change) => {
      if (isDue || !matters(change)) return;
      isDue = true;
      trackViewWork(
        Promise.resolve().then(() => {
          isDue = false;
          bump();
        }),
      );
    });
  }, [matters]);
  return version;
}
