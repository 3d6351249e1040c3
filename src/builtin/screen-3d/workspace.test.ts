import { expect, test } from "vitest";
import { setMark } from "../../editor/space/node-locks";
import {
  BoxMesh,
  CapsuleShape3D,
  CollisionShape3D,
  CylinderMesh,
  MeshInstance3D,
  Node3D,
  PlaneMesh,
} from "../../scene";
import { Vector2, Vector3 } from "../../variant";
import { alongAxis, AXIS_VIEWS, nameOfView } from "./camera/axis-views";
import { looked, orbited, panned } from "./camera/orbit";
import { alignWithView, snapToFloor } from "./node-edits";
import { openView } from "./open-view.test-support";
import { FIRST_LOOK, lookOf, stateOf } from "./scene-look";

const AXES = [Vector3.RIGHT, Vector3.UP, Vector3.BACK];
const box = () => Object.assign(new MeshInstance3D(), { mesh: new BoxMesh() });

test("a scene opens seen from above at +X +Z, with its content and the origin's surroundings in view", async () => {
  const { workspace, add } = await openView();
  const far = add(box(), -60);
  workspace.show(FIRST_LOOK);
  const { camera } = workspace;
  expect(camera.globalBasis.z.sign()).toEqual(Vector3.ONE);
  for (const point of [far.position, ...AXES.flatMap((axis) => [axis.mul(2), axis.mul(-2)])])
    expect(camera.isPositionInFrustum(point)).toBe(true);
});

test("a round scene opens filling most of the view's width", async () => {
  const { workspace, add, pixelOf } = await openView();
  const mesh = Object.assign(new CylinderMesh(), { topRadius: 20, bottomRadius: 20, height: 0.1 });
  add(Object.assign(new MeshInstance3D(), { mesh }));
  workspace.show(FIRST_LOOK);
  const rim = mesh.getFaces();
  const across = rim.map((point) => pixelOf(point).x);
  expect(rim.every((point) => workspace.camera.isPositionInFrustum(point))).toBe(true);
  expect(Math.max(...across) - Math.min(...across)).toBeGreaterThan(800 * 0.8);
});

test("a look comes back from its state, and a spoiled state gives the first look", async () => {
  const { workspace } = await openView();
  workspace.orbit = alongAxis(panned(workspace.orbit, new Vector2(90, 0), 600), AXIS_VIEWS[0]);
  workspace.setDisplay({ shading: "wireframe", grid: false });
  const state = new Map(Object.entries(stateOf(workspace.look)));
  expect(lookOf(state)).toEqual(workspace.look);
  expect(lookOf(new Map([...state].map(([key]) => [key, NaN])))).toEqual(FIRST_LOOK);
});

test.each(["perspective", "orthogonal"] as const)(
  "in %s, panning keeps the pivot under the pointer",
  async (lens) => {
    const { workspace, pixelOf } = await openView();
    const { pivot } = workspace.orbit;
    workspace.orbit = panned({ ...workspace.orbit, lens }, new Vector2(90, -40), 600);
    expect(pixelOf(pivot).distanceTo(new Vector2(490, 260))).toBeCloseTo(0);
    expect(workspace.lens.toScreen(Vector3.ONE)!.distanceTo(pixelOf(Vector3.ONE))).toBeCloseTo(0);
  },
);

test("looking around keeps the eye still", async () => {
  const { workspace } = await openView();
  const eye = workspace.camera.position;
  workspace.orbit = looked(workspace.orbit, new Vector2(200, 50));
  expect(workspace.camera.position.distanceTo(eye)).toBeCloseTo(0);
});

test("an axis view looks from its side, and is orthogonal until the camera is turned", async () => {
  const { workspace } = await openView();
  for (const view of AXIS_VIEWS) {
    workspace.orbit = alongAxis(workspace.orbit, view);
    expect(workspace.camera.globalBasis.z.dot(AXES[view.axis])).toBeCloseTo(view.sign);
    expect(nameOfView(workspace.orbit)).toBe(`${view.name} Orthogonal`);
  }
  expect(nameOfView(orbited(workspace.orbit, Vector2.ONE))).toBe("Perspective");
});

test("a click inside an instance selects the instance, unless its children are editable", async () => {
  const { add, click, selected } = await openView();
  const instance = add(new Node3D());
  const inner = add(box(), 0, instance, instance);
  click(Vector3.ZERO);
  expect(selected()).toEqual([instance]);
  instance.editableChildren = true;
  click(Vector3.ZERO);
  expect(selected()).toEqual([inner]);
});

test("a click goes through a locked node, which has no transform gizmo, and up to a group", async () => {
  const { workspace, add, click, select, selected } = await openView();
  const group = add(new Node3D());
  const cover = Object.assign(add(box()), { scale: Vector3.ONE.mul(2) });
  add(box(), 0, group);
  setMark([cover], "lock", true);
  setMark([group], "group", true);
  click(Vector3.ZERO);
  expect(selected()).toEqual([group]);
  select(cover);
  expect(workspace.gizmoFrame).toBeUndefined();
});

test.each(["perspective", "orthogonal"] as const)(
  "in %s, a box selects what is wholly inside it, and Shift adds",
  async (lens) => {
    const { workspace, add, drag, pixelOf, selected } = await openView();
    workspace.orbit = { ...workspace.orbit, lens, distance: 14 };
    add(
      Object.assign(new MeshInstance3D(), {
        mesh: Object.assign(new PlaneMesh(), { size: new Vector2(40, 40) }),
      }),
    );
    const [left, right] = [add(box(), -4), add(box(), 4)];
    const around = ({ position }: Node3D, shift = false) =>
      drag(pixelOf(position).add(new Vector2(70, 70)), pixelOf(position).sub(new Vector2(70, 70)), { shift });
    around(left);
    expect(selected()).toEqual([left]);
    around(right, true);
    expect(selected()).toEqual([left, right]);
  },
);

test("snapping to the floor lowers or lifts a node onto what is below it, as one step", async () => {
  const { editor, workspace, add, select } = await openView();
  add(Object.assign(new MeshInstance3D(), { mesh: new PlaneMesh() }));
  const [high, sunk, astray] = [add(box(), -0.5), add(box(), 0.5), add(box(), 9)];
  high.translate(new Vector3(0, 5, 0));
  select(high, sunk, astray);
  expect(snapToFloor(workspace)).toBe(1);
  expect([high, sunk, astray].map(({ position }) => position.y)).toEqual([0.5, 0.5, 0]);
  editor.undo.step("undo");
  expect([high.position.y, sunk.position.y]).toEqual([5, 0]);
});

test("stacked nodes land on each other, and a collision shape stands on its outline", async () => {
  const { workspace, add, select } = await openView();
  add(
    Object.assign(new MeshInstance3D(), {
      mesh: Object.assign(new PlaneMesh(), { size: new Vector2(9, 9) }),
    }),
  );
  const nodes = [
    add(box()),
    add(box()),
    add(Object.assign(new CollisionShape3D(), { shape: new CapsuleShape3D() }), 3),
  ];
  nodes.forEach((node, at) => node.translate(new Vector3(0, 9 - at * 2, 0)));
  select(...nodes);
  snapToFloor(workspace);
  expect(nodes.map(({ position }) => position.y)).toEqual([1.5, 0.5, 1]);
});

test("aligning with the view gives a nested node the camera's place", async () => {
  const { workspace, add, select } = await openView();
  const parent = add(new Node3D(), 3);
  parent.rotateY(1);
  const node = add(new Node3D(), 0, parent);
  select(node);
  alignWithView(workspace, true);
  expect(node.globalTransform.isEqualApprox(workspace.camera.globalTransform)).toBe(true);
});
