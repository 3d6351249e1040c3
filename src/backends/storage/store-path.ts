export const PROJECT_ROOT = "res://";
export const SETTINGS_ROOT = "config://";
export const ADDONS = "res://addons";
export const PLUGINS = "res://plugins";

// Windows reads a colon as a drive or a stream, and drops a trailing dot or space.
const BAD_NAME = globalThis.process?.platform === "win32" ? /^$|[\\\0:]|[. ]$/ : /^\.{0,2}$|[\\\0]/;

/** Splits a store path into its root and names. Throws if it could mean anything but a descent. */
export function splitPath(path: string): { root: string; names: string[] } {
  const root = [PROJECT_ROOT, SETTINGS_ROOT].find((start) => path.startsWith(start));
  if (!root) throw new Error(`a path must start with ${PROJECT_ROOT} or ${SETTINGS_ROOT}`);
  const names = path === root ? [] : path.slice(root.length).replace(/\/$/, "").split("/");
  const bad = names.find((name) => BAD_NAME.test(name));
  if (bad !== undefined) throw new Error(`${JSON.stringify(bad)} is not allowed as a name in a path`);
  return { root, names };
}

/** The path of `name` in `folder`. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The folder that holds `path`. A root is its own parent. */
export function parentPath(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.indexOf("//") + 2));
}

/** Whether `path` is `folder` or lies inside it. */
export function isAtOrUnder(path: string, folder: string): boolean {
  return path === folder || path.startsWith(childPath(folder, ""));
}

/** Whether a file or folder of this name is listed and watched. */
export function isListedName(name: string): boolean {
  if (name.startsWith(".")) return name === ".gdignore";
  return name !== "node_modules" && !BAD_NAME.test(name);
}
