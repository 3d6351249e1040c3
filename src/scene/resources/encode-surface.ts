import { LazyValue } from "../../format/value-types";
import { Vector3, Vector4 } from "../../variant";
import { boxAround } from "./mesh";
import { givenIndicesOf, primitiveTypeOf } from "./primitives";
import { rememberArrays, type StoredSurface } from "./stored-surfaces";
import type { Surface, SurfaceArrays } from "./surface";
import { anyTangentTo, FORMAT_BITS, tangentToOctahedron, toOctahedron } from "./vertex-format";

/** A surface as Godot 4 stores it, uncompressed. Its bytes are made only when a file is written. */
export function encodeSurface({ material, name, ...arrays }: Surface): StoredSurface {
  const { positions, normals, colors, uvs, uv2s } = arrays;
  const [indices, count] = [givenIndicesOf(arrays), positions.length / 3];
  // Godot's vertex buffers have a tangent wherever they have a normal.
  const parts = { vertex: true, normal: normals, tangent: normals, color: colors, uv: uvs, uv2: uv2s };
  const format = Object.entries({ ...parts, index: indices, splitStreams: true })
    .filter(([, present]) => present)
    .reduce((sum, [part]) => sum + 2 ** FORMAT_BITS[part as keyof typeof FORMAT_BITS], 0);
  const stored = withFields(new Map(), {
    aabb: new LazyValue(() => boxAround(positions)),
    attribute_data: (colors ?? uvs ?? uv2s) && new LazyValue(() => attributeBytes(arrays)),
    format,
    index_count: indices?.length,
    index_data: indices && new LazyValue(() => indexBytes(indices, count)),
    material,
    name: name || undefined,
    primitive: primitiveTypeOf(arrays),
    uv_scale: new Vector4(),
    vertex_count: count,
    vertex_data: new LazyValue(() => vertexBytes(arrays)),
  });
  rememberArrays(stored, arrays);
  return stored;
}

/** A copy with some fields changed, in the order that Godot writes. Null and undefined remove a field. */
export function withFields(stored: StoredSurface, fields: Record<string, unknown>): StoredSurface {
  const all = new Map<unknown, unknown>([...stored, ...Object.entries(fields)]);
  const kept = [...all].filter(([, value]) => value !== null && value !== undefined);
  return new Map(kept.sort(([a], [b]) => (String(a) < String(b) ? -1 : 1)));
}

/** Fills a buffer from its start, in little-endian order. */
class ByteWriter {
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(length: number) {
    this.bytes = new Uint8Array(length);
    this.#view = new DataView(this.bytes.buffer);
  }

  floats(numbers: Iterable<number> = []): void {
    for (const number of numbers) this.#view.setFloat32(this.#advance(4), number, true);
  }

  whole(number: number, size: number): void {
    for (let byte = 0; byte < size; byte++) this.bytes[this.#advance(1)] = number >>> (byte * 8);
  }

  /** Numbers from 0 to 1, each over the whole range of `size` bytes. */
  fractions(numbers: Iterable<number> = [], size: number): void {
    const most = 256 ** size - 1;
    for (const number of numbers) this.whole(Math.round(Math.min(Math.max(number, 0), 1) * most), size);
  }

  #advance(size: number): number {
    return (this.#at += size) - size;
  }
}

function vertexBytes({ positions, normals, tangents }: SurfaceArrays): Uint8Array {
  const count = positions.length / 3;
  const writer = new ByteWriter(count * (normals ? 20 : 12));
  const vectorAt = (numbers: Float32Array, at: number) =>
    new Vector3(numbers[at], numbers[at + 1], numbers[at + 2]);
  writer.floats(positions);
  for (let vertex = 0; normals && vertex < count; vertex++) {
    const normal = vectorAt(normals, vertex * 3);
    const tangent = tangents ? vectorAt(tangents, vertex * 4) : anyTangentTo(normal);
    writer.fractions(toOctahedron(normal), 2);
    writer.fractions(tangentToOctahedron(tangent, tangents?.[vertex * 4 + 3] ?? 1), 2);
  }
  return writer.bytes;
}

function attributeBytes({ positions, colors, uvs, uv2s }: SurfaceArrays): Uint8Array {
  const writer = new ByteWriter((colors?.length ?? 0) + (uvs?.byteLength ?? 0) + (uv2s?.byteLength ?? 0));
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    writer.fractions(colors?.subarray(vertex * 4, vertex * 4 + 4), 1);
    for (const pairs of [uvs, uv2s]) writer.floats(pairs?.subarray(vertex * 2, vertex * 2 + 2));
  }
  return writer.bytes;
}

function indexBytes(indices: Uint32Array, vertexCount: number): Uint8Array {
  const size = vertexCount <= 2 ** 16 ? 2 : 4;
  const writer = new ByteWriter(indices.length * size);
  for (const index of indices) writer.whole(index, size);
  return writer.bytes;
}
