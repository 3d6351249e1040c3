import type { float, int } from "../variant/variant-type";

let editorHint = false;

/** What `Engine` tells of the frames. Whoever runs them counts here. */
export const FRAME_COUNTS = { process: 0, physics: 0, isInPhysics: false, perSecond: 0 };

/** Facts about where code is running. */
export const Engine = {
  /** Multiplies every `delta`: 0.5 is slow motion. */
  timeScale: 1 as float,
  /** How often `_physicsProcess` is called. */
  physicsTicksPerSecond: 60 as int,
  /** True in the editor and under `pozzo run`; false in a game. */
  isEditorHint: (): boolean => editorHint,
  /** How many frames there have been. */
  getProcessFrames: (): int => FRAME_COUNTS.process,
  /** How many physics steps there have been. */
  getPhysicsFrames: (): int => FRAME_COUNTS.physics,
  /** Whether a physics step is running now. */
  isInPhysicsFrame: (): boolean => FRAME_COUNTS.isInPhysics,
  /** How many frames a game drew in the last second. */
  getFramesPerSecond: (): float => FRAME_COUNTS.perSecond,
};

/** The clock, which goes on while a game is paused. */
export const Time = {
  /** The milliseconds since the page or process started. */
  getTicksMsec: (): int => Math.floor(performance.now()),
  /** The microseconds since then. */
  getTicksUsec: (): int => Math.floor(performance.now() * 1000),
  /** The seconds since 1970 began. */
  getUnixTimeFromSystem: (): float => Date.now() / 1000,
};

/** Says whether this page or process is an editor. */
export function setEditorHint(isEditor: boolean): void {
  editorHint = isEditor;
}
