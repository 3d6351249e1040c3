import { Engine } from "../core/engine";
import { Listeners } from "../core/listeners";
import type { Owner } from "../core/owner";
import { ConfigText } from "../format/config-text";
import { FileError } from "../format/problem";
import { sameValue } from "../format/value-types";
import type { Spelling } from "../format/write-value";
import { Color, Vector2, Vector3 } from "../variant";
import type { FileIndex } from "./file-index";
import {
  type ConfirmConversion,
  type Conversion,
  conversionOf,
  isOlder,
  refuseConversion,
  upToDate,
} from "./older-files";
import { TEMPLATES_FOLDER, TEMPLATES_SETTING, templateFolderOf } from "./template-folder";
import type { ValueDescription } from "./value-description";

/** Where a project's settings are. */
export const SETTINGS_PATH = "res://project.godot";

/** Godot's defaults for the settings that Pozzo reads. A file leaves out a setting that has its default. */
const DEFAULTS = new Map<string, unknown>([
  ["application/config/name", ""],
  ["application/config/description", ""],
  ["application/config/icon", ""],
  ["application/run/main_scene", ""],
  ["display/window/size/viewport_width", 1152],
  ["display/window/size/viewport_height", 648],
  ["display/window/size/resizable", true],
  ["display/window/stretch/mode", "disabled"],
  ["display/window/stretch/aspect", "keep"],
  ["display/window/stretch/scale", 1],
  ["display/window/stretch/scale_mode", "fractional"],
  ["input_devices/pointing/emulate_mouse_from_touch", true],
  ["input_devices/pointing/emulate_touch_from_mouse", false],
  ["physics/common/physics_ticks_per_second", 60],
  ["physics/2d/default_gravity", 980],
  ["physics/2d/default_gravity_vector", Vector2.DOWN],
  ["physics/2d/default_linear_damp", 0.1],
  ["physics/2d/default_angular_damp", 1],
  ["physics/3d/default_gravity", 9.8],
  ["physics/3d/default_gravity_vector", Vector3.DOWN],
  ["physics/3d/default_linear_damp", 0.1],
  ["physics/3d/default_angular_damp", 0.1],
  [TEMPLATES_SETTING, `res://${TEMPLATES_FOLDER}`],
  ["rendering/anti_aliasing/quality/msaa_2d", 0],
  ["rendering/textures/canvas_textures/default_texture_filter", 1],
  ["rendering/textures/canvas_textures/default_texture_repeat", 0],
  ["rendering/environment/defaults/default_clear_color", new Color(0.3, 0.3, 0.3)],
]);

/** The settings in project.godot, named as `section/key`. */
export class Settings {
  readonly changed = new Listeners();
  /** Set while the file is broken. The last good values then stay, and nothing is written. */
  error: FileError | undefined;
  /** Asked before a Godot 3 file is first written. */
  confirmConversion: ConfirmConversion = refuseConversion;
  readonly #files: FileIndex;
  /** Set while the file is Godot 3's, and the user has not agreed to convert it. */
  #conversion: Conversion | undefined;
  /** The Godot 3 text that the user has agreed to convert. */
  #agreed: string | undefined;
  #question: Promise<boolean> | undefined;
  #config = new ConfigText({ path: SETTINGS_PATH, text: "config_version=5\n" });
  #writing: Promise<unknown> = Promise.resolve();
  #unwritten = 0;
  /** What scripts have set and not saved. Null removes. */
  readonly #unsaved = new Map<string, unknown>();
  readonly #declarations = new Set<{ facts: ValueDescription; owner?: Owner }>();

  constructor(files: FileIndex) {
    this.#files = files;
    this.changed.add(() => (files.templateFolder = templateFolderOf(this.get(TEMPLATES_SETTING))));
    this.#read();
    files.changed.add(({ changed }) => {
      if (!this.#unwritten && changed.some(({ path }) => path === SETTINGS_PATH)) this.#read();
    });
  }

  /** A setting's value, else its default, else undefined. */
  get(name: string): unknown {
    const own = this.#unsaved.has(name) ? this.#unsaved.get(name) : this.#config.get(...split(name));
    return own ?? this.defaultOf(name);
  }

  /** The settings that the file has. */
  get names(): string[] {
    const sections = new Set(this.#config.document.sections.map(({ tag }) => tag));
    return [...sections].flatMap((section) => this.keysIn(section).map((key) => `${section}/${key}`));
  }

  /** The keys that the file has in a section. */
  keysIn(section: string): string[] {
    return this.#config.keys(section);
  }

  /** The value that a setting has when the file leaves it out. */
  defaultOf(name: string): unknown {
    // A script's initial value for one of Godot's own settings must not drop that line from the file.
    return DEFAULTS.get(name) ?? this.#declarationOf(name).initial;
  }

  /** Equal for as long as no setting changes. */
  get snapshot(): unknown {
    return [this.#config.document.text, new Map(this.#unsaved)];
  }

  /** The settings that running scripts have declared. */
  get declared(): ValueDescription[] {
    const names = new Set([...this.#declarations].map(({ facts }) => facts.name));
    return [...names].filter((name) => !DEFAULTS.has(name)).map((name) => this.#declarationOf(name));
  }

  /** Adds to what is known of a setting, until `owner` goes. */
  declare(facts: ValueDescription, owner?: Owner): void {
    const known = [...this.#declarations].find((it) => it.owner === owner && it.facts.name === facts.name);
    const declaration = known ?? { facts, owner };
    declaration.facts = { ...declaration.facts, ...facts };
    this.#declarations.add(declaration);
    if (!known) {
      owner?.hold(() => {
        this.#declarations.delete(declaration);
        this.changed.notify();
      });
    }
    this.changed.notify();
  }

  /** Changes a setting at once. The editor saves it after the running code, which may yet make it the default. */
  setSoon(name: string, value: unknown): void {
    if (sameValue(value, this.get(name))) return;
    if (!this.#unsaved.size && Engine.isEditorHint()) queueMicrotask(() => this.saveNow());
    this.#unsaved.set(name, value);
    this.changed.notify();
  }

  /** Puts what scripts have set in the file, unless that is broken or Godot 3's. Then it only holds for now. */
  saveNow(): void {
    if (this.error || this.#conversion) return;
    const before = this.#config;
    for (const [name, value] of this.#unsaved) {
      const { type } = this.#declarationOf(name);
      this.#config = this.#config.with(
        ...split(name),
        sameValue(value, this.defaultOf(name)) ? null : value,
        { type },
      );
    }
    this.#unsaved.clear();
    if (this.#config !== before) this.#files.now.write(SETTINGS_PATH, this.#config.document.text);
  }

  /** Changes a setting at once, and writes its line. Null, or the default, removes the line. */
  async set(name: string, value: unknown, spelling?: Spelling): Promise<void> {
    if (this.error) throw this.error;
    if (this.#conversion && !sameValue(value ?? this.defaultOf(name), this.get(name)))
      await this.askToConvert();
    else if (this.#conversion) return;
    this.saveNow();
    if (sameValue(value, this.get(name))) return;
    const written = sameValue(value, this.defaultOf(name)) ? null : value;
    await this.#write((config) =>
      config.with(...split(name), written, spelling ?? { type: this.#declarationOf(name).type }),
    );
  }

  /** Gives a setting another key in its section. Its lines stay where and as they are. */
  async rename(name: string, newKey: string): Promise<void> {
    if (this.error) throw this.error;
    if (this.#conversion) await this.askToConvert();
    this.saveNow();
    await this.#write((config) => config.withKeyRenamed(...split(name), newKey));
  }

  /** Whether the file is Godot 3's, so that a change must wait for `askToConvert`. */
  get needsConversion(): boolean {
    return !!this.#conversion;
  }

  /** Gets the user's consent to write a Godot 3 file in today's format. Throws if it is not given. */
  async askToConvert(): Promise<void> {
    if (!this.#conversion) return;
    this.#question ??= this.confirmConversion([this.#conversion]).finally(() => (this.#question = undefined));
    if (!(await this.#question))
      throw new Error("project.godot was not converted, so the setting stays as it was.");
    if (this.error) throw this.error;
    this.#conversion = undefined;
    this.#agreed = this.#files.text(SETTINGS_PATH);
  }

  /** Settles when every change so far has been written. */
  get written(): Promise<unknown> {
    return this.#writing;
  }

  async #write(edit: (config: ConfigText) => ConfigText): Promise<void> {
    this.#config = edit(this.#config);
    this.changed.notify();
    this.#unwritten++;
    const write = this.#writing.then(async () => {
      // The edit is made anew on what the file holds, so that another program's change stays.
      const stored = (): ConfigText => {
        if (!this.#files.has(SETTINGS_PATH)) return this.#config;
        const source = this.#files.source(SETTINGS_PATH);
        if (isOlder(source.path, source.text) && source.text !== this.#agreed)
          throw new Error("project.godot changed on disk, and is a Godot 3 file. Make the change again.");
        return new ConfigText(upToDate(source));
      };
      for (let isWritten = false; !isWritten;)
        isWritten = await this.#files.replace(SETTINGS_PATH, edit(stored()).document.text);
    });
    this.#writing = write.catch(() => undefined);
    try {
      await write;
    } finally {
      if (--this.#unwritten === 0) this.#read();
    }
  }

  #declarationOf(name: string): ValueDescription {
    const parts = [...this.#declarations].filter(({ facts }) => facts.name === name);
    return parts.reduce((all, { facts }) => ({ ...all, ...facts }), { name });
  }

  #read(): void {
    try {
      if (this.#files.has(SETTINGS_PATH)) {
        const source = this.#files.source(SETTINGS_PATH);
        this.#conversion = conversionOf(source);
        this.#config = new ConfigText(this.#conversion ?? source);
      }
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.error = error;
    }
    // What scripts set while the file could not be written.
    if (this.#unsaved.size && Engine.isEditorHint()) queueMicrotask(() => this.saveNow());
    this.changed.notify();
  }
}

function split(name: string): [section: string, key: string] {
  const slash = name.indexOf("/");
  return [name.slice(0, Math.max(slash, 0)), name.slice(slash + 1)];
}
