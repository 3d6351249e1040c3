import subclasses from "./godot-subclasses.json";

// Godot's nodes and resources, so that a class that Pozzo lacks can act as its nearest known ancestor.
const parents = new Map(
  Object.entries(subclasses).flatMap(([parent, names]) => names.split(" ").map((name) => [name, parent])),
);

/** Records the parent of one of Pozzo's own classes, unless Godot's lineage for it is known. */
export function addLineage(name: string, parent: string): void {
  if (!parents.has(name)) parents.set(name, parent);
}

/** Whether Pozzo or Godot has a class of this name. */
export function isKnownClass(name: string): boolean {
  return name === "Object" || parents.has(name);
}

/** A class's name, then its parent's, and so on. */
export function lineageOf(name: string): string[] {
  const names: string[] = [];
  for (let at: string | undefined = name; at; at = parents.get(at)) names.push(at);
  return names;
}

/** Whether a class is `base` or extends it. */
export function inherits(name: string, base: string): boolean {
  for (let at: string | undefined = name; at; at = parents.get(at)) if (at === base) return true;
  return false;
}
