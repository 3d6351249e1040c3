import type { Camera3D } from "../../../scene/3d";
import { AABB, Basis, clampf, degToRad, Transform3D, type Vector2, Vector3 } from "../../../variant";
import { cornersOf } from "./content-points";

/** The editor camera's vertical angle of view, in degrees. */
const FOV = 60;

const HALF_HEIGHT = Math.tan(degToRad(FOV) / 2);
const RADIANS_PER_PIXEL = degToRad(0.3);
/** Leaves a margin around what is brought into view. */
const USED_HALF_HEIGHT = HALF_HEIGHT * 0.94;

/** Plugins cast rays of a fixed length, often 1,000 m, so an orthogonal camera stands no farther back than this. */
const MAX_STANDOFF = 500;

/** `axis` is orthogonal for as long as the camera is not turned. */
export const LENSES = ["perspective", "orthogonal", "axis"] as const;

/** Where the editor's camera is: it looks at `pivot` from `distance` away. */
export interface Orbit {
  readonly pivot: Vector3;
  readonly distance: number;
  readonly yaw: number;
  readonly pitch: number;
  readonly lens: (typeof LENSES)[number];
}

/** Looks down at the origin from +X +Z. */
export const HOME: Orbit = { pivot: Vector3.ZERO, distance: 5, yaw: 0.6, pitch: -0.5, lens: "perspective" };

function basisOf({ pitch, yaw }: Orbit): Basis {
  return Basis.fromEuler(new Vector3(pitch, yaw, 0));
}

export function transformOf(orbit: Orbit): Transform3D {
  const basis = basisOf(orbit);
  return new Transform3D(basis, orbit.pivot.add(basis.z.mul(orbit.distance)));
}

/** Gives a camera an orbit's place and lens. An orthogonal one steps back out of the scene, whose box is `bounds`. */
export function placeCamera(camera: Camera3D, orbit: Orbit, bounds: () => AABB | null): void {
  const { distance, pivot } = orbit;
  const far = Math.max(4000, distance * 20);
  if (orbit.lens === "perspective") {
    camera.transform = transformOf(orbit);
    return camera.setPerspective(FOV, distance / 200, far);
  }
  const box = bounds() ?? new AABB(pivot, Vector3.ZERO);
  const standoff = Math.min(box.getCenter().distanceTo(pivot) + box.size.length() / 2 + 20, MAX_STANDOFF);
  camera.transform = transformOf({ ...orbit, distance: distance + standoff });
  camera.setOrthogonal(2 * HALF_HEIGHT * distance, 0.05, far);
}

/** The metres that one pixel covers at a depth, in a view `height` pixels high. */
function metresPerPixel(depth: number, height: number): number {
  return (2 * HALF_HEIGHT * depth) / Math.max(height, 1);
}

/** Circles the pivot. */
export function orbited(orbit: Orbit, pixels: Vector2): Orbit {
  const pitch = clampf(orbit.pitch - pixels.y * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
  const lens = orbit.lens === "axis" && !pixels.isZeroApprox() ? "perspective" : orbit.lens;
  return { ...orbit, lens, pitch, yaw: orbit.yaw - pixels.x * RADIANS_PER_PIXEL };
}

/** Turns on the spot, and takes the pivot along. */
export function looked(orbit: Orbit, pixels: Vector2): Orbit {
  const turned = orbited(orbit, pixels);
  return { ...turned, pivot: transformOf(orbit).origin.sub(basisOf(turned).z.mul(orbit.distance)) };
}

/** Moves by a step in the camera's own space. */
export function flown(orbit: Orbit, step: Vector3): Orbit {
  return { ...orbit, pivot: orbit.pivot.add(basisOf(orbit).mul(step)) };
}

/** Slides so that what is at the pivot follows the pointer. */
export function panned(orbit: Orbit, pixels: Vector2, height: number): Orbit {
  const step = new Vector3(-pixels.x, pixels.y, 0).mul(metresPerPixel(orbit.distance, height));
  return flown(orbit, step);
}

/** Multiplies the distance. */
export function zoomed(orbit: Orbit, factor: number): Orbit {
  return { ...orbit, distance: clampf(orbit.distance * factor, 0.01, 1e6) };
}

/** How far back the camera must be for points to clear the view's right, left, top and bottom edge. */
function clearances(orbit: Orbit, points: readonly Vector3[], aspect: number): number[] {
  const toView = basisOf(orbit).transposed();
  const seen = points.map((point) => toView.mul(point.sub(orbit.pivot)));
  return [
    [1 / aspect, 0],
    [-1 / aspect, 0],
    [0, 1],
    [0, -1],
  ].map(([right, up]) =>
    seen.reduce(
      (most, { x, y, z }) => Math.max(most, z + (x * right + y * up) / USED_HALF_HEIGHT),
      -Infinity,
    ),
  );
}

/** Looks at the middle of a box from the same side, just far enough away to see it whole. */
export function focused(orbit: Orbit, box: AABB, aspect: number): Orbit {
  const centered = { ...orbit, pivot: box.getCenter() };
  return zoomed({ ...centered, distance: Math.max(...clearances(centered, cornersOf(box), aspect)) }, 1);
}

/** As `focused`, but slid so that the points fill the view: in perspective their near side needs more room. */
export function fitted(orbit: Orbit, points: readonly Vector3[], aspect: number): Orbit {
  const pivot = points
    .reduce((box, point) => box.expand(point), new AABB(points[0], Vector3.ZERO))
    .getCenter();
  const [right, left, top, bottom] = clearances({ ...orbit, pivot }, points, aspect);
  // Only part of the way, or the camera would end up low and its pivot deep under the floor.
  const slide = new Vector3((right - left) * aspect, top - bottom, 0).mul(USED_HALF_HEIGHT / 5);
  const slid = { ...orbit, pivot: pivot.add(basisOf(orbit).mul(slide)) };
  return zoomed({ ...slid, distance: Math.max(...clearances(slid, points, aspect)) }, 1);
}
