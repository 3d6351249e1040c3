import { useLayoutEffect, useState } from "react";
import { trackViewWork } from "../../backends/pending-work";
import { derive, onChange } from "../../core/changes";
import type { Node } from "../../core/node";
import { faults } from "../../core/owner";
import { sameValue } from "../../format/value-types";

/** A node's configuration warnings. They are asked for again when it or its children change, and never during a render. */
export function useWarnings(node: Node): readonly string[] {
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  useLayoutEffect(() => {
    let state: "current" | "due" | "failed" | "gone" = "current";
    const ask = (): void => {
      if (state === "gone") return;
      const faultsBefore = faults.version;
      const found = derive(() => node.getConfigurationWarnings());
      state = faults.version === faultsBefore ? "current" : "failed";
      setWarnings((old) => (sameValue(old, found) ? old : found));
    };
    const stop = onChange(({ kind, object }) => {
      // A script that has failed is asked again when it is reloaded, and not at each frame that moves its node.
      if (object !== node || state === "due" || (state === "failed" && kind === "property")) return;
      state = "due";
      trackViewWork(Promise.resolve().then(ask));
    });
    ask();
    return () => {
      state = "gone";
      stop();
    };
  }, [node]);
  return warnings;
}
