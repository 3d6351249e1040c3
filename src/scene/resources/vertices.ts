import { Color, Plane, Vector2, Vector3 } from "../../variant";
import type { MeshArrays } from "./mesh-arrays";

/** What a vertex may have besides its place. */
export interface Attributes {
  normal?: Vector3;
  tangent?: Plane;
  color?: Color;
  uv?: Vector2;
  uv2?: Vector2;
}

/** A vertex of a surface that is being built. */
export interface Vertex extends Readonly<Attributes> {
  readonly position: Vector3;
  /** Normals are generated smooth among the vertices of one group, and flat for `FLAT`. Absent for 0. */
  readonly group?: number;
}

/** The smooth group of vertices that take their own face's normal. */
export const FLAT = -1;

const TYPES = {
  position: [Vector3, "Vector3"],
  normal: [Vector3, "Vector3"],
  tangent: [Plane, "Plane"],
  color: [Color, "Color"],
  uv: [Vector2, "Vector2"],
  uv2: [Vector2, "Vector2"],
} as const;

/** Gives back a part of a vertex, or throws if it is of the wrong type or is not finite. */
export function checked<Part extends keyof typeof TYPES>(
  part: Part,
  value: Required<Vertex>[Part],
): Required<Vertex>[Part] {
  const [valueClass, name] = TYPES[part];
  if (!(value instanceof valueClass)) throw new TypeError(`A vertex's ${part} must be a ${name}.`);
  if (!value.toArray().every(Number.isFinite))
    throw new RangeError(`A vertex's ${part} must be finite, and ${String(value)} is not.`);
  return value;
}

/** Vertices as the arrays of a surface. What only some of them have, the others get a default for. */
export function arraysOf(vertices: readonly Vertex[], indices: readonly number[] = []): MeshArrays {
  const column = <Part extends keyof Attributes>(part: Part, fallback: NonNullable<Vertex[Part]>) =>
    vertices.some((vertex) => vertex[part]) ? vertices.map((vertex) => vertex[part] ?? fallback) : null;
  return [
    vertices.map(({ position }) => position),
    column("normal", Vector3.BACK),
    column("tangent", new Plane(1, 0, 0, 1))?.flatMap((tangent) => tangent.toArray()) ?? null,
    column("color", Color.WHITE),
    column("uv", Vector2.ZERO),
    column("uv2", Vector2.ZERO),
    ...([null, null, null, null, null, null] as const),
    indices.length ? [...indices] : null,
  ];
}

/** The vertices in the arrays of a surface. */
export function verticesIn([positions, normals, tangents, colors, uvs, uv2s]: MeshArrays): Vertex[] {
  return positions.map((position, at) => ({
    position,
    normal: normals?.[at],
    tangent: tangents ? Plane.fromArray(tangents.slice(at * 4, at * 4 + 4)) : undefined,
    color: colors?.[at],
    uv: uvs?.[at],
    uv2: uv2s?.[at],
  }));
}

/** Text that is equal for equal vertices. */
export function keyOf({ position, normal, tangent, color, uv, uv2, group = 0 }: Vertex): string {
  return `${group} ${[position, normal, tangent, color, uv, uv2].map((part) => part?.toArray()).join(" ")}`;
}
