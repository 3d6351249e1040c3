import { ClassDB } from "../core/class-db";
import { inherits, lineageOf } from "../core/class-lineage";
import { ENGINE_CLASSES } from "../core/declare";
import type { GodotObject } from "../core/godot-object";
import { ATTACHMENT, SCRIPT_CLASS } from "../core/object-state";
import type { Texture2D } from "../scene";
import { infoOf } from "../scripting/script-class";
import type { Editor } from "./editor";
import type { CustomType } from "./extension-points";
import { iconAt } from "./scripts/global-types";

/** A class that the create dialogs list: a built-in one or a custom type. */
export interface CatalogueEntry {
  readonly name: string;
  /** The entry that it is listed under. */
  readonly parent: string;
  /** Its name, then each ancestor's. */
  readonly ancestry: readonly string[];
  readonly description: string;
  readonly icon: Texture2D | null;
  /** Absent on a class that is only a base for others. */
  readonly create?: () => GodotObject;
}

/** The classes that are `base` or extend it, with the custom types among them. */
export function classesExtending(editor: Editor, base: string): CatalogueEntry[] {
  const entries: CatalogueEntry[] = [...ENGINE_CLASSES.values()]
    .filter(({ name }) => !lineageOf(name).some((ancestor) => /^(Editor|ReactControl$)/.test(ancestor)))
    .map(({ name, parent, description, isAbstract }) => ({
      name,
      parent: parent?.name ?? "",
      ancestry: lineageOf(name),
      description,
      icon: null,
      create: isAbstract ? undefined : () => ClassDB.instantiate(name),
    }));
  const types = editor.points.customTypes.items;
  for (const type of types) {
    const ancestry = ancestryOfType(types, type);
    const builtIn = ancestry.find((name) => ENGINE_CLASSES.has(name))!;
    const scriptClass = type.isGlobal ? undefined : type.script[ATTACHMENT]?.tryClass();
    entries.push({
      name: type.name,
      parent: ancestry[1],
      ancestry,
      description:
        type.description ||
        (scriptClass && infoOf(scriptClass).description) ||
        `A ${type.base} with the script ${type.script.resourcePath}.`,
      icon: type.icon,
      create: type.isAbstract
        ? undefined
        : () => {
            const object = new (ENGINE_CLASSES.get(builtIn)!.construct)();
            object.script = type.script;
            return object;
          },
    });
  }
  return entries.filter(({ name, ancestry }) => ancestry.includes(base) || inherits(name, base));
}

function ancestryOfType(types: readonly CustomType[], type: CustomType): string[] {
  const base = types.find(({ name }) => name === type.base);
  const others = types.filter((other) => other !== type);
  return [
    type.name,
    ...(base && base !== type
      ? ancestryOfType(others, base)
      : lineageOf(ENGINE_CLASSES.has(type.base) ? type.base : type.script.getInstanceBaseType())),
  ];
}

/** The custom type of an object: that of its script, or of the nearest script that its script extends. */
export function customTypeOf(editor: Editor, object: GodotObject): CustomType | undefined {
  if (!object.script) return undefined;
  const scripts: unknown[] = [object.script];
  for (let info = object[SCRIPT_CLASS]; info; info = info.parent)
    scripts.push((info.construct as { [ATTACHMENT]?: unknown })[ATTACHMENT]);
  const types = editor.points.customTypes.items;
  return scripts.map((script) => types.find((type) => type.script === script)).find(Boolean);
}

/** The icon that an object's script gives it: its custom type's, or that of `@icon`. */
export function scriptIconOf(editor: Editor, object: GodotObject): Texture2D | null {
  const { script } = object;
  const own = script && iconAt(editor, editor.scripts.globalClasses.iconOf(script.resourcePath));
  return own ?? customTypeOf(editor, object)?.icon ?? null;
}
