import { isListedPath } from "./file-store";
import { joinPath, ROOT } from "./paths";

/** The name of a folder of script templates: in a project, in a plugin and in the user's settings folder. */
export const TEMPLATES_FOLDER = "script_templates";

/** The project setting that moves the project's own. */
export const TEMPLATES_SETTING = "editor/script/templates_search_path";

/** The folder that the setting's value names. The root will not do, or the project would have no scripts. */
export function templateFolderOf(setting: unknown): string | undefined {
  if (typeof setting !== "string") return undefined;
  const named = setting.trim().replaceAll("\\", "/") || TEMPLATES_FOLDER;
  const folder = joinPath(ROOT, named);
  return folder !== ROOT && isListedPath(folder) && !/^(\/|\w:\/)/.test(named) ? folder : undefined;
}
