import type { Compiled } from "./compiled";

/** All that a game runs from. */
export interface GamePack {
  /** Each file's content, by its `res://` path. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The code of the scripts among them. */
  readonly scripts: ReadonlyMap<string, Compiled>;
}
