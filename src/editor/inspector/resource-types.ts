import { isKnownClass } from "../../core/class-lineage";
import { ATTACHMENT, type ClassInfo } from "../../core/object-state";
import type { Resource } from "../../core/resource";
import { Script } from "../../scripting/script";
import { infoOf } from "../../scripting/script-class";
import { type CatalogueEntry, classesExtending } from "../class-catalogue";
import type { Editor } from "../editor";

// `wanted` lists, with commas between them, built-in classes, custom types, or the classes of their scripts.

function namesIn(wanted: string): string[] {
  return (wanted.trim() || "Resource").split(",").map((name) => name.trim());
}

/** A script's class, and the script classes that it extends. */
function classesOf(script: Resource | null | undefined): ClassInfo[] {
  const own = script instanceof Script ? script[ATTACHMENT]?.tryClass() : undefined;
  const classes: ClassInfo[] = [];
  for (let info = own && infoOf(own); info; info = info.parent) classes.push(info);
  return classes;
}

/** The resource classes that fit: custom types first, and each kind by name. */
export function resourceTypesFor(editor: Editor, wanted: string): CatalogueEntry[] {
  const names = namesIn(wanted);
  const scripts = new Map(editor.points.customTypes.items.map(({ name, script }) => [name, script]));
  const fits = ({ name, ancestry }: CatalogueEntry): boolean =>
    [...ancestry, ...classesOf(scripts.get(name)).map((info) => info.name)].some((it) => names.includes(it));
  return classesExtending(editor, "Resource")
    .filter(fits)
    .sort((a, b) => +scripts.has(b.name) - +scripts.has(a.name) || a.name.localeCompare(b.name));
}

/** Whether a script is, or extends, that of a wanted custom type. */
export function scriptFits(editor: Editor, script: Resource | null, wanted: string): boolean {
  const classes = classesOf(script);
  if (classes.some(({ name }) => namesIn(wanted).includes(name))) return true;
  const fitting = resourceTypesFor(editor, wanted).map(({ name }) => name);
  return editor.points.customTypes.items.some(
    (type) => fitting.includes(type.name) && classes.includes(classesOf(type.script)[0]),
  );
}

/** Whether a resource is of a wanted class. */
export function resourceFits(editor: Editor, resource: Resource, wanted: string): boolean {
  return (
    namesIn(wanted).some((name) => isKnownClass(name) && resource.isClass(name)) ||
    scriptFits(editor, resource.script, wanted)
  );
}
