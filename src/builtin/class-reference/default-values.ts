import { ENGINE_CLASSES } from "../../core/declare";
import { GodotObject } from "../../core/godot-object";
import { writeValue } from "../../format/write-value";

/** The value of a property on a new object, as text. A class that only the editor can make has none. */
export function defaultOf(className: string, member: string): string | undefined {
  const info = ENGINE_CLASSES.get(className);
  const property = info?.lookup.get(member);
  if (!info || !property || (info.isAbstract && info.construct.length > 0)) return undefined;
  const value = info.defaults.get(property.name);
  if (value === undefined) return undefined;
  if (value instanceof GodotObject) return `new ${value.getClass()}()`;
  return typeof value === "number"
    ? String(Number(value.toPrecision(12)))
    : writeValue(value).replace(/\s+/g, " ");
}
