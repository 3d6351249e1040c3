import { expect, test } from "vitest";
import type { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { FileError } from "../../format/problem";
import type { Camera3D, MeshInstance3D, Node3D, SpotLight3D } from "../../scene/3d";
import { CompressedTexture2D, type StandardMaterial3D } from "../../scene/resources";
import { SURFACES } from "../../scene/resources/mesh";
import { Vector2, Vector3 } from "../../variant";
import type { Gltf } from "./gltf-json";
import { importModel, modelDependencies } from "./import-model";

const PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const floats = (...numbers: number[]) => Buffer.from(new Float32Array(numbers).buffer);
const dataUri = (bytes: Buffer) => `data:application/octet-stream;base64,${bytes.toString("base64")}`;
const TRIANGLE = floats(0, 0, 0, 1, 0, 0, 0, 1, 0);
const POSITIONS = { bufferView: 0, componentType: 5126, type: "VEC3", count: 3 };

/** A model with one triangle, and a buffer view for each part. */
function model(more: Gltf = {}, parts = [TRIANGLE]): Gltf {
  return {
    asset: { version: "2.0" },
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [POSITIONS],
    bufferViews: parts.map((part, buffer) => ({ buffer, byteLength: part.length })),
    buffers: parts.map((part) => ({ uri: dataUri(part) })),
    ...more,
  };
}

const encode = (json: Gltf) => Buffer.from(JSON.stringify(json));

function glb(json: Gltf, binary: Buffer): Buffer {
  const words = (...numbers: number[]) => Buffer.from(new Uint32Array(numbers).buffer);
  const text = encode(json);
  const body = Buffer.concat([
    words(text.length),
    Buffer.from("JSON"),
    text,
    words(binary.length),
    Buffer.from("BIN\0"),
    binary,
  ]);
  return Buffer.concat([Buffer.from("glTF"), words(2, body.length + 12), body]);
}

function load(file: Gltf | Buffer, files: Record<string, Buffer> = {}): () => Node {
  return importModel({
    path: "res://art/ship.gltf",
    bytes: file instanceof Uint8Array ? file : encode(file),
    readFile: (path) => files[path] ?? null,
    loadTexture: (resourcePath) => Object.assign(new CompressedTexture2D(), { resourcePath }),
  });
}

const surfaceOf = (root: Node, path = "Mesh") => root.getNode<MeshInstance3D>(path).mesh![SURFACES]()[0];
const outline = (root: Node) => subtreeOf(root).map((node) => `${root.getPathTo(node)} ${node.getClass()}`);

test("each build has new nodes, owned by the root, that share their mesh", () => {
  const build = load(glb(model({ buffers: [{}] }), TRIANGLE));
  const [first, second] = [build(), build()].map((root) => root.getChild<MeshInstance3D>(0));
  expect(first).not.toBe(second);
  expect(first.mesh).toBe(second.mesh);
  expect([first.owner!.name, first.mesh!.resourcePath]).toEqual(["ship", "res://art/ship.gltf::ArrayMesh_0"]);
});

test("names are cleaned up and made unique in the whole file", () => {
  const nodes = [
    { name: "Hull.001", children: [1, 2] },
    { name: "Hull.001", mesh: 0 },
    {},
    { name: "Hull_001" },
  ];
  expect(outline(load(model({ nodes, animations: [{}] }))())).toEqual([
    ". Node3D",
    "Hull_001 Node3D",
    "Hull_001/Hull_0012 MeshInstance3D",
    "Hull_001/Node Node3D",
    "Hull_0013 Node3D",
    "AnimationPlayer AnimationPlayer",
  ]);
});

test("external buffers are listed and read beside the model", () => {
  const json = model({ buffers: [{ uri: "../data/my%20ship.bin" }] });
  expect(modelDependencies("res://art/ship.gltf", encode(json))).toEqual(["res://data/my ship.bin"]);
  expect(surfaceOf(load(json, { "res://data/my ship.bin": TRIANGLE })()).positions).toHaveLength(9);
});

test.each([
  ["strip", 5, [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0]],
  ["fan", 6, [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0]],
])("a %s becomes clockwise triangles with flat normals", (_, mode, corners) => {
  const meshes = [{ primitives: [{ attributes: { POSITION: 0 }, mode }] }];
  const surface = surfaceOf(
    load(model({ meshes, accessors: [{ ...POSITIONS, count: 4 }] }, [floats(...corners)]))(),
  );
  expect([...surface.normals!].filter((_, at) => at % 3 === 2)).toEqual([1, 1, 1, 1, 1, 1]);
  expect([...surface.positions.subarray(6, 9)]).toEqual([1, 0, 0]);
});

test("strided, sparse and normalised accessors are unpacked", () => {
  const sparse = { count: 1, indices: { bufferView: 1, componentType: 5121 }, values: { bufferView: 2 } };
  const json = model(
    {
      meshes: [{ primitives: [{ attributes: { POSITION: 0, NORMAL: 0, COLOR_0: 1 } }] }],
      accessors: [
        { ...POSITIONS, sparse },
        { ...POSITIONS, bufferView: 3, componentType: 5121, normalized: true },
      ],
    },
    [TRIANGLE, Buffer.of(2), floats(7, 8, 9), Buffer.of(255, 0, 0, 9, 0, 255, 0, 9, 0, 0, 255, 9)],
  );
  json.bufferViews![3].byteStride = 4;
  const { positions, colors, indices, material } = surfaceOf(load(json)());
  expect([...positions.subarray(6)]).toEqual([7, 8, 9]);
  expect([...colors!]).toEqual([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1]);
  expect([...indices!]).toEqual([0, 2, 1]);
  expect(material!.get("vertex_color_use_as_albedo")).toBe(true);
});

test("a material gets sRGB colours, and embedded and external textures", () => {
  const pbrMetallicRoughness = { baseColorFactor: [0.214, 0, 1, 0.5], baseColorTexture: { index: 0 } };
  const json = model({
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness, normalTexture: { index: 1 }, doubleSided: true, alphaMode: "MASK" }],
    textures: [{ source: 0 }, { source: 1 }],
    images: [{ uri: `data:image/png;base64,${PNG}` }, { uri: "bumps.png" }],
  });
  const material = surfaceOf(load(json)()).material as StandardMaterial3D;
  expect(material.albedoColor.r).toBeCloseTo(0.5);
  expect(material.albedoTexture!.getSize()).toEqual(Vector2.ONE);
  expect([material.normalTexture!.resourcePath, material.cullMode, material.transparency]).toEqual([
    "res://art/bumps.png",
    2,
    2,
  ]);
});

test("cameras and lights keep their settings", () => {
  const root = load(
    model({
      nodes: [{ camera: 0 }, { name: "Lamp", extensions: { KHR_lights_punctual: { light: 0 } } }],
      cameras: [{ perspective: { yfov: Math.PI / 2, znear: 1 } }],
      extensions: { KHR_lights_punctual: { lights: [{ type: "spot", intensity: 3, range: 8 }] } },
    }),
  )();
  const [camera, lamp] = [root.getNode<Camera3D>("Camera"), root.getNode<SpotLight3D>("Lamp")];
  expect([camera.fov, camera.near, lamp.lightEnergy, lamp.spotRange, lamp.spotAngle]).toEqual([
    90, 1, 3, 8, 45,
  ]);
});

test("joints fold into a skeleton, which holds the skinned mesh in its rest pose", () => {
  const four = { ...POSITIONS, type: "VEC4" };
  const json = model(
    {
      nodes: [
        { name: "Rig", children: [1, 2] },
        { name: "Body", mesh: 0, skin: 0, translation: [9, 9, 9] },
        { name: "Hip", children: [3], translation: [0, 1, 0] },
        { name: "Hand", children: [4], translation: [2, 0, 0] },
        { name: "Sword" },
      ],
      skins: [{ joints: [3, 2] }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0, JOINTS_0: 1, WEIGHTS_0: 2 } }] }],
      accessors: [POSITIONS, { ...four, bufferView: undefined }, { ...four, bufferView: 1 }],
    },
    [TRIANGLE, floats(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)],
  );
  const root = load(json)();
  expect(outline(root).slice(2)).toEqual([
    "Rig/Skeleton3D Skeleton3D",
    "Rig/Skeleton3D/Hand BoneAttachment3D",
    "Rig/Skeleton3D/Hand/Sword Node3D",
    "Rig/Skeleton3D/Body MeshInstance3D",
  ]);
  expect(root.findChild<Node3D>("Sword")!.globalPosition).toEqual(new Vector3(2, 1, 0));
  expect([...surfaceOf(root, "Rig/Skeleton3D/Body").positions.subarray(0, 3)]).toEqual([2, 1, 0]);
});

test.each<[string, Gltf | Buffer]>([
  ["KHR_draco_mesh_compression", model({ extensionsRequired: ["KHR_draco_mesh_compression"] })],
  ["glTF 1.0", model({ asset: { version: "1.0" } })],
  ["nor valid JSON", Buffer.from("{")],
  ["cut short", glb(model(), TRIANGLE).subarray(0, 40)],
  ["res://art/gone.bin is missing", model({ buffers: [{ uri: "gone.bin" }] })],
  ["past the end", model({ accessors: [{ ...POSITIONS, count: 4 }] })],
  ["mesh 5", model({ nodes: [{ mesh: 5 }] })],
  ["its own ancestor", model({ nodes: [{ children: [1] }, { children: [0] }] })],
  ["not valid glTF", model({ meshes: [{}] } as Gltf)],
])("a broken file's error says: %s", (cause, file) => {
  expect(() => load(file)).toThrow(FileError);
  expect(() => load(file)).toThrow(cause);
});
