import type { Dispose } from "../core/listeners";
import { PROCESSING } from "../core/node-lifecycle";
import type { SceneTree } from "../core/scene-tree";
import type { EditorHost } from "./editor-host";

/** Gives a tree frames for as long as something in it wants them, and none when it is idle. */
export function runFrames(tree: SceneTree, host: EditorHost): Dispose {
  const processing = tree[PROCESSING];
  let cancel: Dispose | undefined;
  const schedule = (since: number): void => {
    cancel = host.requestFrame(() => {
      const now = performance.now();
      processing.step((now - since) / 1000);
      if (processing.isBusy) schedule(now);
      else cancel = undefined;
    });
  };
  const stopWaking = processing.woken.add(() => cancel ?? schedule(performance.now()));
  return () => {
    stopWaking();
    cancel?.();
  };
}
