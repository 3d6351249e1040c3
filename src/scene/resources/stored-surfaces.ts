import { AABB, Vector3, Vector4 } from "../../variant";
import { Material } from "./material";
import type { Surface } from "./surface";

const TRIANGLES = 3;
// Bits of a surface's `format`.
const [NORMAL, TANGENT, COLOR, UV, FLAT, COMPRESSED, SPLIT_STREAMS] = [1, 2, 3, 4, 25, 29, 35];

/**
 * Decodes the `_surfaces` of an `ArrayMesh` in a text file, which are Godot's vertex buffers.
 * One that is damaged, or is not a list of 3D triangles, keeps its place and is empty.
 */
export function decodeSurfaces(stored: unknown): Surface[] {
  if (!Array.isArray(stored)) return [];
  return stored.map((entry) => {
    const fields: Map<unknown, unknown> = entry instanceof Map ? entry : new Map();
    const material = fields.get("material");
    const surface = {
      material: material instanceof Material ? material : null,
      name: String(fields.get("name") ?? ""),
    };
    try {
      return { ...surface, ...decodeArrays(fields) };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return { ...surface, positions: new Float32Array() };
    }
  });
}

/** Throws a RangeError if the buffers do not hold what the counts and the format say. */
function decodeArrays(fields: Map<unknown, unknown>): Omit<Surface, "material"> {
  const has = (bit: number): boolean => Math.floor(Number(fields.get("format")) / 2 ** bit) % 2 === 1;
  const [vertices, attributes, indices] = ["vertex_data", "attribute_data", "index_data"].map((name) => {
    const bytes = fields.get(name);
    return new DataView(
      Uint8Array.from(Array.isArray(bytes) || bytes instanceof Uint8Array ? bytes : []).buffer,
    );
  });
  const count = Number(fields.get("vertex_count"));
  if (fields.get("primitive") !== TRIANGLES || has(FLAT) || !(count > 0 && count <= vertices.byteLength / 8))
    throw new RangeError("Not a list of 3D triangles.");
  const each = (read: (vertex: number) => number[]) =>
    new Float32Array(Array.from({ length: count }, (_, at) => read(at)).flat());
  const floats = (data: DataView, at: number, length: number) =>
    Array.from({ length }, (_, part) => data.getFloat32(at + part * 4, true));
  const fractions = (data: DataView, at: number, length: number) =>
    Array.from({ length }, (_, part) => data.getUint16(at + part * 2, true) / 0xffff);

  const compressed = has(COMPRESSED);
  const positionSize = compressed ? 8 : 12;
  const normalSize = (has(NORMAL) ? 4 : 0) + (has(TANGENT) && !compressed ? 4 : 0);
  // Since Godot 4.2 all positions come first. Before, each was followed by its normal.
  const positionAt = (vertex: number) => vertex * (positionSize + (has(SPLIT_STREAMS) ? 0 : normalSize));
  const normalAt = (vertex: number) =>
    has(SPLIT_STREAMS) ? count * positionSize + vertex * normalSize : positionAt(vertex) + positionSize;
  const attributeAt = (vertex: number) => vertex * (attributes.byteLength / count);
  const [box, uvScale] = [fields.get("aabb"), fields.get("uv_scale")];
  const { position: corner, size } = box instanceof AABB ? box : new AABB();

  const position = (vertex: number): number[] => {
    if (!compressed) return floats(vertices, positionAt(vertex), 3);
    return corner.add(size.mul(Vector3.fromArray(fractions(vertices, positionAt(vertex), 3)))).toArray();
  };
  const normal = (vertex: number): number[] => {
    const direction = fromOctahedron(fractions(vertices, normalAt(vertex), 2));
    if (!compressed) return direction.toArray();
    // Here it is the axis of a turn from the tangent frame, and the angle follows the position.
    const [turn] = fractions(vertices, positionAt(vertex) + 6, 1);
    return Vector3.BACK.rotated(direction, -Math.abs(turn * 2 - 1) * Math.PI).toArray();
  };
  const uv = (vertex: number): number[] => {
    const at = attributeAt(vertex) + (has(COLOR) ? 4 : 0);
    if (!compressed) return floats(attributes, at, 2);
    const [u, v] = fractions(attributes, at, 2);
    const isScaled = uvScale instanceof Vector4 && !uvScale.isZeroApprox();
    return isScaled ? [(u - 0.5) * uvScale.x, (v - 0.5) * uvScale.y] : [u, v];
  };
  const color = (vertex: number) =>
    [0, 1, 2, 3].map((part) => attributes.getUint8(attributeAt(vertex) + part) / 255);

  const isWide = indices.byteLength > Number(fields.get("index_count")) * 2;
  const order = isWide ? new Uint32Array(indices.buffer) : Uint32Array.from(new Uint16Array(indices.buffer));
  if (order.some((index) => index >= count)) throw new RangeError("An index is out of range.");
  return {
    positions: each(position),
    normals: has(NORMAL) ? each(normal) : undefined,
    uvs: has(UV) ? each(uv) : undefined,
    colors: has(COLOR) ? each(color) : undefined,
    indices: order.length ? order : undefined,
  };
}

/** The direction that two fractions stand for, on an unfolded octahedron. */
function fromOctahedron([u, v]: number[]): Vector3 {
  const [x, y] = [u * 2 - 1, v * 2 - 1];
  const z = 1 - Math.abs(x) - Math.abs(y);
  const fold = Math.max(-z, 0);
  return new Vector3(x < 0 ? x + fold : x - fold, y < 0 ? y + fold : y - fold, z).normalized();
}
