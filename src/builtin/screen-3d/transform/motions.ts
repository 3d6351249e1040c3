import { Basis, Transform3D, Vector3 } from "../../../variant";
import { columnsOf } from "./handles";
import type { Target } from "./targets";

// Each gives a target's new transform, in its own space. None adds skew, even under an unevenly scaled parent.

/** By a step of the world. */
export function moved({ space, transform }: Target, step: Vector3): Transform3D {
  return transform.translated(tidy(space.basis.inverse().mul(step)));
}

/** About an axis of the world through `pivot`. */
export function turned(target: Target, axis: Vector3, angle: number, pivot: Vector3): Transform3D {
  const arm = placeOf(target).sub(pivot);
  const own = turnedInPlace(target, target.space.basis.transposed().mul(axis), angle);
  return own.withOrigin(moved(target, arm.rotated(axis, angle).sub(arm)).origin);
}

/** About an axis of the target's space, through its own origin. `angle` is as it is seen in the world. */
export function turnedInPlace({ space, transform }: Target, axis: Vector3, angle: number): Transform3D {
  if (!angle || axis.isZeroApprox()) return transform;
  const basis = transform.basis.rotated(axis.normalized(), angle * Math.sign(space.basis.determinant()));
  const [x, y, z] = columnsOf(basis).map(tidy);
  return transform.withBasis(new Basis(x, y, z));
}

/** Along the axes of a frame, away from its origin. Each of the target's own axes grows as much as that stretches it. */
export function stretched(target: Target, frame: Transform3D, factors: Vector3): Transform3D {
  const stretch = frame.basis.scaledLocal(factors).mul(frame.basis.transposed());
  const growth = columnsOf(target.space.basis.mul(target.transform.basis)).map(
    (axis) => stretch.mul(axis).length() / axis.length() || 1,
  );
  const arm = placeOf(target).sub(frame.origin);
  return new Transform3D(
    target.transform.basis.scaledLocal(Vector3.fromArray(growth)),
    moved(target, stretch.mul(arm).sub(arm)).origin,
  );
}

function placeOf({ space, transform }: Target): Vector3 {
  return space.mul(transform.origin);
}

/** Drops rounding noise, so that a quarter turn is saved as 0 and 1. */
function tidy(vector: Vector3): Vector3 {
  return Vector3.fromArray(vector.toArray().map((part) => (Math.abs(part) < 1e-11 ? 0 : part)));
}
