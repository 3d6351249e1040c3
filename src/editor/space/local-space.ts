import { Plane, type Transform3D, type Vector3 } from "../../variant";

export interface Ray {
  readonly origin: Vector3;
  readonly direction: Vector3;
}

/** A ray of the world in a frame's space, where as many lengths of it lead to the same points. A flat frame has none. */
export function localRay(frame: Transform3D, origin: Vector3, direction: Vector3): Ray | undefined {
  if (!frame.basis.determinant()) return undefined;
  const inverse = frame.affineInverse();
  return { origin: inverse.mul(origin), direction: inverse.basis.mul(direction) };
}

/** Planes of the world in a frame's space. Their normals are no longer of length 1. */
export function localPlanes({ basis, origin }: Transform3D, planes: readonly Plane[]): Plane[] {
  return planes.map(({ normal, d }) => new Plane(basis.transposed().mul(normal), d - normal.dot(origin)));
}
