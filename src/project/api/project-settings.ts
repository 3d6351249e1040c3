import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { defer } from "../../core/deferred";
import { ERR_FILE_CORRUPT, OK } from "../../core/error-codes";
import { GodotObject } from "../../core/godot-object";
import { pushError } from "../../core/log";
import { acquiringOwner } from "../../core/owner";
import { Signal } from "../../core/signal";
import { copyValue, sameValue } from "../../format/value-types";
import { writeValue } from "../../format/write-value";
import type { int } from "../../variant/variant-type";
import { currentProject } from "../current-project";
import type { Settings } from "../settings";
import { type Described, readDescription } from "../value-description";

/** The settings in project.godot, by names such as `application/config/name`. */
@engineClass({ abstract: true, name: "ProjectSettings" })
class ProjectSettingsObject extends GodotObject {
  /** Emitted once after any number of changes, by a script, the user or another program. */
  get settingsChanged(): Signal {
    return new Signal(this, "settings_changed");
  }

  /** A setting's value, or `fallback` if there is no such setting. */
  getSetting<Value = unknown>(name: string, fallback: Value | null = null): Value {
    return copyValue(currentProject().settings.get(name) ?? fallback) as Value;
  }

  /** Changes a setting. Null removes it. The editor saves it once the running code has finished. */
  setSetting(name: string, value: unknown): void {
    if (!/^[^/\r\n]+\/./.test(name))
      throw new Error(
        `A setting's name has a section and a key, as in "my_plugin/speed", and "${name}" does not.`,
      );
    // Throws here, at the script's line, if no file can hold the value.
    writeValue(value);
    currentProject().settings.setSoon(name, copyValue(value) ?? null);
  }

  /** Whether a setting has a value, be it the initial one. */
  hasSetting(name: string): boolean {
    return currentProject().settings.get(name) !== undefined;
  }

  /** As `getSetting`. */
  get(name: string): unknown {
    return this.getSetting(name);
  }

  /** As `setSetting`. */
  set(name: string, value: unknown): void {
    this.setSetting(name, value);
  }

  /** Removes a setting from the file. */
  clear(name: string): void {
    this.setSetting(name, null);
  }

  /** Gives a setting a default, which the file leaves out, and a row in Project Settings, while the plugin runs. */
  setInitialValue(name: string, value: unknown): void {
    currentProject().settings.declare({ name, initial: copyValue(value) }, acquiringOwner());
  }

  /** Says how Project Settings edits a setting, by `name`, `type`, `hint` and `hint_string`, while the plugin runs. */
  addPropertyInfo(info: Described): void {
    currentProject().settings.declare(readDescription(info), acquiringOwner());
  }

  /** Writes project.godot now. Gives `OK`, or `ERR_FILE_CORRUPT` while the file is broken or Godot 3's. */
  save(): int {
    const { settings } = currentProject();
    if (settings.error) pushError(`Cannot save the project's settings: ${settings.error.message}`);
    else if (settings.needsConversion)
      pushError(
        "Cannot save the project's settings: project.godot is Godot 3's. Use Project › Convert Godot 3 Files.",
      );
    else settings.saveNow();
    return settings.error || settings.needsConversion ? ERR_FILE_CORRUPT : OK;
  }
}

/** The settings in project.godot, by names such as `application/config/name`. */
export const ProjectSettings = new ProjectSettingsObject();

/** Has `ProjectSettings.settingsChanged` tell of a project's settings. */
export function announceSettings(settings: Settings): void {
  let told = settings.snapshot;
  settings.changed.add(() =>
    defer(() => {
      if (sameValue(told, (told = settings.snapshot))) return;
      emit(ProjectSettings, "settings_changed");
    }),
  );
}
