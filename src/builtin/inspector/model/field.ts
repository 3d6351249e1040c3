import type { GodotObject } from "../../../core/godot-object";
import { Node } from "../../../core/node";
import { PROPERTY_HINT_NONE } from "../../../core/property-hints";
import { describeProperty, type PropertyInfo } from "../../../core/property-info";
import { PACKED_ELEMENTS, sameValue, TYPE_NAMES, typeOf } from "../../../format/value-types";
import { MathValue } from "../../../variant/math-value";
import * as T from "../../../variant/variant-type";
import type { ChangeDetails } from "../../../ui/fields/change-details";

/** What a value may be. It decides the editor. */
export type Shape = Pick<PropertyInfo, "type" | "hint" | "hintString" | "className" | "elementTypes">;

/** Gives an object's new value from the one that it had when the edit began. `at` is its place in `holders`. */
export type Update<Value = unknown> = (old: Value, at: number) => unknown;

/** A value to edit on one or several objects: a property, or a part of one. */
export interface Field<Value = unknown> {
  /** Tells it from the holder's other fields. */
  readonly id: string;
  /** The accessible name. */
  readonly name: string;
  readonly shape: Shape;
  readonly holders: readonly GodotObject[];
  /** One for each holder. */
  readonly values: readonly Value[];
  readonly readOnly: boolean;
  edit(update: Update<Value>, details?: ChangeDetails): void;
}

/** How to read a part of a value, and to make the value with another in its place. */
export interface Part<Whole, Value> {
  get(whole: Whole): Value;
  with(whole: Whole, value: Value): unknown;
}

/** A part of a field, as a field. Editing it leaves the rest of each holder's value as it is. */
export function partOf<Whole, Value>(
  field: Field<Whole>,
  label: string,
  shape: Shape,
  part: Part<Whole, Value>,
): Field<Value> {
  return {
    ...field,
    id: `${field.id}:${label}`,
    name: `${field.name} ${label}`,
    shape,
    values: field.values.map((whole) => part.get(whole)),
    edit: (update, details) =>
      field.edit((whole, at) => part.with(whole, update(part.get(whole), at) as Value), details),
  };
}

/** The shape of a type or class, by name, with a range hint if one is given. */
export function shapeNamed(name: string, range?: string): Shape {
  const { type, hint, hintString, className, elementTypes } = describeProperty("", name, { range });
  return { type, hint, hintString, className, elementTypes };
}

/** The shape of a value that nothing types. Any number may take a fraction. */
export function shapeOfValue(value: unknown): Shape {
  const type = typeOf(value);
  if (type === T.TYPE_OBJECT) return shapeNamed(value instanceof Node ? "Node" : "Resource");
  return shapeNamed(typeof value === "number" ? "float" : TYPE_NAMES[type]);
}

const PACKED_RANGES = new Map<number, string>([
  [T.TYPE_PACKED_BYTE_ARRAY, "0,255,1,hide_slider"],
  [T.TYPE_PACKED_INT32_ARRAY, "-2147483648,2147483647,1,hide_slider"],
]);

/** The shape of an array's elements or a dictionary's keys, or with `side` 1 of a dictionary's values. */
export function elementShape({ type, elementTypes, hint, hintString }: Shape, side = 0): Shape {
  const packed = PACKED_ELEMENTS.get(type);
  const name = packed === undefined ? (elementTypes[side] ?? "Variant") : TYPE_NAMES[packed];
  const shape = shapeNamed(name, PACKED_RANGES.get(type));
  return hint === PROPERTY_HINT_NONE || type === T.TYPE_DICTIONARY ? shape : { ...shape, hint, hintString };
}

/** Equality that forgives the rounding of 32-bit files and of taking a matrix apart. */
export function looksSame(a: unknown, b: unknown): boolean {
  if (sameValue(a, b)) return true;
  if (a instanceof MathValue && b instanceof MathValue)
    return a.constructor === b.constructor && looksSame(a.toArray(), b.toArray());
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => looksSame(item, b[at]));
  if (typeof a !== "number" || typeof b !== "number" || (Number.isInteger(a) && Number.isInteger(b)))
    return false;
  return Math.abs(a - b) < 2e-6 * Math.max(0.25, Math.min(Math.abs(a), Math.abs(b)));
}

/** Whether the holders disagree. */
export function isMixed({ values }: { values: readonly unknown[] }): boolean {
  return values.some((value) => !looksSame(value, values[0]));
}
