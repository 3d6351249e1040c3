import type { Listeners } from "../core/listeners";
import { ConfigText } from "../format/config-text";
import { FileError, type Problem } from "../format/problem";
import type { FileIndex } from "./file-index";

/** Gives a setting of an `.import` file by its name, or undefined. */
export type ImportSettings = (name: string) => unknown;

/** The settings that Godot imports a file with. A broken `.import` file gets a warning, and gives none. */
export function importSettingsOf(
  { files, problems }: { files: FileIndex; problems: Listeners<[problem: Problem]> },
  source: string,
): ImportSettings {
  const path = `${source}.import`;
  try {
    const config = new ConfigText({ path, text: files.text(path) ?? "" });
    return (name) => config.get("params", name);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    problems.notify({ ...error.problem, severity: "warning" });
    return () => undefined;
  }
}
