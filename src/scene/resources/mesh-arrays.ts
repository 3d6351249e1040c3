import { Color, Vector2, Vector3 } from "../../variant";
import { checkCornerCount, checkPrimitive, givenIndicesOf, joinedAs } from "./primitives";
import type { SurfaceArrays } from "./surface";

/** The arrays of a surface, each at its `Mesh.ARRAY_*` index. Those that it lacks are null. */
export type MeshArrays = [
  vertices: Vector3[],
  normals: Vector3[] | null,
  tangents: number[] | null,
  colors: Color[] | null,
  uvs: Vector2[] | null,
  uv2s: Vector2[] | null,
  custom0: null,
  custom1: null,
  custom2: null,
  custom3: null,
  bones: null,
  weights: null,
  indices: number[] | null,
];

const SLOTS = "VERTEX NORMAL TANGENT COLOR TEX_UV TEX_UV2 CUSTOM0 CUSTOM1 CUSTOM2 CUSTOM3 BONES WEIGHTS INDEX"
  .split(" ")
  .map((name) => `ARRAY_${name}`);
const [VERTEX, NORMAL, TANGENT, COLOR, UV, UV2, INDEX] = [0, 1, 2, 3, 4, 5, 12];

/** A type of value that a vertex has one of. */
interface Kind<Value> {
  readonly name: string;
  readonly valueClass: { new (): Value; fromArray(numbers: readonly number[]): Value };
  readonly width: number;
}

const VECTOR2: Kind<Vector2> = { name: "Vector2", valueClass: Vector2, width: 2 };
const VECTOR3: Kind<Vector3> = { name: "Vector3", valueClass: Vector3, width: 3 };
const RGBA: Kind<Color> = { name: "Color", valueClass: Color, width: 4 };

/** Checks and copies what a script gives as a surface. An empty array counts as a missing one. */
export function readMeshArrays(primitive: number, arrays: readonly unknown[]): SurfaceArrays {
  checkPrimitive(primitive);
  if (!Array.isArray(arrays) || arrays.length > SLOTS.length)
    throw new TypeError("A surface is an array with one array at each Mesh.ARRAY_* index that it uses.");
  const lists = SLOTS.map((_, slot) => listAt(arrays, slot));
  const unsupported = lists.findIndex((list, slot) => list && slot > UV2 && slot < INDEX);
  if (unsupported >= 0) throw new Error(`Pozzo's meshes cannot hold ${SLOTS[unsupported]}. Leave it null.`);
  const count = lists[VERTEX]?.length;
  if (!count) throw new RangeError("A surface needs vertices, and ARRAY_VERTEX has none.");
  for (let slot = NORMAL; slot <= UV2; slot++) {
    const needed = slot === TANGENT ? count * 4 : count;
    const given = lists[slot]?.length ?? needed;
    if (given !== needed)
      throw new RangeError(`${SLOTS[slot]} has ${given} elements, but ${count} vertices need ${needed}.`);
  }
  if (lists[TANGENT] && !lists[NORMAL]) throw new Error("ARRAY_TANGENT needs ARRAY_NORMAL too.");
  const [tangents, indices] = [lists[TANGENT], lists[INDEX]];
  checkCornerCount(primitive, indices?.length ?? count, indices ? "indices" : "vertices");
  return joinedAs(primitive, {
    positions: pack(lists, VERTEX, VECTOR3)!,
    normals: pack(lists, NORMAL, VECTOR3),
    tangents: tangents && checkFinite(Float32Array.from(tangents as number[]), TANGENT, 1),
    colors: pack(lists, COLOR, RGBA),
    uvs: pack(lists, UV, VECTOR2),
    uv2s: pack(lists, UV2, VECTOR2),
    indices: indices && packIndices(indices, count),
  });
}

/** A surface as a script gets it. */
export function toMeshArrays(surface: SurfaceArrays): MeshArrays {
  const [indices, { positions, normals, tangents, colors, uvs, uv2s }] = [givenIndicesOf(surface), surface];
  return [
    unpack(positions, VECTOR3)!,
    unpack(normals, VECTOR3),
    tangents ? [...tangents] : null,
    unpack(colors, RGBA),
    unpack(uvs, VECTOR2),
    unpack(uv2s, VECTOR2),
    ...([null, null, null, null, null, null] as const),
    indices ? [...indices] : null,
  ];
}

function listAt(arrays: readonly unknown[], slot: number): ArrayLike<unknown> | undefined {
  const list = arrays[slot] ?? [];
  if (!Array.isArray(list) && !ArrayBuffer.isView(list))
    throw new TypeError(`${SLOTS[slot]} must be an array, or null.`);
  return (list as unknown[]).length ? (list as unknown[]) : undefined;
}

function pack(
  lists: readonly (ArrayLike<unknown> | undefined)[],
  slot: number,
  { name, valueClass, width }: Kind<{ toArray(): number[] }>,
): Float32Array | undefined {
  const list = lists[slot];
  if (!list) return undefined;
  const numbers = new Float32Array(list.length * width);
  for (let at = 0; at < list.length; at++) {
    const value = list[at];
    if (!(value instanceof valueClass))
      throw new TypeError(`Element ${at} of ${SLOTS[slot]} is not a ${name}.`);
    numbers.set(value.toArray(), at * width);
  }
  return checkFinite(numbers, slot, width);
}

function checkFinite(numbers: Float32Array, slot: number, width: number): Float32Array {
  const at = numbers.findIndex((number) => !Number.isFinite(number));
  if (at >= 0)
    throw new RangeError(`Element ${Math.floor(at / width)} of ${SLOTS[slot]} holds ${numbers[at]}.`);
  return numbers;
}

function packIndices(list: ArrayLike<unknown>, count: number): Uint32Array {
  return Uint32Array.from(list, (index, at) => {
    if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index < count) return index;
    throw new RangeError(
      `Element ${at} of ARRAY_INDEX is ${String(index)}, but the vertices are 0 to ${count - 1}.`,
    );
  });
}

function unpack<Value>(
  numbers: Float32Array | undefined,
  { valueClass, width }: Kind<Value>,
): Value[] | null {
  if (!numbers) return null;
  return Array.from({ length: numbers.length / width }, (_, at) =>
    valueClass.fromArray([...numbers.subarray(at * width, (at + 1) * width)]),
  );
}
