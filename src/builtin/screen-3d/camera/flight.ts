import type { Dispose } from "../../../core/listeners";
import { clampf, Vector3 } from "../../../variant";
import type { Workspace } from "../workspace";
import { flown } from "./orbit";

/** By the keys' places, so that they lie together on any layout. */
const DIRECTIONS = new Map([
  ["KeyW", Vector3.FORWARD],
  ["KeyS", Vector3.BACK],
  ["KeyA", Vector3.LEFT],
  ["KeyD", Vector3.RIGHT],
  ["KeyQ", Vector3.DOWN],
  ["KeyE", Vector3.UP],
]);
const BOOST = 3;
/** A slow frame must not throw the camera across the level. */
const MAX_STEP_SECONDS = 0.1;

/** Moves the camera by the keys that are held. Its speed follows the zoom, so that it suits a room and a valley alike. */
export class Flight {
  readonly #workspace: Workspace;
  readonly #held = new Set<string>();
  #pace = 1;
  #boost = 1;
  #cancel: Dispose | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** Takes a key going down or up. */
  key({ code, type, shiftKey, altKey }: KeyboardEvent): void {
    this.#boost = shiftKey ? BOOST : altKey ? 1 / BOOST : 1;
    if (type === "keyup") this.#held.delete(code);
    else if (DIRECTIONS.has(code)) this.#held.add(code);
    if (this.#held.size && !this.#cancel) this.#schedule(performance.now());
  }

  /** Multiplies the speed, for this flight and the next. Gives it in metres a second. */
  hasten(factor: number): number {
    this.#pace = clampf(this.#pace * factor, 0.02, 50);
    return this.#pace * this.#workspace.orbit.distance;
  }

  land(): void {
    this.#held.clear();
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #schedule(since: number): void {
    const workspace = this.#workspace;
    this.#cancel = workspace.editor.host.requestFrame(() => {
      if (!this.#held.size) return this.land();
      const now = performance.now();
      const heading = [...this.#held].reduce((sum, code) => sum.add(DIRECTIONS.get(code)!), Vector3.ZERO);
      const seconds = Math.min((now - since) / 1000, MAX_STEP_SECONDS);
      const metres = workspace.orbit.distance * this.#pace * this.#boost * seconds;
      workspace.orbit = flown(workspace.orbit, heading.normalized().mul(metres));
      this.#schedule(now);
    });
  }
}
