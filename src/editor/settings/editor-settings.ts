import { engineClass } from "../../core/declare";
import { Resource } from "../../core/resource";
import { Signal } from "../../core/signal";
import { TYPE_NAMES } from "../../format/value-types";
import type { int, VariantType } from "../../variant/variant-type";
import type { UserSettings } from "./user-settings";

/** Tells the Editor Settings dialog which field a setting gets. */
export interface SettingDeclaration {
  name: string;
  /** A `TYPE_*` constant. */
  type: int;
  /** A `PROPERTY_HINT_*` constant, which `hintString` details. */
  hint?: int;
  hintString?: string;
  /** The same as `hintString`, in Godot's spelling. */
  hint_string?: string;
  /** Shown below the field. Pozzo's own addition. */
  description?: string;
}

/** The user's settings, which all projects share. Get it from `EditorInterface.getEditorSettings()`. */
@engineClass({ abstract: true })
export class EditorSettings extends Resource {
  readonly #settings: UserSettings;

  constructor(settings: UserSettings) {
    super();
    this.#settings = settings;
  }

  /** Emitted once after a batch of changes, when the running code has finished. */
  get settingsChanged(): Signal {
    return new Signal(this, "settings_changed");
  }

  /** A setting's value, or null. An array or a `Map` is a copy. */
  getSetting<Value = unknown>(name: string): Value {
    return (this.#settings.get(name) ?? null) as Value;
  }

  /** Changes or makes a setting, and saves it. Null erases it. Objects cannot be stored. */
  setSetting(name: string, value: unknown): void {
    this.#settings.set(name, value ?? null);
  }

  /** Whether a setting has a value. */
  hasSetting(name: string): boolean {
    return this.#settings.get(name) !== undefined;
  }

  /** Removes a setting. A built-in one gets its initial value back. */
  erase(name: string): void {
    this.#settings.set(name, null);
  }

  /** Names the value that Revert gives. The setting takes it now if it has none, or with `updateCurrent`. */
  setInitialValue(name: string, value: unknown, updateCurrent = false): void {
    this.#settings.declare(name, { initial: value });
    if (updateCurrent || !this.hasSetting(name)) this.setSetting(name, value);
  }

  /** Gives a setting its type and hint, which choose its field in the dialog. */
  addPropertyInfo(info: SettingDeclaration | Map<string, unknown>): void {
    const given: Partial<SettingDeclaration> = info instanceof Map ? Object.fromEntries(info) : { ...info };
    const { name = "", type = -1 } = given;
    if (!Number.isInteger(type) || !TYPE_NAMES[type])
      throw new TypeError(`addPropertyInfo needs a name and a TYPE_* type, and the type is ${given.type}.`);
    this.#settings.declare(name, {
      type: type as VariantType,
      hint: Number(given.hint ?? 0),
      hintString: String(given.hintString ?? given.hint_string ?? ""),
      description: String(given.description ?? ""),
    });
  }

  /** The settings that changed. Ask while `settingsChanged` is being emitted. */
  getChangedSettings(): string[] {
    return [...this.#settings.changedNames];
  }

  /** Whether one of `getChangedSettings()` begins with `prefix`. */
  checkChangedSettingsInGroup(prefix: string): boolean {
    return this.getChangedSettings().some((name) => name.startsWith(prefix));
  }

  /** Has `settingsChanged` emitted for a setting, whether or not its value changed. */
  markSettingChanged(name: string): void {
    this.#settings.markChanged(name);
  }

  /** A value that `setProjectMetadata` stored, or `fallback`. */
  getProjectMetadata<Value = unknown>(section: string, key: string, fallback?: Value): Value {
    return (this.#settings.metadata.get(section, key) ?? fallback ?? null) as Value;
  }

  /** Stores a value for this project, in its `.pozzo/` folder. Null removes it. */
  setProjectMetadata(section: string, key: string, value: unknown): void {
    if (!section || !key) throw new TypeError("setProjectMetadata needs a section and a key.");
    this.#settings.metadata.set(section, key, value ?? null);
  }

  /** As `getSetting`. */
  override get(name: string): unknown {
    return this.#settings.get(name) ?? super.get(name);
  }

  /** As `setSetting`. */
  override set(name: string, value: unknown): void {
    this.setSetting(name, value);
  }
}
