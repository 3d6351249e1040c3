import type { OpenedFolder } from "../backends/storage/protocol";
import type { Dispose } from "../core/listeners";
import type { RegistryLink } from "../project/registry-link";
import type { ScriptHost } from "../scripting/module-loader";
import type { ConfirmConversion } from "../project/older-files";

/** The questions that the editor must ask in the middle of something. */
export interface EditorPrompts {
  /** Where to save a scene that has no file yet. Undefined calls the save off. */
  chooseScenePath(suggested: string): Promise<string | undefined>;
  /** Whether to write over a file that changed on disk since it was read. */
  confirmOverwrite(path: string): Promise<boolean>;
  /** Whether to write Godot 3 files in today's format. */
  confirmConversion: ConfirmConversion;
}

/** What the editor needs from the page or process that runs it. */
export interface EditorHost extends ScriptHost {
  readonly prompts: EditorPrompts;
  /** False under `pozzo run`, where nothing of the editor's own state is written. */
  readonly hasWindow: boolean;
  /** Opens the editor anew. */
  restart(): void;
  /** Shows the user's settings folder in the file manager. Absent where there is no server to ask. */
  openSettingsFolder?(): Promise<OpenedFolder>;
  /** The registry of plugins. Absent where there is no server to ask. */
  readonly registry?: RegistryLink;
  /** Calls back at the next frame. */
  requestFrame(callback: () => void): Dispose;
  /** Settles when the views have caught up. */
  viewsSettled(): Promise<void>;
}
