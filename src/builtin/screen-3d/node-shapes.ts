import type { Node } from "../../core/node";
import { Camera3D, DirectionalLight3D, Light3D, Marker3D, OmniLight3D, SpotLight3D } from "../../scene/3d";
import { pointInView, projectionOf } from "../../scene/3d/camera-3d";
import { type AABB, degToRad, TAU, Vector3 } from "../../variant";

/** A node that has no surface to click, and gets an icon. */
export type IconNode = Light3D | Camera3D | Marker3D;

export function hasIcon(node: Node): node is IconNode {
  return node instanceof Light3D || node instanceof Camera3D || node instanceof Marker3D;
}

// Lines are pairs of points, in the node's own space.

function loop(points: Vector3[]): Vector3[] {
  return points.flatMap((point, at) => [point, points[(at + 1) % points.length]]);
}

function ring(radius: number, z: number, count = 64): Vector3[] {
  return Array.from({ length: count }, (_, at) => {
    const angle = (at / count) * TAU;
    return new Vector3(Math.cos(angle) * radius, Math.sin(angle) * radius, z);
  });
}

function spokes(from: Vector3, ends: Vector3[]): Vector3[] {
  return ends.flatMap((end) => [from, end]);
}

/** The twelve edges of a box. */
export function boxLines(box: AABB): Vector3[] {
  const corners = Array.from({ length: 8 }, (_, at) => box.getEndpoint(at));
  return corners.flatMap((corner, at) =>
    [1, 2, 4].flatMap((bit) => (at & bit ? [] : [corner, corners[at | bit]])),
  );
}

/** What a light reaches, a camera sees or a marker spans. `aspect` is the shape of the game's window. */
export function shapeLines(node: IconNode, aspect: number): Vector3[] {
  if (node instanceof OmniLight3D) {
    const circle = loop(ring(node.omniRange, 0));
    return [
      ...circle,
      ...circle.map(({ x, y }) => new Vector3(x, 0, y)),
      ...circle.map(({ x, y }) => new Vector3(0, x, y)),
    ];
  }
  if (node instanceof SpotLight3D) {
    const angle = degToRad(node.spotAngle);
    const [radius, z] = [node.spotRange * Math.sin(angle), -node.spotRange * Math.cos(angle)];
    return [...loop(ring(radius, z)), ...spokes(Vector3.ZERO, ring(radius, z, 8))];
  }
  if (node instanceof DirectionalLight3D) {
    return [
      ...loop(ring(0.3, 0, 24)),
      ...spokes(new Vector3(0, 0, -2), [Vector3.ZERO, ...ring(0.15, -1.6, 4)]),
    ];
  }
  if (node instanceof Camera3D) {
    const projection = projectionOf(node, aspect);
    const at = (x: number, y: number, depth = 1) => pointInView(projection, x, y, depth);
    const [back, front] = [0, 1].map((depth) => [
      at(-1, -1, depth),
      at(1, -1, depth),
      at(1, 1, depth),
      at(-1, 1, depth),
    ]);
    const edges = back.flatMap((corner, index) => [corner, front[index]]);
    return [...loop(back), ...loop(front), ...edges, ...spokes(at(0, 1.4), [at(-0.25, 1), at(0.25, 1)])];
  }
  const reach = node instanceof Marker3D ? node.gizmoExtents : 0;
  return [Vector3.RIGHT, Vector3.UP, Vector3.BACK].flatMap((axis) => [axis.mul(-reach), axis.mul(reach)]);
}
