import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Node } from "../../core/node";
import { SceneTree } from "../../core/scene-tree";
import { MeshInstance3D, Node3D } from "../../scene/3d";
import { BaseMaterial3D, BoxMesh, type Mesh, StandardMaterial3D, TorusMesh } from "../../scene/resources";
import { Vector3 } from "../../variant";
import { InstanceBatch } from "./instance-batch";
import { SceneView } from "./scene-view";

let view: SceneView;
let root: Node3D;

beforeEach(() => {
  root = new Node3D();
  new SceneTree().root.addChild(root);
  view = new SceneView();
  view.setRoot(root);
});
afterEach(() => view.dispose());

function add(mesh: Mesh, x: number, parent: Node = root): MeshInstance3D {
  const node = Object.assign(new MeshInstance3D(), { mesh, name: `At${x}`, position: new Vector3(x, 0, 0) });
  parent.addChild(node);
  return node;
}

function batches(): InstanceBatch[] {
  view.sync();
  return view.scene.children
    .flatMap(({ children }) => children)
    .filter((child) => child instanceof InstanceBatch);
}

const below = (x: number) => view.pick(new Vector3(x, 10, 0), Vector3.DOWN)?.node;

test("10,000 boxes of one mesh take a few batches, and moving one revisits only that one", () => {
  const mesh = new BoxMesh();
  const nodes = Array.from({ length: 10_000 }, (_, at) => add(mesh, at * 2));
  expect(batches().length).toBeLessThan(10);
  const synced: Node[] = [];
  view.nodeSynced.add((node) => synced.push(node));
  nodes[5000].position = new Vector3(-7, 0, 0);
  expect(below(-7)).toBe(nodes[5000]);
  expect(below(10_000)).toBeUndefined();
  expect(synced).toHaveLength(1);
});

test("meshes move and hide with their ancestors", () => {
  const group = new Node3D();
  root.addChild(group);
  const node = add(new BoxMesh(), 0, group);
  expect(below(0)).toBe(node);
  root.position = new Vector3(5, 0, 0);
  expect(below(5)).toBe(node);
  group.hide();
  expect(below(5)).toBeUndefined();
});

test("removing one instance leaves the others in their places", () => {
  const mesh = new BoxMesh();
  const [first, second, third] = [0, 2, 4].map((x) => add(mesh, x));
  view.sync();
  first.free();
  expect([0, 2, 4].map(below)).toEqual([undefined, second, third]);
});

test("a ray meets triangles, not the box around them", () => {
  const ring = add(new TorusMesh(), 0);
  expect([0, 0.75].map(below)).toEqual([undefined, ring]);
});

test("a mirrored node gets a batch that winds the other way, and is hit on its outside", () => {
  const mesh = new BoxMesh();
  add(mesh, 0);
  add(mesh, 3).scale = new Vector3(1, -1, 1);
  expect(batches().map((batch) => batch.matrix.determinant())).toEqual([1, -1]);
  expect(view.pick(new Vector3(3, 10, 0), Vector3.DOWN)?.distance).toBeCloseTo(9.5);
});

test("nodes are drawn one by one only while their material is transparent", () => {
  const material = new StandardMaterial3D();
  const mesh = Object.assign(new BoxMesh(), { material });
  for (const x of [0, 2, 4]) add(mesh, x);
  expect(batches()).toHaveLength(1);
  material.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA;
  expect(batches().map((batch) => batch.material.transparent)).toEqual([true, true, true]);
  material.transparency = BaseMaterial3D.TRANSPARENCY_DISABLED;
  expect(batches()).toHaveLength(1);
});

test("geometry is disposed when its mesh changes shape, and a material with its last user", () => {
  const mesh = new BoxMesh();
  const node = add(mesh, 0);
  const [{ geometry, material }] = batches();
  const [oldShape, look] = [vi.spyOn(geometry, "dispose"), vi.spyOn(material, "dispose")];
  mesh.size = new Vector3(8, 1, 1);
  expect(below(3)).toBe(node);
  expect([oldShape.mock.calls.length, look.mock.calls.length]).toEqual([1, 0]);
  node.free();
  expect(batches()).toEqual([]);
  expect(look).toHaveBeenCalledOnce();
});

test("renames, other branches and unused resources ask for no frame", () => {
  const node = add(new BoxMesh(), 0);
  view.sync();
  const asked = vi.fn();
  view.invalidated.add(asked);
  node.name = "Crate";
  add(new BoxMesh(), 0, root.getParent()!);
  new StandardMaterial3D().metallic = 1;
  expect(asked).not.toHaveBeenCalled();
});
