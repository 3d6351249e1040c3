import { expect, test } from "vitest";
import { AABB, Vector3 } from "../../variant";
import { ArrayMesh } from "./array-mesh";
import { SURFACES } from "./mesh";

const bytes = (...arrays: (Float32Array | Uint16Array)[]) =>
  arrays.flatMap((array) => [...new Uint8Array(array.buffer)]);
const CORNERS = [0, 0, 0, 0, 2, 0, 2, 0, 0];

function meshOf(fields: object): ArrayMesh {
  const mesh = new ArrayMesh();
  const triangle = {
    primitive: 3,
    vertex_count: 3,
    index_count: 3,
    index_data: bytes(Uint16Array.of(0, 1, 2)),
  };
  mesh.set("_surfaces", [new Map(Object.entries({ ...triangle, ...fields }))]);
  return mesh;
}

test("positions, normals and indices are read from a file's buffers", () => {
  const forward = new Uint16Array(6).fill(0x8000);
  const [surface] = meshOf({
    format: 2 ** 35 + 4099,
    vertex_data: bytes(new Float32Array(CORNERS), forward),
  })[SURFACES]();
  expect([...surface.positions]).toEqual(CORNERS);
  expect([...surface.indices!]).toEqual([0, 1, 2]);
  expect(surface.normals![2]).toBeCloseTo(1);
});

test("compressed positions are fractions of the surface's box", () => {
  const aabb = new AABB(Vector3.ZERO, new Vector3(2, 2, 0));
  const data = bytes(Uint16Array.of(0, 0, 0, 0, 0, 0xffff, 0, 0, 0xffff, 0, 0, 0));
  const [surface] = meshOf({ format: 2 ** 35 + 2 ** 29 + 4097, aabb, vertex_data: data })[SURFACES]();
  expect([...surface.positions]).toEqual(CORNERS);
});

test("a surface with too few bytes keeps its place and is empty", () => {
  const mesh = meshOf({ format: 4097, vertex_data: bytes(new Float32Array(7)) });
  expect([mesh.getSurfaceCount(), mesh.getFaces()]).toEqual([1, []]);
});
