import { defer } from "../../core/deferred";
import { Listeners } from "../../core/listeners";
import { messageOf } from "../../format/problem";
import { copyValue, sameValue } from "../../format/value-types";
import { writeValue } from "../../format/write-value";
import type { FileStore } from "../../project/file-store";
import { timeLimit } from "../../scripting/loop-guard";
import {
  BUILT_IN_SETTINGS,
  OLD_NAMES,
  type SettingInfo,
  THEME,
  THEME_COLORS,
  TIME_LIMIT,
} from "./built-in-settings";
import { Keymap } from "../shortcuts/keymap";
import { EditorSettings } from "./editor-settings";
import { SharedConfigFile } from "./shared-config-file";

const SECTION = "settings";

/** The user's editor settings, which all projects share. Scripts reach them through `forScripts`. */
export class UserSettings {
  /** Notified at once when a value or a declaration changes. */
  readonly changed = new Listeners();
  readonly forScripts: EditorSettings = new EditorSettings(this);
  /** What plugins remember about this project, on this machine. */
  readonly metadata: SharedConfigFile;
  readonly keymap: Keymap;
  /** The settings that the next `settings_changed`, or the present one, is about. */
  readonly changedNames = new Set<string>();
  readonly #file: SharedConfigFile;
  readonly #infos = new Map(BUILT_IN_SETTINGS);
  #seen: Map<string, unknown>;
  #loading: Promise<unknown> | undefined;
  #isSignalDue = false;

  constructor(store: FileStore, warn: (message: string) => void) {
    this.#file = new SharedConfigFile(store, "config://editor_settings.cfg", warn);
    this.metadata = new SharedConfigFile(store, "res://.pozzo/project_metadata.cfg", warn);
    this.keymap = new Keymap(this.#file);
    this.#seen = this.#values();
    this.#file.changed.add(() => this.#noteChanges());
  }

  /** Reads the files, the first time that it is called. */
  load(): Promise<unknown> {
    return (this.#loading ??= this.refresh());
  }

  /** Takes in what other editors have changed. */
  refresh(): Promise<unknown> {
    return Promise.all([this.#file.refresh(), this.metadata.refresh()]);
  }

  /** Settles when every change so far has been written. */
  get written(): Promise<unknown> {
    return Promise.all([this.#file.settled, this.metadata.settled]);
  }

  /** The settings that can be edited, the built-in ones first. */
  get names(): string[] {
    const all = new Set([...this.#infos.keys(), ...this.#file.keys(SECTION)]);
    return [...all].filter(
      (name) => !THEME_COLORS.has(name) && !OLD_NAMES.has(name) && this.get(name) !== undefined,
    );
  }

  infoOf(name: string): SettingInfo {
    return this.#infos.get(name) ?? {};
  }

  /** A setting's value, or undefined. A built-in one that the file has spoiled gives its initial value. */
  get(name: string): unknown {
    if (OLD_NAMES.has(name)) return this.get(OLD_NAMES.get(name)!);
    const colors = THEME_COLORS.get(name);
    if (colors) return colors[String(this.get(THEME))];
    const [oldName = name] = [...OLD_NAMES].find(([, present]) => present === name) ?? [];
    const stored = this.#file.get(SECTION, name) ?? this.#file.get(SECTION, oldName);
    const { takes, initial } = this.infoOf(name);
    return takes && !takes.test(stored) ? initial : (stored ?? undefined);
  }

  /** Changes a setting. Null removes it, or gives a built-in one its initial value. */
  set(name: string, value: unknown): void {
    if (OLD_NAMES.has(name)) return this.set(OLD_NAMES.get(name)!, value);
    checkSetting(name, value);
    const { takes, initial } = this.infoOf(name);
    if (takes && value !== null && !takes.test(value))
      throw new TypeError(`The setting "${name}" takes ${takes.words}, not ${writeValue(value)}.`);
    for (const [old, present] of OLD_NAMES) if (present === name) this.#file.set(SECTION, old, null);
    this.#file.set(SECTION, name, takes && value === initial ? null : value);
  }

  /** Adds to what is known of a plugin's setting. */
  declare(name: string, info: SettingInfo): void {
    checkSetting(name, info.initial);
    if (BUILT_IN_SETTINGS.has(name)) throw new Error(`"${name}" is built in, and cannot be declared anew.`);
    this.#infos.set(name, {
      ...this.infoOf(name),
      ...info,
      ...("initial" in info && { initial: copyValue(info.initial) }),
    });
    this.changed.notify();
  }

  /** Has `settings_changed` emitted for a setting, once the running code has finished. */
  markChanged(name: string): void {
    if (!this.#isSignalDue) {
      this.#isSignalDue = true;
      defer(() => this.#emit());
    }
    this.changedNames.add(name);
  }

  #emit(): void {
    this.#isSignalDue = false;
    this.forScripts.settingsChanged.emit();
    // A receiver that changes a setting has asked for another emission, which must still find its name.
    if (!this.#isSignalDue) this.changedNames.clear();
  }

  #values(): Map<string, unknown> {
    return new Map([...this.names, ...THEME_COLORS.keys()].map((name) => [name, this.get(name)]));
  }

  #noteChanges(): void {
    const [before, after] = [this.#seen, this.#values()];
    this.#seen = after;
    for (const name of new Set([...before.keys(), ...after.keys()])) {
      if (sameValue(before.get(name), after.get(name))) continue;
      if (name === TIME_LIMIT) timeLimit.seconds = Number(after.get(name));
      this.markChanged(name);
    }
    this.changed.notify();
  }
}

function checkSetting(name: string, value: unknown): void {
  if (typeof name !== "string" || !name.trim())
    throw new TypeError('A setting needs a name, such as "my_plugin/grid/size".');
  if (THEME_COLORS.has(name)) throw new Error(`"${name}" follows the theme. Set "${THEME}" instead.`);
  try {
    writeValue(value);
  } catch (cause) {
    throw new TypeError(`The setting "${name}" takes only plain values. ${messageOf(cause)}`, { cause });
  }
}
