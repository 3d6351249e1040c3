import type { LogMessage } from "../core/log";
import type { Scripts } from "../scripting/scripts";
import type { SourceLocation } from "../scripting/source-locations";
import type { KeepUserFile } from "./game-store";

/** What a game printed, or what went wrong in it. */
export interface GameMessage extends LogMessage {
  /** Where it came from, innermost first. */
  readonly trace: readonly SourceLocation[];
}

/** What a game needs from the page that it is in. */
export interface GameHost {
  /** The game fills it. */
  readonly element: HTMLElement;
  /** What earlier runs left in `user://`. */
  readonly userFiles: ReadonlyMap<string, Uint8Array>;
  readonly keepUserFile: KeepUserFile;
  /** Played in place of the main scene. */
  readonly scene?: string;
  /** Set in the editor's frame. */
  readonly isPreview?: boolean;
  /** Stands in for the plain class, where scripts can change while the game runs. */
  readonly Scripts?: typeof Scripts;
  /** Without it, messages go to the console. */
  report?(message: GameMessage): void;
  /** Called when the game has ended itself. */
  quit?(): void;
}
