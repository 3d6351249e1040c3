import { Input, mouseModeChanges } from "../../scene/input/input";

/** Hides and locks the pointer as `Input.mouseMode` says, until `signal` aborts. */
export function followMouseMode(stage: HTMLElement, signal: AbortSignal): void {
  const style = document.head.appendChild(document.createElement("style"));
  const apply = async (mode = Input.mouseMode): Promise<void> => {
    style.textContent = mode === Input.MOUSE_MODE_HIDDEN ? "* { cursor: none !important }" : "";
    const isWanted = mode === Input.MOUSE_MODE_CAPTURED;
    if (isWanted === (document.pointerLockElement === stage)) return;
    try {
      await (isWanted ? stage.requestPointerLock() : document.exitPointerLock());
    } catch {
      // A browser locks the pointer only soon after a click or a key. The next click asks again.
    }
  };
  const stop = mouseModeChanges.add(() => void apply());
  addEventListener("pointerdown", () => void apply(), { signal, capture: true });
  // A lock arrives some time after it was asked for, when the game may no longer want it.
  document.addEventListener("pointerlockchange", () => document.pointerLockElement && void apply(), {
    signal,
  });
  signal.addEventListener("abort", () => {
    stop();
    void apply(Input.MOUSE_MODE_VISIBLE);
    style.remove();
  });
}
