/** The project's own folder. */
export const ROOT = "res://";

/** The folder that a path is in. The root's is the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.indexOf("://") + 3));
}

/** The last part of a path. */
export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/(?<=.)\.[^.]*$/, "");
}

/** The extension, in lower case and with no dot. */
export function extensionOf(path: string): string {
  return /[^/]\.([^./]*)$/.exec(path)?.[1].toLowerCase() ?? "";
}

/** A path as seen from a folder. One with a scheme stands as it is; `.` and `..` are worked out. */
export function joinPath(folder: string, path: string): string {
  const whole = path.includes("://") ? path : `${folder}/${path}`;
  const schemeEnd = whole.indexOf("://") + 3;
  const parts: string[] = [];
  for (const part of whole.slice(schemeEnd).split("/")) {
    if (part === ".." && parts.length && parts.at(-1) !== "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return whole.slice(0, schemeEnd) + parts.join("/");
}

/** The path from a folder to a file, starting with `./` or `../`. */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder, path].map((it) => it.slice(ROOT.length).split("/").filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
}

/** Whether a path is a folder itself, or anywhere inside it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** Whether a file is a scene or a model: something that can be instanced. */
export function isScenePath(path: string): boolean {
  return ["tscn", "glb", "gltf"].includes(extensionOf(path));
}

/** Whether a file is a script that Pozzo runs. */
export function isScriptPath(path: string): boolean {
  return /(?<!\.d)\.(ts|tsx|js)$/.test(path);
}

/** Whether a file is a test, which only `pozzo test` runs. */
export function isTestPath(path: string): boolean {
  return /\.test\.(tsx?|js)$/.test(path);
}
