import type { Color } from "./color";
import type { Vector2 } from "./vector2";
import type { Vector3 } from "./vector3";
import type { Vector4 } from "./vector4";

/** An array that files store compactly, as bytes. */
export type PackedByteArray = number[];
/** An array that files store compactly, as 32-bit whole numbers. */
export type PackedInt32Array = number[];
/** An array that files store compactly, as 64-bit whole numbers. */
export type PackedInt64Array = number[];
/** An array that files store compactly, as 32-bit floats. */
export type PackedFloat32Array = number[];
/** An array that files store compactly, as 64-bit floats. */
export type PackedFloat64Array = number[];
/** An array that files store compactly, as text. */
export type PackedStringArray = string[];
/** An array that files store compactly, as pairs of numbers. */
export type PackedVector2Array = Vector2[];
/** An array that files store compactly, as triples of numbers. */
export type PackedVector3Array = Vector3[];
/** An array that files store compactly, as fours of numbers. */
export type PackedVector4Array = Vector4[];
/** An array that files store compactly, as red, green, blue and alpha. */
export type PackedColorArray = Color[];
