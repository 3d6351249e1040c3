import * as THREE from "three";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Node } from "../../core/node";
import { SceneTree } from "../../core/scene-tree";
import { MeshInstance3D, MultiMeshInstance3D, Node3D } from "../../scene/3d";
import { BaseMaterial3D, BoxMesh, type Mesh, MultiMesh, StandardMaterial3D } from "../../scene/resources";
import { Color, Transform3D, Vector3 } from "../../variant";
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

/** The node that the batches draw at a place on the X axis. */
function drawnAt(x: number): Node | undefined {
  const matrix = new THREE.Matrix4();
  for (const batch of batches()) {
    const isThere = (at: number) =>
      batch.getMatrixAt(at, matrix).premultiply(batch.matrix).elements[12] === x;
    const node = batch.nodes.find((_, at) => isThere(at));
    if (node) return node;
  }
  return undefined;
}

test("10,000 boxes of one mesh take a few batches, and moving one revisits only that one", () => {
  const mesh = new BoxMesh();
  const nodes = Array.from({ length: 10_000 }, (_, at) => add(mesh, at * 2));
  expect(batches().length).toBeLessThan(10);
  const synced: Node[] = [];
  view.nodeSynced.add((node) => synced.push(node));
  nodes[5000].position = new Vector3(-7, 0, 0);
  expect(drawnAt(-7)).toBe(nodes[5000]);
  expect(drawnAt(10_000)).toBeUndefined();
  expect(synced).toHaveLength(1);
});

test("meshes move and hide with their ancestors", () => {
  const group = new Node3D();
  root.addChild(group);
  const node = add(new BoxMesh(), 0, group);
  expect(drawnAt(0)).toBe(node);
  root.position = new Vector3(5, 0, 0);
  expect(drawnAt(5)).toBe(node);
  group.hide();
  expect(drawnAt(5)).toBeUndefined();
});

test("removing one instance leaves the others in their places", () => {
  const mesh = new BoxMesh();
  const [first, second, third] = [0, 2, 4].map((x) => add(mesh, x));
  view.sync();
  first.free();
  expect([0, 2, 4].map(drawnAt)).toEqual([undefined, second, third]);
});

test("a mirrored node gets a batch that winds the other way", () => {
  const mesh = new BoxMesh();
  add(mesh, 0);
  const mirrored = Object.assign(add(mesh, 3), { scale: new Vector3(1, -1, 1) });
  expect(batches().map((batch) => batch.matrix.determinant())).toEqual([1, -1]);
  expect(drawnAt(3)).toBe(mirrored);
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
  expect(view.bounds?.size.x).toBe(8);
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

test("an extra follows its mesh and material, casts no shadow and is no part of the bounds", () => {
  const material = new StandardMaterial3D();
  const mesh = Object.assign(new BoxMesh(), { material });
  const extra = Object.assign(new MeshInstance3D(), { mesh, position: new Vector3(4, 0, 0) });
  view.showExtra(extra);
  expect([drawnAt(4), batches()[0].castShadow, view.bounds]).toEqual([extra, false, null]);
  const asked = vi.fn();
  view.invalidated.add(asked);
  mesh.size = new Vector3(2, 2, 2);
  material.noDepthTest = true;
  expect(asked).toHaveBeenCalledOnce();
  expect(batches().map(({ bounds, material }) => [bounds.max.x, material.depthTest])).toEqual([[5, false]]);
  view.hideExtra(extra);
  expect(batches()).toEqual([]);
});

test("a billboard's bounds hold it however it turns, and one of fixed size is never culled", () => {
  const material = new StandardMaterial3D();
  add(Object.assign(new BoxMesh(), { material, size: new Vector3(8, 6, 0) }), 0);
  expect(view.bounds?.size.z).toBe(0);
  material.billboardMode = BaseMaterial3D.BILLBOARD_ENABLED;
  expect([view.bounds?.size.z, batches()[0].frustumCulled]).toEqual([10, true]);
  material.fixedSize = true;
  expect(batches()[0].frustumCulled).toBe(false);
});

test("a MultiMesh takes a few batches, and they follow its instances", () => {
  const multimesh = new MultiMesh();
  const node = Object.assign(new MultiMeshInstance3D(), { multimesh, position: Vector3.RIGHT });
  root.addChild(node);
  expect(batches()).toEqual([]);
  Object.assign(multimesh, {
    transformFormat: 1,
    useColors: true,
    instanceCount: 10_000,
    mesh: new BoxMesh(),
  });
  expect(batches()).toHaveLength(5);
  multimesh.setInstanceTransform(1, new Transform3D().translated(new Vector3(6, 0, 0)));
  multimesh.setInstanceColor(1, Color.RED);
  expect(drawnAt(7)).toBe(node);
  multimesh.visibleInstanceCount = 2;
  const [batch, ...rest] = batches();
  expect([batch.count, batch.geometry.getAttribute("instanceTint").getX(1), rest]).toEqual([2, 1, []]);
});
