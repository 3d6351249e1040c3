import type { SceneTree } from "../../core/scene-tree";
import { type ActionSettings, loadActions } from "../../project/input-actions";
import { Input, InputEventKey, InputEventMouseButton } from "../../scene/input";
import { forgetInput } from "../../scene/input/held-input";
import { sendInput, setInputTree } from "../../scene/input/send-input";
import type { Viewport } from "../../scene/viewport";
import { watchGamepads } from "./gamepads";
import { listenToKeys } from "./keyboard";
import { followMouseMode } from "./mouse-mode";
import { releasesOf } from "./page-route";
import { listenToPointers } from "./pointers";

/** A game's input, for as long as it runs. */
export interface GameInput {
  /** Reads what the page sends no events for. Call it before each frame. */
  poll(): void;
  /** While suspended, `Input` still knows what is down, but no node or control gets an event. */
  setSuspended(isSuspended: boolean): void;
  dispose(): void;
}

/**
 * Loads the project's actions, and gives a game the page's keys, mouse, touches and gamepads. Call it before any
 * script runs. `stage` shows the tree's root viewport, at any scale.
 */
export function startInput(tree: SceneTree, stage: HTMLElement, settings: ActionSettings): GameInput {
  const listening = new AbortController();
  const { signal } = listening;
  loadActions(settings);
  Input.emulateMouseFromTouch = settings.get("input_devices/pointing/emulate_mouse_from_touch") !== false;
  Input.emulateTouchFromMouse = settings.get("input_devices/pointing/emulate_touch_from_mouse") === true;
  setInputTree(tree);
  listenToKeys(signal);
  listenToPointers(tree.root as Viewport, stage, signal);
  followMouseMode(stage, signal);
  // The page is not told of what comes up while it has no focus.
  const letGo = (): void =>
    [...releasesOf(InputEventKey), ...releasesOf(InputEventMouseButton)].forEach(sendInput);
  addEventListener("blur", letGo, { signal });
  let isSuspended = false;
  const keepFromControls = (event: Event): void => {
    if (!isSuspended) return;
    event.stopPropagation();
    if (!(event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey))) event.preventDefault();
  };
  for (const type of ["keydown", "pointerdown", "pointermove", "click", "dblclick", "wheel"])
    addEventListener(type, keepFromControls, { signal, capture: true, passive: false });
  return {
    poll: watchGamepads(signal),
    setSuspended(value) {
      isSuspended = value;
      setInputTree(value ? undefined : tree);
    },
    dispose() {
      listening.abort();
      setInputTree(undefined);
      forgetInput();
    },
  };
}
