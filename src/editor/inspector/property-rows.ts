import { isPlaceholder } from "../../core/class-db";
import type { GodotObject } from "../../core/godot-object";
import { labelOf } from "../../core/names";
import { SCRIPT_CLASS, STATE } from "../../core/object-state";
import { ancestryOf, METADATA } from "../../core/property-access";
import { PROPERTY_HINT_LAYERS_2D_PHYSICS, PROPERTY_HINT_LAYERS_3D_PHYSICS } from "../../core/property-hints";
import { PROPERTY_USAGE_EDITOR, PROPERTY_USAGE_SCRIPT_VARIABLE } from "../../core/property-hints";
import type { PropertyInfo } from "../../core/property-info";
import { fileNameOf } from "../../project/paths";
import { TYPE_FLOAT, TYPE_INT } from "../../variant/variant-type";

export interface PropertyRow {
  readonly info: PropertyInfo;
  readonly label: string;
}

/** A foldable run of properties. The one with no title stands directly under its category. */
export interface Group {
  readonly title: string;
  readonly startsOpen: boolean;
  readonly rows: PropertyRow[];
}

export interface Category {
  readonly title: string;
  /** `kept` holds what a class that Pozzo has does not declare. `object` holds the script row. */
  readonly kind: "script" | "class" | "kept" | "object" | "metadata";
  readonly groups: Group[];
}

/** The groups whose properties do not begin with the group's own name, or keep it in their labels. */
const PREFIXES = new Map([
  ["Normal Map", "normal_"],
  ["Container Sizing", "size_flags_"],
  ["Editor Description", "editor_"],
  ["Shading", ""],
  ["Visibility", ""],
]);

/** What the inspector lists for some objects: the properties that they all show, under their headings. */
export function categoriesOf(objects: readonly GodotObject[]): Category[] {
  const [first] = objects;
  const ancestry = commonAncestry(objects);
  const categories = new Map<string, Category>();
  const ranks = new Map<Category, number>();
  for (const info of commonProperties(objects)) {
    const { kind, title } = headingOf(first, info);
    const key = `${kind} ${title}`;
    const category = categories.get(key) ?? { kind, title, groups: [] };
    if (!ranks.has(category)) ranks.set(category, rankOf(category, first, info));
    categories.set(key, category);
    const groupTitle = info.kept && info.name.includes("/") ? labelOf(info.name.split("/")[0]) : info.group;
    let group = category.groups.find((it) => it.title === groupTitle);
    if (!group) {
      const startsOpen = kind === "script" || title === ancestry[0] || groupTitle === "Transform";
      group = { title: groupTitle, startsOpen, rows: [] };
      // After a group, loose rows would look like part of it.
      if (groupTitle) category.groups.push(group);
      else category.groups.unshift(group);
    }
    group.rows.push({ info, label: labelFor(info) });
  }
  return [...categories.values()].sort((a, b) => ranks.get(a)! - ranks.get(b)!);
}

/** The rows in whose label, group or file spelling each word of `text` occurs. */
export function filterCategories(categories: readonly Category[], text: string): readonly Category[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (!words.length) return categories;
  const filterGroup = (group: Group): Group => ({
    ...group,
    rows: group.rows.filter(({ info, label }) =>
      words.every((word) =>
        `${group.title} ${label} ${info.name} ${info.member}`.toLowerCase().includes(word),
      ),
    ),
  });
  return categories
    .map((category) => ({
      ...category,
      groups: category.groups.map(filterGroup).filter((it) => it.rows.length),
    }))
    .filter(({ groups }) => groups.length);
}

/** The classes that all of the objects are, nearest first. */
export function commonAncestry(objects: readonly GodotObject[]): string[] {
  const samples = new Map(objects.map((object) => [object.getClass(), object]));
  const [first, ...others] = [...samples.values()].map(ancestryOf);
  return first.filter((name) => others.every((ancestry) => ancestry.includes(name)));
}

function commonProperties(objects: readonly GodotObject[]): PropertyInfo[] {
  const common = new Map<string, PropertyInfo>();
  // A stored value that a declaration refused is listed after it, under the same name.
  for (const info of objects[0].getPropertyList()) if (!common.has(info.name)) common.set(info.name, info);
  let shown = [...common.values()].filter(isShown);
  for (const object of objects.slice(1)) {
    const theirs = new Map<string, PropertyInfo>();
    for (const info of object.getPropertyList()) if (isShown(info)) theirs.set(info.name, info);
    shown = shown.filter((info) => {
      const other = theirs.get(info.name);
      return other === info || (other?.type === info.type && other.className === info.className);
    });
  }
  return shown.map((info) => withGuesses(objects, info));
}

/** Fills in what can be guessed about an int that nothing declares. */
function withGuesses(objects: readonly GodotObject[], info: PropertyInfo): PropertyInfo {
  const { name, type, kept } = info;
  if (type !== TYPE_INT || !(kept || name.startsWith(METADATA))) return info;
  if (/^collision_(layer|mask)$/.test(name)) {
    const is2D = objects[0].isClass("CanvasItem");
    return { ...info, hint: is2D ? PROPERTY_HINT_LAYERS_2D_PHYSICS : PROPERTY_HINT_LAYERS_3D_PHYSICS };
  }
  // With no spelling to go by, a whole number may as well be a float.
  const isLoose = objects.every((it) => !it[STATE].spellings?.has(name) && typeof it.get(name) === "number");
  return isLoose ? { ...info, type: TYPE_FLOAT } : info;
}

/** Metadata whose name begins with an underscore is the editor's own. */
function isShown({ name, usage }: PropertyInfo): boolean {
  return !!(usage & PROPERTY_USAGE_EDITOR) && !name.startsWith(`${METADATA}_`);
}

function headingOf(object: GodotObject, info: PropertyInfo): Pick<Category, "kind" | "title"> {
  if (info.name === "script") return { kind: "object", title: "" };
  if (info.name.startsWith(METADATA)) return { kind: "metadata", title: "Metadata" };
  if (info.usage & PROPERTY_USAGE_SCRIPT_VARIABLE) return { kind: "script", title: info.category };
  if (!info.kept) return { kind: "class", title: info.category || object.getClass() };
  if (isOfIdleScript(object, info.name)) {
    const { script } = object;
    return {
      kind: "script",
      title: script!.isBuiltIn() ? "Built-in Script" : fileNameOf(script!.resourcePath),
    };
  }
  return isPlaceholder(object)
    ? { kind: "class", title: object.getClass() }
    : { kind: "kept", title: "Kept" };
}

/** A guess at whether a kept value is an export of a script that does not run. Files list those after the script. */
function isOfIdleScript(object: GodotObject, name: string): boolean {
  if (!object.script || object[SCRIPT_CLASS] || name.includes("/")) return false;
  const order = [...(object[STATE].spellings?.keys() ?? [])];
  return !order.includes(name) || order.indexOf(name) > order.indexOf("script");
}

function rankOf({ kind, title }: Category, object: GodotObject, { name }: PropertyInfo): number {
  if (kind === "class") return 100 + ancestryOf(object).indexOf(title);
  if (kind !== "script") return { kept: 200, object: 201, metadata: 202 }[kind];
  let depth = 0;
  for (
    let base = object[SCRIPT_CLASS]?.parent;
    base?.listed?.some((it) => it.name === name);
    base = base.parent
  )
    depth++;
  return depth;
}

function labelFor({ name, group, usage }: PropertyInfo): string {
  if (name.includes("/")) return name.split("/").slice(1).map(labelOf).join(" / ");
  const prefix = PREFIXES.get(group) ?? `${group.toLowerCase().replaceAll(" ", "_")}_`;
  const isDropped = group && name.startsWith(prefix) && !(usage & PROPERTY_USAGE_SCRIPT_VARIABLE);
  return labelOf(isDropped ? name.slice(prefix.length) : name) || name;
}
