import { describe, expect, test } from "vitest";
import { Node3D } from "../../../scene";
import { Basis, degToRad, Vector2, Vector3 } from "../../../variant";
import { alongAxis, AXIS_VIEWS } from "../camera/axis-views";
import { openView } from "../open-view.test-support";
import { gizmoScale, SIZES, type Tool } from "./handles";

const { RIGHT, UP, BACK } = Vector3;
const expectAt = (actual: Vector3, x: number, y: number, z: number) =>
  expect(actual.toArray()).toEqual([x, y, z].map((part) => expect.closeTo(part, 2)));

describe.each(["perspective", "orthogonal"] as const)("in %s", (lens) => {
  async function open(tool: Tool) {
    const view = await openView();
    const { workspace, pixelOf } = view;
    workspace.orbit = { ...workspace.orbit, lens };
    workspace.tool = tool;
    /** Drags from a place of the gizmo, in its own units, to where `to` takes that place's step from its middle. */
    const pull = (grip: Vector3, to: (step: Vector3) => Vector3, options = {}) => {
      const frame = workspace.gizmoFrame!;
      const step = frame.basis.mul(grip).mul(gizmoScale(frame, workspace.lens));
      view.drag(pixelOf(frame.origin.add(step)), pixelOf(frame.origin.add(to(step))), options);
    };
    return { ...view, pull };
  }
  const ringGrip = RIGHT.add(BACK).normalized().mul(SIZES.ring);

  test("an arrow moves each node once along the world's axis, as one step, and a cancel leaves none", async () => {
    const { editor, add, select, pull } = await open("move");
    const turned = Object.assign(add(new Node3D()), { rotation: UP, scale: new Vector3(2, 1, 0.5) });
    const parent = add(new Node3D(), 0, turned);
    const child = add(new Node3D(), 0, parent);
    select(parent, child);
    pull(RIGHT, (step) => step.add(RIGHT), { cancels: true });
    expect([parent.position, editor.undo.history.nextUndo]).toEqual([Vector3.ZERO, undefined]);
    editor.snap3D.isOn = true;
    pull(RIGHT, (step) => step.add(RIGHT.mul(1.8)));
    expectAt(child.globalPosition, 2, 0, 0);
    editor.undo.step("undo");
    expect([parent.position, editor.undo.history.nextUndo]).toEqual([Vector3.ZERO, undefined]);
  });

  test("a square moves in its plane, which in local space is the node's", async () => {
    const { workspace, add, select, pull } = await open("move");
    const node = Object.assign(add(new Node3D()), { rotation: new Vector3(0.3, 0, 0) });
    select(node);
    workspace.usesLocalSpace = true;
    pull(new Vector3(0.36, 0, 0.36), (step) => step.add(node.basis.z));
    expectAt(node.position, 0, -Math.sin(0.3), Math.cos(0.3));
  });

  test("a ring turns many nodes about their middle, and in local space each about its own origin", async () => {
    const { editor, workspace, add, select, pull } = await open("rotate");
    const [left, right] = [add(new Node3D(), -1), add(new Node3D(), 1)];
    select(left, right);
    editor.snap3D.isOn = true;
    pull(ringGrip, (step) => step.rotated(UP, degToRad(86)));
    expectAt(right.position, 0, 0, -1);
    expect(right.basis.toArray().every(Number.isInteger)).toBe(true);
    editor.undo.step("undo");
    workspace.usesLocalSpace = true;
    pull(ringGrip, (step) => step.rotated(UP, degToRad(44)));
    expectAt(right.position, 1, 0, 0);
    expectAt(left.rotationDegrees, 0, 45, 0);
  });

  test("a turn under an unevenly scaled or mirrored parent goes the pointer's way, and adds no skew", async () => {
    const { add, select, pull } = await open("rotate");
    const node = add(new Node3D(), 0, Object.assign(add(new Node3D()), { scale: new Vector3(-1, 3, 1) }));
    select(node);
    pull(ringGrip, (step) => step.rotated(UP, 0.5));
    expect(BACK.signedAngleTo(node.globalBasis.z, UP)).toBeCloseTo(0.5, 2);
    expect(node.basis.isConformal()).toBe(true);
  });

  test("one turned node is scaled along its own axis, and many away from their middle", async () => {
    const { add, select, pull } = await open("scale");
    const [turned, plain] = [
      Object.assign(add(new Node3D(), -1), { rotation: UP.mul(0.4) }),
      add(new Node3D(), 1),
    ];
    select(turned);
    pull(RIGHT.mul(0.9), (step) => step.mul(2));
    expect(turned.basis.isEqualApprox(Basis.fromEuler(UP.mul(0.4)).scaledLocal(new Vector3(2, 1, 1)))).toBe(
      true,
    );
    select(turned, plain);
    pull(RIGHT.mul(0.9), (step) => step.mul(1.5));
    expectAt(plain.position, 1.5, 0, 0);
    expectAt(plain.scale, 1.5, 1, 1);
    expect(turned.basis.x.dot(turned.basis.z)).toBeCloseTo(0);
  });
});

test("a ring that is seen edge on turns its near side with the pointer", async () => {
  const { workspace, add, select, drag, pixelOf } = await openView();
  const node = add(new Node3D());
  select(node);
  workspace.tool = "rotate";
  workspace.orbit = alongAxis(workspace.orbit, AXIS_VIEWS[4]);
  const grip = pixelOf(Vector3.ZERO).add(new Vector2(30, 0));
  drag(grip, grip.add(new Vector2(40, 0)));
  expect(node.basis.z.x).toBeGreaterThan(0.3);
  expect(node.basis.y).toEqual(UP);
});
