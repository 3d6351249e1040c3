import type * as Rapier from "@dimforge/rapier3d-compat";
import { type AABB, type Transform3D, Vector3 } from "../../variant";
import { vectorOf } from "./dimension";
import type { Gap, Part } from "./part";

// Rapier's error grows with the size of a shape, to centimetres on a large floor. So a box is asked about
// as only the piece of it that is near, and a normal that is nearly one of its faces' is taken to be that.

const NEARLY_PARALLEL = 0.9998;

/** The gap from a part at some pose to another, if it is less than `reach`. */
export function gapBetween(own: Part, pose: Transform3D, other: Part, reach: number): Gap | undefined {
  const posed = own.posedAt(pose);
  const piece = pieceOf(other, own.boxAt(pose).grow(reach));
  const contact = piece?.shape.contactShape(piece.place.origin, piece.rotation, ...posed, reach);
  if (piece && !contact) return undefined;
  // The shortest way out of an overlap depends on the whole shape.
  if (!contact || contact.distance < 0) return other.gapTo(posed, reach);
  const { basis } = piece!.place;
  const normal = basis.mul(squared(basis.transposed().mul(vectorOf(contact.normal1))));
  return { distance: contact.distance, normal, position: vectorOf(contact.point1) };
}

/** Where a part that moves from some pose first touches another, if it does within `reach`. */
export function castAt(
  own: Part,
  pose: Transform3D,
  other: Part,
  direction: Vector3,
  reach: number,
): (Gap & { travel: number }) | undefined {
  const query = [Vector3.ZERO, ...own.posedAt(pose), direction, 0, reach, false] as const;
  const piece = pieceOf(other, own.boxAt(pose).grow(reach));
  const cast = piece
    ? piece.shape.castShape(piece.place.origin, piece.rotation, ...query)
    : other.collider.castShape(...query);
  if (!cast) return undefined;
  const place = piece?.place ?? other.body.pose.mul(other.figure.place);
  const normal = place.basis.mul(piece ? squared(vectorOf(cast.normal1)) : vectorOf(cast.normal1));
  return { distance: 0, normal, position: place.mul(vectorOf(cast.witness1)), travel: cast.time_of_impact };
}

/** The piece of a box that is around a region. Other shapes have none. */
function pieceOf(
  { figure, body }: Part,
  region: AABB,
): { shape: Rapier.Shape; place: Transform3D; rotation: Rapier.Rotation } | undefined {
  const { rapier, toRotation } = body.dimension;
  if (!(figure.shape instanceof rapier.Cuboid)) return undefined;
  const place = body.pose.mul(figure.place);
  const { position: low, end: high } = figure.box!;
  const local = place.inverse().mul(region);
  const [middle, reach] = [local.getCenter().clamp(low, high), local.size.length() / 2];
  const [from, to] = [
    middle.sub(Vector3.ONE.mul(reach)).max(low),
    middle.add(Vector3.ONE.mul(reach)).min(high),
  ];
  const { x, y, z } = to.sub(from).div(2);
  return {
    shape: new rapier.Cuboid(x, y, z),
    place: place.translatedLocal(from.lerp(to, 0.5)),
    rotation: toRotation(place.basis),
  };
}

function squared(normal: Vector3): Vector3 {
  const axis = normal.round();
  return axis.lengthSquared() === 1 && axis.dot(normal) > NEARLY_PARALLEL ? axis : normal;
}
