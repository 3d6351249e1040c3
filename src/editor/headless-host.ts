import { refuseConversion } from "../project/older-files";
import { compile } from "../scripting/compiler/compile";
import * as pozzo from "../scripting/api";
import * as pozzoEditor from "./api";
import type { EditorHost } from "./editor-host";

const FRAME_MS = 1000 / 60;

/** A host with no window: scripts get an inert `window` and `document`, and no question can be asked. */
export function headlessHost(libraries: Record<string, object> = {}): EditorHost {
  const inertDocument = new EventTarget();
  const timers = { setTimeout, clearTimeout, setInterval, clearInterval };
  const frames = {
    requestAnimationFrame: (callback: (time: number) => void) =>
      setTimeout(() => callback(performance.now()), FRAME_MS),
    cancelAnimationFrame: clearTimeout,
  };
  return {
    compiler: { compile, isImmediate: true },
    libraries: { pozzo, "pozzo/editor": pozzoEditor, ...libraries },
    window: Object.assign(new EventTarget(), timers, frames, { document: inertDocument }),
    document: inertDocument,
    addStyle: () => () => undefined,
    prompts: {
      confirmConversion: refuseConversion,
      chooseScenePath: () =>
        Promise.reject(new Error("The scene has no file yet. Use EditorInterface.saveSceneAs.")),
      confirmOverwrite: (path) =>
        Promise.reject(new Error(`${path} changed on disk since it was opened, and was not saved.`)),
    },
    hasWindow: false,
    restart() {
      throw new Error("An editor with no window cannot restart.");
    },
    requestFrame(callback) {
      const timer = setTimeout(callback, FRAME_MS);
      return () => clearTimeout(timer);
    },
    viewsSettled: () => Promise.resolve(),
  };
}
