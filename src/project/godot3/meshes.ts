import { writeValue } from "../../format/write-value";
import { encodeSurface, withFields } from "../../scene/resources/encode-surface";
import { joinedAs } from "../../scene/resources/primitives";
import type { SurfaceArrays } from "../../scene/resources/surface";
import { fromOctahedron, tangentFromOctahedron } from "../../scene/resources/vertex-format";
import { mathTypeOf, type MathValue } from "../../format/value-types";
import { TYPE_PACKED_FLOAT32_ARRAY } from "../../variant/variant-type";
import { type Draft, int, Spelled } from "./draft";
import { rowsOf } from "./rule";

/** The parts of a vertex, in the order of their bits in `format` and of their bytes. Nine bits up, each says "compressed". */
const PARTS = ["positions", "normals", "tangents", "colors", "uvs", "uv2s", "bones", "weights"] as const;
const [FLAT, WIDE_BONES, OCTAHEDRAL] = [18, 19, 21];
/** Godot 4's primitives, at Godot 3's numbers. It has no line loop and no triangle fan. */
const PRIMITIVES = [0, 1, 2, undefined, 3, 4];

type Reader = [size: number, read: (data: DataView, at: number) => number[]];
type Fields = ReadonlyMap<unknown, unknown>;

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  return (bits >> 15 ? -1 : 1) * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

/** Reads `count` numbers of `size` bytes, which with their padding take `whole` bytes. */
function reader(
  count: number,
  size: number,
  read: (data: DataView, at: number) => number,
  whole = count * size,
): Reader {
  return [whole, (data, at) => Array.from({ length: count }, (_, part) => read(data, at + part * size))];
}

function readerOf(part: (typeof PARTS)[number], bit: (at: number) => boolean): Reader {
  const isSmall = bit(PARTS.indexOf(part) + 9);
  const floats = (count: number) => reader(count, 4, (data, at) => data.getFloat32(at, true));
  const halves = (count: number, whole?: number) =>
    reader(count, 2, (data, at) => halfFloat(data.getUint16(at, true)), whole);
  const signed = (count: number, whole?: number) =>
    reader(count, 1, (data, at) => data.getInt8(at) / 127, whole);
  if ((part === "normals" || part === "tangents") && bit(OCTAHEDRAL)) {
    const areBothSmall = bit(10) && bit(2) && bit(11);
    const [size, read] = areBothSmall
      ? signed(2)
      : reader(2, 2, (data, at) => data.getInt16(at, true) / 32767);
    const unfold = (pair: number[]) =>
      part === "normals" ? fromOctahedron(pair).toArray() : tangentFromOctahedron(pair);
    return [size, (data, at) => unfold(read(data, at).map((number) => (number + 1) / 2))];
  }
  if (part === "positions") return isSmall ? halves(3, 8) : floats(3);
  if (part === "normals") return isSmall ? signed(3, 4) : floats(3);
  if (part === "tangents") return isSmall ? signed(4) : floats(4);
  if (part === "colors") return isSmall ? reader(4, 1, (data, at) => data.getUint8(at) / 255) : floats(4);
  if (part === "bones") return [bit(WIDE_BONES) ? 8 : 4, () => []];
  if (part === "weights") return [isSmall ? 8 : 16, () => []];
  return isSmall ? halves(2) : floats(2);
}

function bytesOf(value: unknown): ArrayBuffer {
  return Uint8Array.from(Array.isArray(value) ? value : []).buffer;
}

function numbersOf(list: unknown): number[] {
  const items: unknown[] = Array.isArray(list) ? list : [];
  return items.flatMap((item) => (mathTypeOf(item) ? (item as MathValue).toArray() : Number(item)));
}

/** The arrays of a surface that is stored as a vertex buffer. */
function unpack(fields: Fields): SurfaceArrays | undefined {
  const bit = (at: number): boolean => !!(Number(fields.get("format")) & (1 << at));
  const [data, count] = [new DataView(bytesOf(fields.get("array_data"))), Number(fields.get("vertex_count"))];
  const readers = PARTS.flatMap((part, at) => (bit(at) ? [[part, ...readerOf(part, bit)] as const] : []));
  const stride = readers.reduce((sum, [, size]) => sum + size, 0);
  if (bit(FLAT) || !bit(0) || !Number.isInteger(count) || stride * count !== data.byteLength)
    return undefined;
  const arrays: SurfaceArrays = { positions: new Float32Array() };
  let start = 0;
  for (const [part, size, read] of readers) {
    if (part === "bones" || part === "weights") break;
    arrays[part] = new Float32Array(
      Array.from({ length: count }, (_, at) => read(data, start + at * stride)).flat(),
    );
    start += size;
  }
  const [indices, width] = [bytesOf(fields.get("array_index_data")), count < 2 ** 16 ? 2 : 4];
  if (indices.byteLength % width) return undefined;
  if (indices.byteLength)
    arrays.indices = Uint32Array.from(new (width === 2 ? Uint16Array : Uint32Array)(indices));
  return arrays;
}

/** The arrays of a surface that lists them, as Blender's exporter does. */
function listed(lists: unknown[]): SurfaceArrays | undefined {
  const arrays: SurfaceArrays = { positions: new Float32Array(numbersOf(lists[0])) };
  const count = arrays.positions.length / 3;
  for (const [at, width] of [3, 3, 4, 4, 2, 2].entries()) {
    if (!lists[at]) continue;
    const numbers = new Float32Array(numbersOf(lists[at]));
    if (numbers.length !== count * width) return undefined;
    Object.assign(arrays, { [PARTS[at]]: numbers });
  }
  if (lists[8]) arrays.indices = Uint32Array.from(numbersOf(lists[8]));
  return Number.isInteger(count) ? arrays : undefined;
}

/** Turns each `surfaces/N` into Godot 4's vertex buffers. */
export function convertSurfaces(draft: Draft): void {
  const surfaces: unknown[] = [];
  for (const line of draft.matching(/^surfaces\/\d+$/)) {
    const { value } = line;
    const fields: Fields = value instanceof Map ? value : new Map();
    const [lists, primitive] = [fields.get("arrays"), PRIMITIVES[Number(fields.get("primitive"))]];
    const arrays = Array.isArray(lists) ? listed(lists) : unpack(fields);
    const isWhole =
      arrays?.positions.length && !arrays.indices?.some((index) => index * 3 >= arrays.positions.length);
    if (isWhole && primitive !== undefined) {
      const name = String(fields.get("name") ?? "");
      const stored = encodeSurface({ ...joinedAs(primitive, arrays), material: null, name });
      surfaces.push(withFields(stored, { material: fields.get("material") }));
      const hasBones = Array.isArray(lists) ? lists[6] : Number(fields.get("format")) & (1 << 6);
      const shapes = fields.get("blend_shape_data") ?? fields.get("morph_arrays");
      if (!hasBones && !(Array.isArray(shapes) && shapes.length)) {
        draft.replace(line, {});
        continue;
      }
      draft.keep(line, "This surface is converted without its bone weights and blend shapes.");
    } else draft.keep(line, "This surface is in a form that cannot be converted.");
    // Under its own key, Godot 4 would read it as one more surface.
    draft.rename(line, `metadata/godot3_${line.key.replace("s/", "_")}`);
  }
  if (surfaces.length) draft.set({ _surfaces: surfaces });
}

/** Joins a `MultiMesh`'s arrays into its one buffer. */
export function convertMultiMesh(draft: Draft): void {
  draft.changeNumber("color_format", (format) => ({ use_colors: format > 0 }));
  draft.changeNumber("custom_data_format", (format) => ({ use_custom_data: format > 0 }));
  const is3D = draft.value("transform_format") === 1;
  const keys = [is3D ? "transform_array" : "transform_2d_array", "color_array", "custom_data_array"];
  const [transforms, colors, data] = keys.map((key, at) =>
    rowsOf<number>(numbersOf(draft.value(key)), at ? 4 : is3D ? 12 : 6),
  );
  if (!transforms?.length || !colors || !data) return;
  const order = is3D ? [0, 1, 2, 9, 3, 4, 5, 10, 6, 7, 8, 11] : [0, 2, -1, 4, 1, 3, -1, 5];
  const buffer = transforms.flatMap((numbers, at) => [
    ...order.map((from) => numbers[from] ?? 0),
    ...(draft.value("use_colors") ? (colors[at] ?? [1, 1, 1, 1]) : []),
    ...(draft.value("use_custom_data") ? (data[at] ?? [0, 0, 0, 0]) : []),
  ]);
  for (const key of keys) draft.take(key);
  draft.set({
    instance_count: int(transforms.length),
    buffer: new Spelled(writeValue(buffer, { type: TYPE_PACKED_FLOAT32_ARRAY })),
  });
}
