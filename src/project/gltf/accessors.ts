import { entryOf, type GltfSpan } from "./gltf-json";
import type { ModelFile } from "./model-file";

interface Component {
  size: number;
  /** The stored value that stands for 1 in a normalised accessor. */
  one: number;
  read(view: DataView, at: number): number;
}

const COMPONENTS = new Map<number, Component>([
  [5120, { size: 1, one: 127, read: (view, at) => view.getInt8(at) }],
  [5121, { size: 1, one: 255, read: (view, at) => view.getUint8(at) }],
  [5122, { size: 2, one: 32767, read: (view, at) => view.getInt16(at, true) }],
  [5123, { size: 2, one: 65535, read: (view, at) => view.getUint16(at, true) }],
  [5125, { size: 4, one: 1, read: (view, at) => view.getUint32(at, true) }],
  [5126, { size: 4, one: 1, read: (view, at) => view.getFloat32(at, true) }],
]);
const WIDTHS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };
/** An accessor with no data may claim any count, which must not exhaust the memory. */
const MAX_COUNT = 50_000_000;

/** An accessor's numbers, packed. `types` are those that the caller can use, such as `VEC3`. */
export function readAccessor(file: ModelFile, index: number, ...types: string[]): Float64Array {
  const accessor = entryOf(file.json.accessors, index, "accessor");
  const { type, count, componentType, sparse } = accessor;
  if (!types.includes(type)) throw new Error(`Accessor ${index} holds ${type} where ${types[0]} is needed.`);
  const width = WIDTHS[type];

  const read = (span: GltfSpan, kind: number, length: number, columns: number): Float64Array => {
    const component = COMPONENTS.get(kind);
    if (!component) throw new Error(`Accessor ${index} has the unknown component type ${kind}.`);
    if (!Number.isInteger(length) || length < 0 || length > MAX_COUNT)
      throw new Error(`Accessor ${index} has an impossible count, ${length}.`);
    if (span.bufferView === undefined) return new Float64Array(length * columns);
    const bytes = file.bytesOfView(span.bufferView);
    const stride = file.json.bufferViews![span.bufferView].byteStride || component.size * columns;
    const start = span.byteOffset ?? 0;
    if (length && start + (length - 1) * stride + columns * component.size > bytes.length)
      throw new Error(`Accessor ${index} runs past the end of its buffer view.`);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const numbers = new Float64Array(length * columns);
    for (let row = 0; row < length; row++) {
      for (let column = 0; column < columns; column++)
        numbers[row * columns + column] = component.read(
          view,
          start + row * stride + column * component.size,
        );
    }
    return numbers;
  };

  const numbers = read(accessor, componentType, count, width);
  if (sparse) {
    const values = read(sparse.values, componentType, sparse.count, width);
    read(sparse.indices, sparse.indices.componentType, sparse.count, 1).forEach((row, at) => {
      if (row >= count) throw new Error(`Accessor ${index} replaces element ${row}, but has only ${count}.`);
      numbers.set(values.subarray(at * width, (at + 1) * width), row * width);
    });
  }
  const { one } = COMPONENTS.get(componentType)!;
  return accessor.normalized && one > 1 ? numbers.map((value) => Math.max(value / one, -1)) : numbers;
}
