import fc from "fast-check";
import { expect, test } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import { load } from "../../project/load";
import type { PackedScene } from "../../project/packed-scene";
import { Color, Vector2, Vector3 } from "../../variant";
import type { MeshInstance3D } from "../3d";
import { ArrayMesh, BoxMesh, ImmediateMesh, Mesh, StandardMaterial3D } from ".";
import { SURFACES } from "./mesh";
import { fromOctahedron, tangentFromOctahedron, tangentToOctahedron, toOctahedron } from "./vertex-format";

const SCENE = `[gd_scene format=3]

[sub_resource type="ArrayMesh" id="mesh"]

[node name="Shape" type="MeshInstance3D"]
mesh = SubResource("mesh")
`;
const CORNERS = [Vector3.ZERO, Vector3.UP, Vector3.RIGHT];

async function openMesh(text = SCENE) {
  const opened = await openEditor({ "main.tscn": text }, "main.tscn");
  return { ...opened, mesh: (opened.root() as MeshInstance3D).mesh as ArrayMesh };
}

test("a surface is saved as Godot writes it", async () => {
  const { mesh, text } = await openMesh();
  mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_LINES, Object.assign([CORNERS.slice(0, 2)], { 12: [1, 0] }));
  mesh.surfaceSetName(0, "Post");
  expect(text()).toContain(`_surfaces = [{
"aabb": AABB(0, 0, 0, 0, 1, 0),
"format": 34359742465,
"index_count": 2,
"index_data": PackedByteArray(1, 0, 0, 0),
"name": "Post",
"primitive": 1,
"uv_scale": Vector4(0, 0, 0, 0),
"vertex_count": 2,
"vertex_data": PackedByteArray(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 128, 63, 0, 0, 0, 0)
}]`);
});

test("every array and the material come back from a file, which then saves unchanged", async () => {
  const first = await openMesh();
  const arrays = new BoxMesh().getMeshArrays();
  const [vertices] = arrays;
  arrays[Mesh.ARRAY_COLOR] = vertices.map((_, at) => new Color(1, 0, at % 2));
  arrays[Mesh.ARRAY_TEX_UV2] = vertices.map((_, at) => new Vector2(at, -1));
  first.mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_TRIANGLES, arrays);
  first.mesh.surfaceSetMaterial(0, Object.assign(new StandardMaterial3D(), { metallic: 1 }));
  const saved = first.text();

  const { mesh, text } = await openMesh(saved);
  const [positions, normals, tangents, ...rest] = mesh.surfaceGetArrays(0);
  expect([positions, ...rest]).toEqual([vertices, ...arrays.slice(3)]);
  normals!.forEach((normal, at) => {
    expect(normal.distanceTo(arrays[Mesh.ARRAY_NORMAL]![at])).toBeLessThan(1e-4);
    expect(normal.dot(Vector3.fromArray(tangents!.slice(at * 4, at * 4 + 3)))).toBeCloseTo(0);
  });
  expect(mesh.surfaceGetMaterial(0)?.get("metallic")).toBe(1);
  expect(text()).toBe(saved);
  mesh.surfaceSetName(0, "Box");
  expect(text()).toBe(saved.replace('"primitive"', '"name": "Box",\n"primitive"'));
});

test("any direction survives being stored as a normal or a tangent", () => {
  const part = fc.integer({ min: -3, max: 3 });
  fc.assert(
    fc.property(part, part, part, fc.constantFrom(-1, 1), (x, y, z, side) => {
      fc.pre(!!(x || y || z));
      const direction = new Vector3(x, y, z).normalized();
      const tangent = tangentFromOctahedron(tangentToOctahedron(direction, side));
      expect(fromOctahedron(toOctahedron(direction)).distanceTo(direction)).toBeLessThan(1e-9);
      expect(Vector3.fromArray(tangent.slice(0, 3)).distanceTo(direction)).toBeLessThan(1e-3);
      expect(tangent[3]).toBe(side);
    }),
  );
});

test("a strip is drawn part by part with one winding, and stays a strip in its file", async () => {
  const first = await openMesh();
  first.mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_TRIANGLE_STRIP, [[...CORNERS, new Vector3(1, 1, 0)]]);
  first.mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_LINE_STRIP, [CORNERS]);
  const { mesh } = await openMesh(first.text());
  expect(mesh[SURFACES]().map(({ indices }) => indices!.join(""))).toEqual(["012321", "0112"]);
  expect([0, 1].map((at) => mesh.surfaceGetPrimitiveType(at))).toEqual([4, 2]);
  expect([mesh.surfaceGetArrayIndexLen(0), mesh.getFaces().length]).toEqual([0, 6]);
});

test("undo takes a rebuild back", async () => {
  const { editor, mesh, text } = await openMesh();
  editor.undo.record("Build", () => mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_TRIANGLES, [CORNERS]));
  editor.undo.record("Rebuild", () => {
    mesh.clearSurfaces();
    mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_TRIANGLES, new BoxMesh().getMeshArrays());
  });
  editor.undo.history.undo();
  expect(mesh.getFaces()).toEqual(CORNERS);
  editor.undo.history.undo();
  expect(text()).toBe(SCENE);
});

test("a model's mesh can be stored in a scene", async () => {
  const bytes = Buffer.from(new Float32Array(CORNERS.flatMap((corner) => corner.toArray())).buffer);
  const model = JSON.stringify({
    asset: { version: "2.0" },
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3" }],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [{ uri: `data:application/octet-stream;base64,${bytes.toString("base64")}` }],
  });
  const { root, text } = await openEditor({ "main.tscn": SCENE, "sail.gltf": model }, "main.tscn");
  const { mesh } = load<PackedScene>("res://sail.gltf").instantiate().getChild<MeshInstance3D>(0);
  root().set("mesh", mesh);
  expect((await openMesh(text())).mesh.getFaces()).toEqual(mesh!.getFaces());
});

test("a copy has the same surfaces, and changes on its own", () => {
  const mesh = new ArrayMesh();
  mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_TRIANGLES, [CORNERS]);
  mesh.surfaceSetMaterial(0, new StandardMaterial3D());
  const copy = mesh.duplicate(true);
  expect(copy.surfaceGetMaterial(0)).not.toBe(mesh.surfaceGetMaterial(0));
  mesh.surfaceRemove(0);
  expect([mesh.getSurfaceCount(), copy.getFaces()]).toEqual([0, CORNERS]);
});

test.each([
  [[], "needs vertices"],
  [[CORNERS.slice(1)], "Triangles need a multiple of 3 vertices, not 2."],
  [[CORNERS, [Vector3.UP]], "ARRAY_NORMAL has 1 elements, but 3 vertices need 3."],
  [[CORNERS.with(1, new Vector3(0, NaN, 0))], "Element 1 of ARRAY_VERTEX holds NaN."],
  [[[0, 1, 2]], "Element 0 of ARRAY_VERTEX is not a Vector3."],
  [Object.assign([CORNERS], { 12: [0, 1, 3] }), "is 3, but the vertices are 0 to 2."],
  [Object.assign([CORNERS], { 10: [0] }), "cannot hold ARRAY_BONES"],
])("bad arrays are refused with the reason (%#)", (arrays, message) => {
  const mesh = new ArrayMesh();
  expect(() => mesh.addSurfaceFromArrays(Mesh.PRIMITIVE_TRIANGLES, arrays)).toThrow(message);
  expect(mesh.getSurfaceCount()).toBe(0);
});

test("an immediate mesh gives its first colour to the vertices before it", () => {
  const mesh = new ImmediateMesh();
  expect(() => mesh.surfaceAddVertex(Vector3.ZERO)).toThrow("surfaceBegin");
  mesh.surfaceBegin(Mesh.PRIMITIVE_LINE_STRIP);
  mesh.surfaceAddVertex(CORNERS[0]);
  mesh.surfaceSetColor(Color.RED);
  mesh.surfaceAddVertex(CORNERS[1]);
  mesh.surfaceSetColor(Color.BLUE);
  mesh.surfaceAddVertex(CORNERS[2]);
  mesh.surfaceEnd();
  expect(mesh.surfaceGetArrays(0)[Mesh.ARRAY_COLOR]).toEqual([Color.RED, Color.RED, Color.BLUE]);
});
