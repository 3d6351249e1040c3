/** `move_speed` as `moveSpeed`, and `get_node_3d` as `getNode3D`. A leading underscore stays. */
export function camelCase(name: string): string {
  return name
    .replace(/(?<=[^_])_([23])d(?=_|$)/g, "$1D")
    .replace(/(?<=[^_])_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

/** `moveSpeed` as `move_speed`. A run of capitals is one word, and a digit stays with its word. */
export function snakeCase(name: string): string {
  return name
    .replace(/(?<=[a-z])([23])D(?![a-z])/g, "_$1d")
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_")
    .toLowerCase();
}

/** A name with case and underscores ignored. */
export function looseName(name: string): string {
  return name.replace(/(?<!^)_/g, "").toLowerCase();
}

const CAPITALS = /^(uv\d?|fov|id|hp|ui|[23]d|gi|lod|aabb|ao|hdr|rgba?|url)$/;

/** `move_speed` as "Move Speed". */
export function labelOf(name: string): string {
  return snakeCase(name)
    .split(/[_\s]+/)
    .filter(Boolean)
    .map((word) => (CAPITALS.test(word) ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1)))
    .join(" ");
}

/** Whether text fits a pattern in which `*` is any run of characters and `?` is one. */
export function wildcardMatcher(pattern: string): (text: string) => boolean {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const expression = new RegExp(`^${source}$`, "s");
  return (text) => expression.test(text);
}
