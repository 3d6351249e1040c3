import type { SurfaceArrays } from "./surface";

// The values of `Mesh.PRIMITIVE_*`.
export const [POINTS, LINES, LINE_STRIP, TRIANGLES, TRIANGLE_STRIP] = [0, 1, 2, 3, 4];

const NAMES = ["Points", "Lines", "A line strip", "Triangles", "A triangle strip"];
const CORNERS = [1, 2, 2, 3, 3];

const isStrip = (type: number): boolean => type === LINE_STRIP || type === TRIANGLE_STRIP;

/** Throws unless a value is a `Mesh.PRIMITIVE_*`. */
export function checkPrimitive(type: unknown): asserts type is number {
  if (typeof type !== "number" || !NAMES[type])
    throw new RangeError(`${String(type)} is not one of the Mesh.PRIMITIVE_* constants.`);
}

/** Throws unless so many vertices or indices make whole primitives. */
export function checkCornerCount(type: number, count: number, what: "vertices" | "indices"): void {
  const corners = CORNERS[type];
  if (count >= corners && (isStrip(type) || count % corners === 0)) return;
  const needed = isStrip(type) ? `needs at least ${corners}` : `need a multiple of ${corners}`;
  throw new RangeError(`${NAMES[type]} ${needed} ${what}, not ${count}.`);
}

/** Arrays whose vertices are joined as a `Mesh.PRIMITIVE_*` says. A strip is taken apart. */
export function joinedAs(type: number, arrays: SurfaceArrays): SurfaceArrays {
  const primitive = type === POINTS ? "points" : type < TRIANGLES ? "lines" : undefined;
  if (!isStrip(type)) return { ...arrays, primitive };
  const [given, corners] = [arrays.indices, CORNERS[type]];
  const parts = Math.max((given?.length ?? arrays.positions.length / 3) - corners + 1, 0);
  const indices = new Uint32Array(parts * corners).map((_, at) => {
    const [part, corner] = [Math.floor(at / corners), at % corners];
    // Every second triangle of a strip winds the other way.
    const place = part + (corners === 3 && part % 2 ? 2 - corner : corner);
    return given ? given[place] : place;
  });
  return { ...arrays, primitive, indices, strip: { indices: given } };
}

/** The `Mesh.PRIMITIVE_*` that a surface was given as. */
export function primitiveTypeOf({ primitive, strip }: SurfaceArrays): number {
  if (primitive === "points") return POINTS;
  if (primitive === "lines") return strip ? LINE_STRIP : LINES;
  return strip ? TRIANGLE_STRIP : TRIANGLES;
}

/** The indices that a surface was given with. */
export function givenIndicesOf(arrays: SurfaceArrays): Uint32Array | undefined {
  return (arrays.strip ?? arrays).indices;
}
