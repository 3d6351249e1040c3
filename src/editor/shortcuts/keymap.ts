import { tidyShortcut } from "../../backends/input/shortcut-text";
import type { Listeners } from "../../core/listeners";
import type { Command } from "../extension-points";
import type { SharedConfigFile } from "../settings/shared-config-file";

const SECTION = "shortcuts";

type Bindable = Pick<Command, "id" | "shortcuts">;

/** Each command's keys: those that the user chose, or else its own. Only the choices are stored, by command id. */
export class Keymap {
  /** Notified when keys may have changed, here or in another editor. */
  readonly changed: Listeners;
  readonly #file: SharedConfigFile;

  constructor(file: SharedConfigFile) {
    this.#file = file;
    this.changed = file.changed;
  }

  of(command: Bindable): string[] {
    const stored = this.#file.get(SECTION, command.id);
    return Array.isArray(stored) ? tidyAll(stored) : this.defaultsOf(command);
  }

  defaultsOf({ shortcuts }: Bindable): string[] {
    return Array.isArray(shortcuts) ? tidyAll(shortcuts) : [];
  }

  isChanged(command: Bindable): boolean {
    return String(this.of(command)) !== String(this.defaultsOf(command));
  }

  /** An empty list leaves the command with no key. */
  set(command: Bindable, shortcuts: readonly string[]): void {
    const keys = tidyAll(shortcuts);
    this.#file.set(SECTION, command.id, String(keys) === String(this.defaultsOf(command)) ? null : keys);
  }

  reset({ id }: Bindable): void {
    this.#file.set(SECTION, id, null);
  }

  /** Forgets every choice, those for plugins that are off too. */
  resetAll(): void {
    for (const id of this.#file.keys(SECTION)) this.reset({ id });
  }
}

function tidyAll(shortcuts: readonly unknown[]): string[] {
  return [...new Set(shortcuts.flatMap((it) => (it && typeof it === "string" ? tidyShortcut(it) : [])))];
}
