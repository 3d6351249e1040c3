import { expect, test } from "vitest";
import { SceneTree } from "../../core/scene-tree";
import { Vector2, Vector2i, Vector3 } from "../../variant";
import { SubViewport } from "../viewport";
import { Camera3D } from "./camera-3d";

function cameraInViewport(): [Camera3D, SubViewport] {
  const [camera, viewport] = [new Camera3D(), new SubViewport()];
  viewport.size = new Vector2i(800, 400);
  viewport.addChild(camera);
  new SceneTree().root.addChild(viewport);
  return [camera, viewport];
}

test("a 90° camera sees a point at 45° on the top edge", () => {
  const [camera] = cameraInViewport();
  camera.fov = 90;
  expect(camera.unprojectPosition(new Vector3(0, 3, -3)).distanceTo(new Vector2(400, 0))).toBeCloseTo(0);
  expect(camera.isPositionBehind(Vector3.BACK)).toBe(true);
});

test.each([0, 1, 2])("in projection %i, rays, points and the frustum agree with the screen", (projection) => {
  const [camera] = cameraInViewport();
  Object.assign(camera, { projection, near: 1, hOffset: 0.3, frustumOffset: new Vector2(0.2, 0.1) });
  camera.lookAtFromPosition(new Vector3(3, 4, 5), Vector3.ZERO);
  const pixel = new Vector2(700, 50);
  const onRay = camera.projectRayOrigin(pixel).add(camera.projectRayNormal(pixel).mul(9));
  for (const point of [onRay, camera.projectPosition(pixel, 7)]) {
    expect(camera.unprojectPosition(point).distanceTo(pixel)).toBeCloseTo(0);
    expect(camera.isPositionInFrustum(point)).toBe(true);
  }
  expect(camera.isPositionInFrustum(camera.projectPosition(new Vector2(801, 50), 7))).toBe(false);
});

test("a viewport uses its current camera, else its first", () => {
  const [first, viewport] = cameraInViewport();
  const second = new Camera3D();
  viewport.addChild(second);
  expect(viewport.getCamera3D()).toBe(first);
  second.makeCurrent();
  expect(viewport.getCamera3D()).toBe(second);
  second.free();
  expect(viewport.getCamera3D()).toBe(first);
});
