/** What the path of a declaration file starts with, in place of `res://`. */
export const TYPES_ROOT = "types://";

/** Whether TypeScript understands a file. */
export function isCodePath(path: string): boolean {
  return /\.(tsx?|js)$/.test(path);
}
