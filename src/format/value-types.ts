import * as V from "../variant";
import * as T from "../variant/variant-type";
import type { VariantType } from "../variant/variant-type";

/** A vector, transform or colour. */
export interface MathValue {
  toArray(): number[];
}

/** A type that files write as its name and a fixed count of numbers. */
export interface MathType {
  readonly name: string;
  readonly type: VariantType;
  readonly size: number;
  readonly whole: boolean;
  readonly valueClass: { new (): MathValue; fromArray(numbers: readonly number[]): MathValue };
}

/** Godot's name for each Variant type, at the index of its `TYPE_*` constant. */
export const TYPE_NAMES: readonly string[] = `Variant bool int float String Vector2 Vector2i Rect2 Rect2i
  Vector3 Vector3i Transform2D Vector4 Vector4i Plane Quaternion AABB Basis Transform3D Projection Color
  StringName NodePath RID Object Callable Signal Dictionary Array PackedByteArray PackedInt32Array
  PackedInt64Array PackedFloat32Array PackedFloat64Array PackedStringArray PackedVector2Array
  PackedVector3Array PackedColorArray PackedVector4Array`.split(/\s+/);

// prettier-ignore
const MATH_CLASSES: MathType["valueClass"][] = [
  V.Vector2, V.Vector2i, V.Rect2, V.Rect2i, V.Vector3, V.Vector3i, V.Transform2D, V.Vector4, V.Vector4i,
  V.Plane, V.Quaternion, V.AABB, V.Basis, V.Transform3D, V.Projection, V.Color,
];

/** The math types, by `TYPE_*` constant. */
export const MATH_TYPES: ReadonlyMap<VariantType, MathType> = new Map(
  MATH_CLASSES.map((valueClass, at) => {
    const type = T.TYPE_VECTOR2 + at;
    const name = TYPE_NAMES[type];
    const size = new valueClass().toArray().length;
    return [type, { name, type, size, whole: name.endsWith("i"), valueClass }];
  }),
);

const MATH_BY_CLASS = new Map<unknown, MathType>([...MATH_TYPES.values()].map((it) => [it.valueClass, it]));

/** The element type of each packed array type. */
export const PACKED_ELEMENTS: ReadonlyMap<VariantType, VariantType> = new Map([
  [T.TYPE_PACKED_BYTE_ARRAY, T.TYPE_INT],
  [T.TYPE_PACKED_INT32_ARRAY, T.TYPE_INT],
  [T.TYPE_PACKED_INT64_ARRAY, T.TYPE_INT],
  [T.TYPE_PACKED_FLOAT32_ARRAY, T.TYPE_FLOAT],
  [T.TYPE_PACKED_FLOAT64_ARRAY, T.TYPE_FLOAT],
  [T.TYPE_PACKED_STRING_ARRAY, T.TYPE_STRING],
  [T.TYPE_PACKED_VECTOR2_ARRAY, T.TYPE_VECTOR2],
  [T.TYPE_PACKED_VECTOR3_ARRAY, T.TYPE_VECTOR3],
  [T.TYPE_PACKED_COLOR_ARRAY, T.TYPE_COLOR],
  [T.TYPE_PACKED_VECTOR4_ARRAY, T.TYPE_VECTOR4],
]);

const TYPED_ARRAYS = new Map<unknown, VariantType>([
  [Uint8Array, T.TYPE_PACKED_BYTE_ARRAY],
  [Int32Array, T.TYPE_PACKED_INT32_ARRAY],
  [Float32Array, T.TYPE_PACKED_FLOAT32_ARRAY],
  [Float64Array, T.TYPE_PACKED_FLOAT64_ARRAY],
]);

const TYPES_BY_NAME = new Map<string, VariantType>([
  ...TYPE_NAMES.map((name, type) => [name, type] as const),
  // Godot 3's spellings, which Godot 4 still reads.
  ["Transform", T.TYPE_TRANSFORM3D],
  ["Quat", T.TYPE_QUATERNION],
  ["PoolByteArray", T.TYPE_PACKED_BYTE_ARRAY],
  ["PoolIntArray", T.TYPE_PACKED_INT32_ARRAY],
  ["PoolRealArray", T.TYPE_PACKED_FLOAT32_ARRAY],
  ["PoolStringArray", T.TYPE_PACKED_STRING_ARRAY],
  ["PoolVector2Array", T.TYPE_PACKED_VECTOR2_ARRAY],
  ["PoolVector3Array", T.TYPE_PACKED_VECTOR3_ARRAY],
  ["PoolColorArray", T.TYPE_PACKED_COLOR_ARRAY],
]);

/** The Variant type that a file means by a name. A class's name gives undefined. */
export function typeNamed(name: string): VariantType | undefined {
  return TYPES_BY_NAME.get(name);
}

/** The math type of a value, if it is a vector, transform or colour. */
export function mathTypeOf(value: unknown): MathType | undefined {
  return typeof value === "object" && value ? MATH_BY_CLASS.get(value.constructor) : undefined;
}

/** An object written in place, as `Object(InputEventKey, …)` is in an input map. */
export class InlineObject {
  constructor(
    readonly className: string,
    readonly properties: ReadonlyMap<string, unknown>,
    /** The properties that are written as floats even when they are whole. */
    readonly floats: readonly string[] = [],
  ) {}
}

/** A value that is costly to make, and that only a file needs. It is copied and compared as an object is. */
export class LazyValue {
  constructor(readonly make: () => unknown) {}
}

/** The value itself, or what a `LazyValue` makes. */
export function settled(value: unknown): unknown {
  return value instanceof LazyValue ? value.make() : value;
}

/** Whether a value is an object literal, which is accepted wherever a dictionary is. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** The `TYPE_*` constant of a value. A number is an int when it is whole. */
export function typeOf(value: unknown): VariantType {
  if (value === null || value === undefined) return T.TYPE_NIL;
  if (typeof value === "boolean") return T.TYPE_BOOL;
  if (typeof value === "bigint") return T.TYPE_INT;
  if (typeof value === "number") return Number.isSafeInteger(value) ? T.TYPE_INT : T.TYPE_FLOAT;
  if (typeof value === "string") return T.TYPE_STRING;
  if (typeof value === "function") return T.TYPE_CALLABLE;
  if (Array.isArray(value)) return T.TYPE_ARRAY;
  if (ArrayBuffer.isView(value)) return TYPED_ARRAYS.get(value.constructor) ?? T.TYPE_OBJECT;
  if (value instanceof Map || isPlainObject(value)) return T.TYPE_DICTIONARY;
  return mathTypeOf(value)?.type ?? T.TYPE_OBJECT;
}

/** The value that a property or element of a type starts with. */
export function zeroOf(type: VariantType): unknown {
  if (type === T.TYPE_BOOL) return false;
  if (type === T.TYPE_INT || type === T.TYPE_FLOAT) return 0;
  if (isTextType(type)) return "";
  if (type === T.TYPE_DICTIONARY) return new Map();
  if (type >= T.TYPE_ARRAY) return [];
  const math = MATH_TYPES.get(type);
  return math ? new math.valueClass() : null;
}

/** Whether values of a type are strings. */
export function isTextType(type: VariantType | undefined): boolean {
  return type === T.TYPE_STRING || type === T.TYPE_STRING_NAME || type === T.TYPE_NODE_PATH;
}

/** Equality by content for values and collections, and by identity for objects. NaN equals itself. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return (a ?? null) === (b ?? null);
  if (a.constructor !== b.constructor) return false;
  if (MATH_BY_CLASS.has(a.constructor)) {
    for (const part in a) if (!sameValue(a[part as never], b[part as never])) return false;
    return true;
  }
  if (Array.isArray(a) || TYPED_ARRAYS.has(a.constructor)) {
    const [items, other] = [a, b] as unknown[][];
    return (
      items.length === other.length && items.every((item: unknown, at: number) => sameValue(item, other[at]))
    );
  }
  if (a instanceof Map) return sameValue([...a], [...(b as Map<unknown, unknown>)]);
  if (isPlainObject(a)) return sameValue(Object.entries(a), Object.entries(b));
  if (a instanceof InlineObject) {
    const other = b as InlineObject;
    return a.className === other.className && sameValue(a.properties, other.properties);
  }
  return false;
}

/** Copies arrays and dictionaries at every depth. The objects in them go through `mapLeaf`. */
export function copyValue<Value>(value: Value, mapLeaf?: (leaf: unknown) => unknown): Value {
  if (typeof value !== "object" || value === null || MATH_BY_CLASS.has(value.constructor)) return value;
  const copy = (item: unknown): unknown => copyValue(item, mapLeaf);
  if (Array.isArray(value)) return value.map(copy) as Value;
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [copy(key), copy(item)])) as Value;
  if (TYPED_ARRAYS.has(value.constructor)) return (value as unknown as Uint8Array).slice() as Value;
  if (isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) as Value;
  }
  return mapLeaf ? (mapLeaf(value) as Value) : value;
}

/** Whether a value, or anything inside it, passes a test. */
export function someLeaf(value: unknown, test: (leaf: unknown) => boolean): boolean {
  if (typeof value !== "object") return test(value);
  if (Array.isArray(value)) {
    for (const item of value) if (someLeaf(item, test)) return true;
    return false;
  }
  if (value instanceof Map) return someLeaf([...value], test);
  return isPlainObject(value) ? someLeaf(Object.values(value), test) : test(value);
}
