import { pushWarning } from "../core/log";
import type { Resource } from "../core/resource";
import { commitOpenFiles } from "./api/script-files";
import { currentProject } from "./current-project";

/** The file that a script means by a path. One in the wrong letter case gets a warning when it is first loaded. */
export function locateAndWarn(path: string): string {
  const { files, resources } = currentProject();
  const [file, misspelling] = [files.locate(path), files.misspelling(path)];
  if (misspelling && !resources.cached(file)) pushWarning(misspelling);
  return file;
}

/** The resource of a file, by `res://` or `uid://` path. It is loaded once and shared. Throws if it cannot be read. */
export function load<Kind extends Resource = Resource>(path: string): Kind {
  const { files, resources } = currentProject();
  commitOpenFiles();
  const file = locateAndWarn(path);
  // The mistake is then in the script that asks, and not at a line of the file.
  if (!files.has(file)) throw new Error(`Cannot load ${file}: ${files.whyUnreadable(file)}`);
  return resources.load(file) as Kind;
}

/** As `load`, for a path written out in the script, which may be relative to it. */
export function preload<Kind extends Resource = Resource>(path: string): Kind {
  if (!path.includes("://"))
    throw new Error(
      `preload takes its path written out, as in preload("./icon.svg"). Use load for "${path}".`,
    );
  return load<Kind>(path);
}
