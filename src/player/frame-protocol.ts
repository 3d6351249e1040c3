import type { GamePack } from "../scripting/game-pack";
import type { GameMessage } from "./game-host";

/** What the editor gives the frame to play. */
export interface PlayRequest {
  readonly pack: GamePack;
  readonly scene: string;
  readonly userFiles: ReadonlyMap<string, Uint8Array>;
  /** The shortcuts that control Play, even while the game has the focus. */
  readonly keys: readonly string[];
}

/** From the editor to a game that it plays. */
export type ToGame =
  | { type: "suspend"; isSuspended: boolean }
  | { type: "step" }
  | { type: "keys"; keys: readonly string[] }
  | { type: "shapes"; isShown: boolean }
  | { type: "update"; changed: GamePack };

/** From the game. Its scripts can forge these, so the editor trusts none. */
export type FromGame =
  | { type: "started" }
  | { type: "message"; message: GameMessage }
  | { type: "keep"; name: string; bytes: Uint8Array | null }
  | { type: "key"; key: string }
  | { type: "ended" };
