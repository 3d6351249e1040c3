import {
  BoxMesh,
  BoxShape3D,
  CapsuleMesh,
  CapsuleShape3D,
  CylinderMesh,
  CylinderShape3D,
} from "../../scripting/api";
import {
  PlaneMesh,
  PrismMesh,
  type Resource,
  SphereMesh,
  SphereShape3D,
  TorusMesh,
} from "../../scripting/api";
import { Vector2, Vector3 } from "../../scripting/api";
import { tidy } from "./handle-math";

const { ZERO, RIGHT, UP, BACK } = Vector3;

/** A length of a mesh or a shape that a handle changes. */
export interface Dimension {
  readonly name: string;
  readonly value: number;
  /** The handle lies along `axis` from `start`: by the value, or for a span by half of it. */
  readonly start: Vector3;
  readonly axis: Vector3;
  /** Whether it is measured from face to face, so that one face can be dragged while the other stays. */
  readonly isSpan: boolean;
  /** Other lengths follow from what they were when the dimension was described. */
  set(value: number): void;
}

function radius(name: string, value: number, set: Dimension["set"], start = ZERO): Dimension {
  return { name, value, set, start, axis: RIGHT, isSpan: false };
}

function span(name: string, value: number, axis: Vector3, set: Dimension["set"], start = ZERO): Dimension[] {
  return [axis, axis.neg()].map((outward) => ({ name, value, set, start, axis: outward, isSpan: true }));
}

/** The dimensions of a primitive mesh or collision shape. Any other resource has none. */
export function dimensionsOf(it: Resource | null): Dimension[] {
  if (it instanceof BoxMesh || it instanceof PrismMesh || it instanceof BoxShape3D) {
    const sides = it.size.toArray();
    return [RIGHT, UP, BACK].flatMap((axis, at) =>
      span(
        `Size ${"XYZ"[at]}`,
        sides[at],
        axis,
        (value) => (it.size = Vector3.fromArray(sides.with(at, value))),
      ),
    );
  }
  if (it instanceof PlaneMesh) {
    const sides = it.size.toArray();
    const axes = [
      [BACK, UP],
      [RIGHT, BACK],
      [RIGHT, UP],
    ][it.orientation] ?? [RIGHT, BACK];
    return axes.flatMap((axis, at) =>
      span(
        `Size ${"XY"[at]}`,
        sides[at],
        axis,
        (value) => (it.size = Vector2.fromArray(sides.with(at, value))),
        it.centerOffset,
      ),
    );
  }
  if (it instanceof CapsuleMesh || it instanceof CapsuleShape3D) {
    const { radius: wide, height } = it;
    return [
      radius("Radius", wide, (value) =>
        Object.assign(it, { radius: value, height: Math.max(height, value * 2) }),
      ),
      ...span("Height", height, UP, (value) =>
        Object.assign(it, { height: value, radius: Math.min(wide, value / 2) }),
      ),
    ];
  }
  if (it instanceof SphereShape3D) return [radius("Radius", it.radius, (value) => (it.radius = value))];
  if (it instanceof SphereMesh) {
    const tallness = it.height / it.radius || 2;
    const setHeight = (value: number): unknown => (it.height = value);
    return [
      radius("Radius", it.radius, (value) =>
        Object.assign(it, { radius: value, height: tidy(value * tallness) }),
      ),
      ...(it.isHemisphere
        ? [{ ...radius("Height", it.height, setHeight), axis: UP }]
        : span("Height", it.height, UP, setHeight)),
    ];
  }
  if (it instanceof CylinderShape3D)
    return [
      radius("Radius", it.radius, (value) => (it.radius = value)),
      ...span("Height", it.height, UP, (value) => (it.height = value)),
    ];
  if (it instanceof CylinderMesh) {
    return [
      ...span("Height", it.height, UP, (value) => (it.height = value)),
      radius("Top Radius", it.topRadius, (value) => (it.topRadius = value), UP.mul(it.height / 2)),
      radius("Bottom Radius", it.bottomRadius, (value) => (it.bottomRadius = value), UP.mul(-it.height / 2)),
    ];
  }
  if (!(it instanceof TorusMesh)) return [];
  return [
    radius("Inner Radius", it.innerRadius, (value) => (it.innerRadius = value)),
    radius("Outer Radius", it.outerRadius, (value) => (it.outerRadius = value)),
  ];
}
