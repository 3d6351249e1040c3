import type { Node } from "../../core/node";
import type { Hit, RayFilter } from "../../scene/physics/space";
import { Vector3 } from "../../variant";
import { vectorOf } from "./dimension";
import type { Part } from "./part";

/** The nearest hit of a ray on some parts. */
export function nearestHit(
  parts: Iterable<Part>,
  from: Vector3,
  to: Vector3,
  filter: RayFilter,
  excluded: readonly (Node | null)[],
): Hit | null {
  let nearest = null as Hit | null;
  for (const part of parts) {
    const { node, isArea } = part.body;
    if (!(isArea ? filter.collideWithAreas : filter.collideWithBodies)) continue;
    if (!(filter.collisionMask & node.collisionLayer) || excluded.includes(node)) continue;
    nearest = hitOn(part, from, nearest?.position ?? to, filter) ?? nearest;
  }
  return nearest;
}

function hitOn(part: Part, from: Vector3, to: Vector3, filter: RayFilter): Hit | undefined {
  const { faces, isHollow } = part.figure;
  const { rapier, unit } = part.body.dimension;
  const [direction, length] = [from.directionTo(to), from.distanceTo(to)];
  for (let gone = 0; gone < length;) {
    const ray = new rapier.Ray(from.add(direction.mul(gone)), direction);
    const hit = part.collider.castRayAndGetNormal(ray, length - gone, true);
    if (!hit) break;
    if (!hit.timeOfImpact && !isHollow)
      return filter.hitFromInside ? part.hitAt(from, Vector3.ZERO) : undefined;
    gone += hit.timeOfImpact;
    // Rapier tells the side of the triangle: 0 is its front, and 1 its back.
    const isBack = faces && hit.featureId === 1;
    if (!isBack || (faces.hasBacks && filter.hitBackFaces))
      return part.hitAt(from.add(direction.mul(gone)), vectorOf(hit.normal));
    gone += unit * 1e-3;
  }
  return undefined;
}
