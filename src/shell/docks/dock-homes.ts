/** A group's tabs, whether or not their plugins are running now. */
export interface Home {
  docks: string[];
  /** The tab that the user last brought to the front. */
  front?: string;
}

/** By group id. Only the user's actions move a dock from one to another. */
export type Homes = Record<string, Home>;

/** The id of the group that a dock belongs in. One that has none yet joins `firstGroup`. */
export function homeOf(homes: Homes, dock: string, firstGroup: string): string {
  const known = Object.keys(homes).find((group) => homes[group].docks.includes(dock));
  if (!known) (homes[firstGroup] ??= { docks: [] }).docks.push(dock);
  return known ?? firstGroup;
}

/** Takes in where the tabs on screen are, by group id. A dock that is away keeps its place among them. */
export function noteTabs(homes: Homes, onScreen: ReadonlyMap<string, readonly string[]>): void {
  const present = new Set([...onScreen.values()].flat());
  for (const group of new Set([...Object.keys(homes), ...onScreen.keys()])) {
    const docks = [...(onScreen.get(group) ?? [])];
    homes[group]?.docks.forEach((dock, at) => present.has(dock) || docks.splice(at, 0, dock));
    if (docks.length && onScreen.has(group)) homes[group] = { ...homes[group], docks };
    else delete homes[group];
  }
}
