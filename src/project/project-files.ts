import { ConfigText } from "../format/config-text";
import { type ArchiveLimits, type FileMap, filesUnder } from "./archive/unpacking";

/** The file that makes a folder a project. */
export const SETTINGS_FILE = "project.godot";

/** The most that an imported project may unpack to. */
export const PROJECT_LIMITS: ArchiveLimits = { files: 20_000, megabytes: 1000 };

/** A text value of the `application` section of a project.godot. Empty if it has none, or cannot be read. */
export function applicationText(settings: string, key: string): string {
  try {
    const value = new ConfigText({ path: SETTINGS_FILE, text: settings }).get("application", key);
    return typeof value === "string" ? value.trim() : "";
  } catch {
    return "";
  }
}

/** The name that a project.godot gives its project, or nothing. */
export function projectNameIn(settings: string): string {
  return applicationText(settings, "config/name");
}

/** The text of a project.godot, with another name for the project. */
export function withProjectName(settings: string, name: string): string {
  return new ConfigText({ path: SETTINGS_FILE, text: settings }).with("application", "config/name", name)
    .document.text;
}

/** The files of a new project, from those of a template. */
export function projectFromTemplate(template: FileMap, name: string): FileMap {
  // npm leaves every .gitignore out of a package, so a template's goes by another name.
  const files = new Map(
    [...template].map(([path, bytes]) => [path === "_gitignore" ? ".gitignore" : path, bytes]),
  );
  const settings = withProjectName(new TextDecoder().decode(template.get(SETTINGS_FILE)), name);
  return files.set(SETTINGS_FILE, new TextEncoder().encode(settings));
}

/** The project in an unpacked archive, however deep it lies. Throws if there is none, or no telling which. */
export function projectInArchive(archive: string, files: FileMap): FileMap {
  const folders = [...files.keys()]
    .map((path) => path.split("/"))
    .filter((names) => names.pop() === SETTINGS_FILE);
  const depth = Math.min(...folders.map(({ length }) => length));
  const outermost = folders.filter(({ length }) => length === depth).map((names) => names.join("/"));
  if (outermost.length === 1) return filesUnder(files, outermost[0]);
  if (outermost.length) {
    const some = outermost.slice(0, 3).join(", ") + (outermost.length > 3 ? ", …" : "");
    throw new Error(
      `${archive} holds ${outermost.length} projects (${some}). Make a zip of the one that you want.`,
    );
  }
  const isPlugin = [...files.keys()].some((path) => /(^|\/)plugin\.cfg$/.test(path));
  const advice = isPlugin ? " It holds a plugin: open a project, and install it in the AssetLib screen." : "";
  throw new Error(`${archive} is not a project, since it has no ${SETTINGS_FILE}.${advice}`);
}
