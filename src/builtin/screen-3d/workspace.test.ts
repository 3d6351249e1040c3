import { afterEach, beforeEach, expect, test } from "vitest";
import { onChange } from "../../core/changes";
import type { Node } from "../../core/node";
import { SceneTree } from "../../core/scene-tree";
import { Camera3D, MeshInstance3D, Node3D, OmniLight3D } from "../../scene/3d";
import { BoxMesh, CylinderMesh } from "../../scene/resources";
import { SubViewport } from "../../scene/viewport";
import { Vector2, Vector3 } from "../../variant";
import { MoveDrag } from "./move-drag";
import { AXES, gizmoScale } from "./move-handles";
import { looked, panned } from "./orbit";
import { Workspace } from "./workspace";

let workspace: Workspace;
let root: Node3D;
let selected: Node[];
let tab: Map<string, unknown>;

beforeEach(() => {
  const [tree, viewport] = [new SceneTree(), new SubViewport()];
  root = new Node3D();
  selected = [];
  tab = new Map();
  viewport.addChild(new Camera3D());
  tree.root.addChild(viewport);
  tree.root.addChild(root);
  workspace = new Workspace({
    viewport,
    selected: () => selected,
    select: (nodes) => void (selected = nodes),
    record: (_, edit) => edit(),
    gameAspect: () => 1,
  });
  workspace.resize(800, 600);
  workspace.show(tab, root);
});
afterEach(() => workspace.dispose());

function add<Kind extends Node3D>(node: Kind, x: number, parent: Node = root, owner: Node = root): Kind {
  parent.addChild(node);
  return Object.assign(node, { owner, position: new Vector3(x, 0, 0) });
}

const box = () => Object.assign(new MeshInstance3D(), { mesh: new BoxMesh() });
const pixelOf = (point: Vector3) => workspace.camera.unprojectPosition(point);

test("a scene opens seen from above at +X +Z, with its content and the origin's surroundings in view", () => {
  const far = add(box(), -60);
  workspace.show(new Map(), root);
  const { camera } = workspace;
  expect(camera.globalBasis.z.sign()).toEqual(Vector3.ONE);
  for (const point of [far.position, ...AXES.flatMap((axis) => [axis.mul(2), axis.mul(-2)])])
    expect(camera.isPositionInFrustum(point)).toBe(true);
});

test("a round scene opens filling most of the view's width", () => {
  const mesh = Object.assign(new CylinderMesh(), { topRadius: 20, bottomRadius: 20, height: 0.1 });
  add(Object.assign(new MeshInstance3D(), { mesh }), 0);
  workspace.show(new Map(), root);
  const rim = mesh.getFaces();
  const across = rim.map((point) => pixelOf(point).x);
  expect(rim.every((point) => workspace.camera.isPositionInFrustum(point))).toBe(true);
  expect(Math.max(...across) - Math.min(...across)).toBeGreaterThan(800 * 0.8);
});

test("each tab keeps its view", () => {
  const moved = (workspace.orbit = panned(workspace.orbit, new Vector2(90, 0), 600));
  workspace.show(new Map(), root);
  expect(workspace.orbit).not.toEqual(moved);
  workspace.show(tab, root);
  expect(workspace.orbit).toBe(moved);
});

test("panning keeps the pivot under the pointer, and looking keeps the eye still", () => {
  const { pivot } = workspace.orbit;
  workspace.orbit = panned(workspace.orbit, new Vector2(90, -40), 600);
  expect(pixelOf(pivot).distanceTo(new Vector2(490, 260))).toBeCloseTo(0);
  const eye = workspace.camera.position;
  workspace.orbit = looked(workspace.orbit, new Vector2(200, 50));
  expect(workspace.camera.position.distanceTo(eye)).toBeCloseTo(0);
});

test("a click inside an instance selects the instance, unless its children are editable", () => {
  const instance = add(new Node3D(), 0);
  const inner = add(box(), 0, instance, instance);
  expect(workspace.nodeAt(pixelOf(Vector3.ZERO))).toBe(instance);
  instance.editableChildren = true;
  expect(workspace.nodeAt(pixelOf(Vector3.ZERO))).toBe(inner);
});

test("an icon can be clicked unless a mesh hides it", () => {
  const light = add(new OmniLight3D(), 0);
  expect(workspace.nodeAt(pixelOf(Vector3.ZERO))).toBe(light);
  const cover = add(box(), 0);
  cover.scale = new Vector3(3, 3, 3);
  expect(workspace.nodeAt(pixelOf(Vector3.ZERO))).toBe(cover);
});

test("a drag moves each node once along the world's axis, and history hears nothing until it is applied", () => {
  const turned = add(new Node3D(), 0);
  turned.rotateY(1);
  const parent = add(box(), 0, turned);
  const child = add(box(), 0, parent);
  selected = [parent, child];
  const grip = Vector3.RIGHT.mul(0.8 * gizmoScale(workspace.camera, Vector3.ZERO, 600));
  const handle = workspace.handleAt(pixelOf(grip))!;
  expect(handle).toEqual({ axis: 0, isPlane: false });

  const edits: unknown[] = [];
  const stop = onChange((change, derived) => derived || edits.push(change.object));
  const drag = new MoveDrag(handle, workspace.selected, workspace.camera, Vector3.ZERO, pixelOf(grip));
  drag.update(pixelOf(grip.add(new Vector3(1.8, 0, 0))), true);
  expect(child.globalPosition.distanceTo(new Vector3(2, 0, 0))).toBeCloseTo(0);
  drag.revert();
  expect([parent.position, edits]).toEqual([Vector3.ZERO, []]);
  drag.apply();
  stop();
  expect(edits).toEqual([parent]);
});
