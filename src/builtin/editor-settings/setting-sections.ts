import { labelOf } from "../../core/names";

/** The settings whose names begin alike, up to the first slash. */
export interface SettingSection {
  readonly title: string;
  /** By the middle of the names, which is empty for a name of one or two parts. */
  readonly groups: Map<string, { name: string; label: string }[]>;
}

/** Sorts the settings that have every word of `filter` into sections, keeping their order. */
export function sectionsOf(
  names: readonly string[],
  filter: string,
  describe: (name: string) => string,
): SettingSection[] {
  const words = filter.toLowerCase().split(/\s+/);
  const sections = new Map<string, SettingSection>();
  for (const name of names) {
    const parts = name.split("/").map(labelOf).filter(Boolean);
    const text = [name, ...parts, describe(name)].join(" ").toLowerCase();
    if (!words.every((word) => text.includes(word))) continue;
    const label = parts.pop() ?? name;
    const [title = "Other", ...middle] = parts;
    const section = sections.get(title) ?? { title, groups: new Map() };
    const group = middle.join(" › ");
    section.groups.set(group, [...(section.groups.get(group) ?? []), { name, label }]);
    sections.set(title, section);
  }
  return [...sections.values()];
}
