import { Listeners } from "../core/listeners";
import { ConfigText } from "../format/config-text";
import { FileError } from "../format/problem";
import { sameValue } from "../format/value-types";
import type { Spelling } from "../format/write-value";
import { Color } from "../variant";
import type { FileIndex } from "./file-index";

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
  ["rendering/environment/defaults/default_clear_color", new Color(0.3, 0.3, 0.3)],
]);

/** The settings in project.godot, named as `section/key`. */
export class Settings {
  readonly changed = new Listeners();
  /** Set while the file is broken. The last good values then stay, and nothing is written. */
  error: FileError | undefined;
  readonly #files: FileIndex;
  #config = new ConfigText({ path: SETTINGS_PATH, text: "config_version=5\n" });
  #writing: Promise<unknown> = Promise.resolve();
  #unwritten = 0;

  constructor(files: FileIndex) {
    this.#files = files;
    this.#read();
    files.changed.add(({ changed }) => {
      if (!this.#unwritten && changed.some(({ path }) => path === SETTINGS_PATH)) this.#read();
    });
  }

  /** A setting's value, else its default, else undefined. */
  get(name: string): unknown {
    return this.#config.get(...split(name)) ?? DEFAULTS.get(name);
  }

  /** The value that a setting has when the file leaves it out. */
  defaultOf(name: string): unknown {
    return DEFAULTS.get(name);
  }

  /** Changes a setting at once, and writes its line. Null, or the default, removes the line. */
  async set(name: string, value: unknown, spelling?: Spelling): Promise<void> {
    if (this.error) throw this.error;
    if (sameValue(value, this.get(name))) return;
    this.#config = this.#config.with(
      ...split(name),
      sameValue(value, DEFAULTS.get(name)) ? null : value,
      spelling,
    );
    this.changed.notify();
    this.#unwritten++;
    const write = this.#writing.then(() => this.#files.write(SETTINGS_PATH, this.#config.document.text));
    this.#writing = write.catch(() => undefined);
    try {
      await write;
    } finally {
      if (--this.#unwritten === 0) this.#read();
    }
  }

  /** Settles when every change so far has been written. */
  get written(): Promise<unknown> {
    return this.#writing;
  }

  #read(): void {
    try {
      if (this.#files.has(SETTINGS_PATH)) this.#config = new ConfigText(this.#files.source(SETTINGS_PATH));
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.error = error;
    }
    this.changed.notify();
  }
}

function split(name: string): [section: string, key: string] {
  const slash = name.indexOf("/");
  return [name.slice(0, Math.max(slash, 0)), name.slice(slash + 1)];
}
