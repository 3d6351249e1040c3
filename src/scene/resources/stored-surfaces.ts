import { settled } from "../../format/value-types";
import { AABB, Vector3, Vector4 } from "../../variant";
import { Material } from "./material";
import { checkPrimitive, joinedAs } from "./primitives";
import type { Surface, SurfaceArrays } from "./surface";
import { FORMAT_BITS, fromOctahedron, tangentFromOctahedron } from "./vertex-format";

/** One of the `_surfaces` of an `ArrayMesh` in a text file, which hold Godot's vertex buffers. */
export type StoredSurface = ReadonlyMap<unknown, unknown>;

/** The fields that a surface's arrays follow from, besides `vertex_data`. */
const SHAPING = ["format", "primitive", "vertex_count", "attribute_data", "index_data", "aabb", "uv_scale"];
const known = new WeakMap<object, { stored: StoredSurface; arrays: SurfaceArrays }>();

/** Notes what a stored surface decodes to. That also holds for its copies with another name or material. */
export function rememberArrays(stored: StoredSurface, arrays: SurfaceArrays): void {
  known.set(Object(stored.get("vertex_data")), { stored, arrays });
}

/** The surfaces in a value of `_surfaces`, which a file or a script may have made anything. */
export function storedSurfacesIn(value: unknown): StoredSurface[] {
  return Array.isArray(value) ? value.map((entry) => (entry instanceof Map ? entry : new Map())) : [];
}

/** Decodes surfaces. One that is damaged, or whose vertices are 2D, keeps its place and is empty. */
export function decodeSurfaces(surfaces: readonly StoredSurface[]): Surface[] {
  return surfaces.map((stored) => {
    const material = stored.get("material");
    const name = String(stored.get("name") ?? "");
    return { ...arraysOf(stored), material: material instanceof Material ? material : null, name };
  });
}

function arraysOf(stored: StoredSurface): SurfaceArrays {
  const entry = known.get(Object(stored.get("vertex_data")));
  if (entry && SHAPING.every((field) => entry.stored.get(field) === stored.get(field))) return entry.arrays;
  try {
    const arrays = decodeArrays(stored);
    rememberArrays(stored, arrays);
    return arrays;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { positions: new Float32Array() };
  }
}

/** Throws a RangeError if the buffers do not hold what the counts and the format say. */
function decodeArrays(fields: StoredSurface): SurfaceArrays {
  const has = (part: keyof typeof FORMAT_BITS): boolean =>
    Math.floor(Number(fields.get("format")) / 2 ** FORMAT_BITS[part]) % 2 === 1;
  const [vertices, attributes, indices] = ["vertex_data", "attribute_data", "index_data"].map((name) => {
    const bytes = settled(fields.get(name));
    return new DataView(
      Uint8Array.from(Array.isArray(bytes) || bytes instanceof Uint8Array ? bytes : []).buffer,
    );
  });
  const count = Number(fields.get("vertex_count"));
  const primitive = fields.get("primitive");
  checkPrimitive(primitive);
  if (has("flat") || !(count > 0 && count <= vertices.byteLength / 8))
    throw new RangeError("No 3D vertices.");
  const each = (read: (vertex: number) => number[]) =>
    new Float32Array(Array.from({ length: count }, (_, at) => read(at)).flat());
  const floats = (data: DataView, at: number, length: number) =>
    Array.from({ length }, (_, part) => data.getFloat32(at + part * 4, true));
  const fractions = (data: DataView, at: number, length: number) =>
    Array.from({ length }, (_, part) => data.getUint16(at + part * 2, true) / 0xffff);

  const compressed = has("compressed");
  const positionSize = compressed ? 8 : 12;
  const normalSize = (has("normal") ? 4 : 0) + (has("tangent") && !compressed ? 4 : 0);
  // Since Godot 4.2 all positions come first. Before, each was followed by its normal.
  const positionAt = (vertex: number) => vertex * (positionSize + (has("splitStreams") ? 0 : normalSize));
  const normalAt = (vertex: number) =>
    has("splitStreams") ? count * positionSize + vertex * normalSize : positionAt(vertex) + positionSize;
  const attributeAt = (vertex: number) => vertex * (attributes.byteLength / count);
  const [box, uvScale] = [fields.get("aabb"), fields.get("uv_scale")];
  const { position: corner, size } = box instanceof AABB ? box : new AABB();

  const position = (vertex: number): number[] => {
    if (!compressed) return floats(vertices, positionAt(vertex), 3);
    return corner.add(size.mul(Vector3.fromArray(fractions(vertices, positionAt(vertex), 3)))).toArray();
  };
  // A compressed normal is the axis of a turn from the tangent frame, and the angle follows the position.
  const direction = (vertex: number) => fromOctahedron(fractions(vertices, normalAt(vertex), 2));
  const turn = (vertex: number) => fractions(vertices, positionAt(vertex) + 6, 1)[0] * 2 - 1;
  const turned = (axis: Vector3, vertex: number) =>
    axis.rotated(direction(vertex), -Math.abs(turn(vertex)) * Math.PI);
  const normal = (vertex: number) =>
    (compressed ? turned(Vector3.BACK, vertex) : direction(vertex)).toArray();
  const tangent = (vertex: number): number[] =>
    compressed
      ? [...turned(Vector3.RIGHT, vertex).toArray(), turn(vertex) < 0 ? -1 : 1]
      : tangentFromOctahedron(fractions(vertices, normalAt(vertex) + 4, 2));
  const uv = (vertex: number, isSecond: boolean): number[] => {
    const at =
      attributeAt(vertex) + (has("color") ? 4 : 0) + (isSecond && has("uv") ? (compressed ? 4 : 8) : 0);
    if (!compressed) return floats(attributes, at, 2);
    const [u, v] = fractions(attributes, at, 2);
    if (!(uvScale instanceof Vector4) || uvScale.isZeroApprox()) return [u, v];
    const [across, down] = uvScale.toArray().slice(isSecond ? 2 : 0);
    return [(u - 0.5) * across, (v - 0.5) * down];
  };
  const color = (vertex: number) =>
    [0, 1, 2, 3].map((part) => attributes.getUint8(attributeAt(vertex) + part) / 255);

  const isWide = indices.byteLength > Number(fields.get("index_count")) * 2;
  const order = isWide ? new Uint32Array(indices.buffer) : Uint32Array.from(new Uint16Array(indices.buffer));
  if (order.some((index) => index >= count)) throw new RangeError("An index is out of range.");
  return joinedAs(primitive, {
    positions: each(position),
    normals: has("normal") ? each(normal) : undefined,
    tangents: has("normal") && has("tangent") ? each(tangent) : undefined,
    uvs: has("uv") ? each((vertex) => uv(vertex, false)) : undefined,
    uv2s: has("uv2") ? each((vertex) => uv(vertex, true)) : undefined,
    colors: has("color") ? each(color) : undefined,
    indices: order.length ? order : undefined,
  });
}
