/** A whole number. One too large for a number is a `bigint`. */
export type int = number;
/** A number with a fraction. */
export type float = number;
/** Text that names something. Files write it as `&"name"`. */
export type StringName = string;
/** The way from one node to another, such as `../Door`. */
export type NodePath = string;
/** One of the `TYPE_*` constants. */
export type VariantType = number;

/** No value, or a value of any type. */
export const TYPE_NIL = 0;
/** `true` or `false`. */
export const TYPE_BOOL = 1;
/** A whole number. */
export const TYPE_INT = 2;
/** A number with a fraction. */
export const TYPE_FLOAT = 3;
/** Text. */
export const TYPE_STRING = 4;
/** A `Vector2`. */
export const TYPE_VECTOR2 = 5;
/** A `Vector2i`. */
export const TYPE_VECTOR2I = 6;
/** A `Rect2`. */
export const TYPE_RECT2 = 7;
/** A `Rect2i`. */
export const TYPE_RECT2I = 8;
/** A `Vector3`. */
export const TYPE_VECTOR3 = 9;
/** A `Vector3i`. */
export const TYPE_VECTOR3I = 10;
/** A `Transform2D`. */
export const TYPE_TRANSFORM2D = 11;
/** A `Vector4`. */
export const TYPE_VECTOR4 = 12;
/** A `Vector4i`. */
export const TYPE_VECTOR4I = 13;
/** A `Plane`. */
export const TYPE_PLANE = 14;
/** A `Quaternion`. */
export const TYPE_QUATERNION = 15;
/** An `AABB`. */
export const TYPE_AABB = 16;
/** A `Basis`. */
export const TYPE_BASIS = 17;
/** A `Transform3D`. */
export const TYPE_TRANSFORM3D = 18;
/** A `Projection`. */
export const TYPE_PROJECTION = 19;
/** A `Color`. */
export const TYPE_COLOR = 20;
/** Text that names something. */
export const TYPE_STRING_NAME = 21;
/** The way from one node to another. */
export const TYPE_NODE_PATH = 22;
/** A handle into an engine server. */
export const TYPE_RID = 23;
/** A node, a resource or another object. */
export const TYPE_OBJECT = 24;
/** A function. */
export const TYPE_CALLABLE = 25;
/** A `Signal`. */
export const TYPE_SIGNAL = 26;
/** A `Map`. */
export const TYPE_DICTIONARY = 27;
/** An array of any values. */
export const TYPE_ARRAY = 28;
/** An array of bytes. */
export const TYPE_PACKED_BYTE_ARRAY = 29;
/** An array of 32-bit whole numbers. */
export const TYPE_PACKED_INT32_ARRAY = 30;
/** An array of 64-bit whole numbers. */
export const TYPE_PACKED_INT64_ARRAY = 31;
/** An array of 32-bit floats. */
export const TYPE_PACKED_FLOAT32_ARRAY = 32;
/** An array of 64-bit floats. */
export const TYPE_PACKED_FLOAT64_ARRAY = 33;
/** An array of strings. */
export const TYPE_PACKED_STRING_ARRAY = 34;
/** An array of `Vector2`s. */
export const TYPE_PACKED_VECTOR2_ARRAY = 35;
/** An array of `Vector3`s. */
export const TYPE_PACKED_VECTOR3_ARRAY = 36;
/** An array of `Color`s. */
export const TYPE_PACKED_COLOR_ARRAY = 37;
/** An array of `Vector4`s. */
export const TYPE_PACKED_VECTOR4_ARRAY = 38;
