import { expect, test, vi } from "vitest";
import { SceneTree } from "../../core/scene-tree";
import { PI, Vector3 } from "../../variant";
import { Curve3D } from "../resources/curve-3d";
import { Path3D } from "./path-3d";
import { PathFollow3D } from "./path-follow-3d";

const v = (x: number, y: number, z: number) => new Vector3(x, y, z);
const expectNear = (actual: Vector3, expected: Vector3) =>
  expect(actual.distanceTo(expected), `${actual} is ${expected}`).toBeCloseTo(0, 6);

function followerTo(end: Vector3) {
  const [path, follower, curve] = [new Path3D(), new PathFollow3D(), new Curve3D()];
  curve.addPoint(Vector3.ZERO);
  curve.addPoint(end);
  path.curve = curve;
  path.addChild(follower);
  new SceneTree().root.addChild(path);
  return { path, follower, curve };
}

test("progress wraps with loop, and otherwise stops at the ends", () => {
  const { follower } = followerTo(v(10, 0, 0));
  const after = (progress: number) => ((follower.progress = progress), follower.progress);
  expect([13, -1, 20, 0].map(after)).toEqual([3, 9, 10, 0]);
  follower.loop = false;
  expect([13, -1].map(after)).toEqual([10, 0]);
  follower.progressRatio = 0.5;
  expectNear(follower.position, v(5, 0, 0));
  expect(() => (new PathFollow3D().progressRatio = 1)).toThrow("Path3D");
});

test.each([
  [PathFollow3D.ROTATION_NONE, v(0, 0, -1)],
  [PathFollow3D.ROTATION_Y, v(1, 0, 0)],
  [PathFollow3D.ROTATION_XY, v(0.8, 0.6, 0)],
  [PathFollow3D.ROTATION_XYZ, v(0.8, 0.6, 0)],
  [PathFollow3D.ROTATION_ORIENTED, v(0.8, 0.6, 0)],
])("rotation mode %d faces as far along a slope as it may", (mode, forward) => {
  const { follower } = followerTo(v(4, 3, 0));
  follower.rotationMode = mode;
  expectNear(follower.basis.z.neg(), forward);
});

test("offsets are along its own axes after the tilt, and its scale is kept", () => {
  const { follower, curve } = followerTo(v(0, 0, -4));
  Object.assign(follower, { scale: v(2, 2, 2), hOffset: 1, vOffset: 3, progress: 4 });
  expectNear(follower.position, v(1, 3, -4));
  curve.setPointTilt(1, PI / 2);
  expectNear(follower.position, v(3, -1, -4));
  Object.assign(follower, { tiltEnabled: false, useModelFront: true });
  expectNear(follower.position, v(-1, 3, -4));
  expectNear(follower.scale, v(2, 2, 2));
});

test("it follows a new curve or parent, and no longer the old", () => {
  const { path, follower, curve } = followerTo(v(4, 0, 0));
  const changed = vi.fn();
  path.curveChanged.connect(changed);
  follower.progress = 4;
  path.curve = followerTo(v(0, 4, 0)).curve;
  curve.clearPoints();
  expectNear(follower.position, v(0, 4, 0));
  expect(changed).toHaveBeenCalledOnce();
  follower.reparent(followerTo(v(0, 0, 4)).path);
  expectNear(follower.position, v(0, 0, 4));
});
