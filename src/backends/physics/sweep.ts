import type { Motion, MotionOptions } from "../../scene/physics/space";
import { type AABB, type Transform3D, Vector3 } from "../../variant";
import { castAt, gapBetween } from "./close-queries";
import type { Gap, Part } from "./part";
import type { SimulatedBody } from "./simulated-body";

const RECOVERY_ROUNDS = 4;
/** Rapier measures in single precision, and a narrower gap is lost in its rounding. */
const LEAST_MARGIN = 0.004;

interface Touch extends Gap {
  own: Part;
  other: Part;
}

/**
 * How far a body can move. It is first pushed out to `margin` from all that it is near, and it stops that far
 * from what it hits. So a body that slides along a floor is clear of it, and the seams in the floor are not in its way.
 */
export function sweep(
  body: SimulatedBody,
  from: Transform3D,
  motion: Vector3,
  options: MotionOptions,
  partsIn: (box: AABB) => Part[],
): Motion {
  const margin = Math.max(options.margin, LEAST_MARGIN);
  const pairsNear = (pose: Transform3D, along: Vector3): [own: Part, other: Part][] =>
    body.parts.flatMap((own) => {
      const box = own.boxAt(pose).grow(margin * 2);
      return partsIn(box.merge(box.withPosition(box.position.add(along))))
        .filter((other) => body.heeds(other.body) && other.body.node !== options.except)
        .map((other): [Part, Part] => [own, other]);
    });

  let pose = from;
  let pushed: Touch | undefined;
  for (let round = 0; round < RECOVERY_ROUNDS; round++) {
    const deepest = deepestTouch(pairsNear(pose, Vector3.ZERO), pose, margin);
    if (!deepest) break;
    pushed ??= deepest;
    pose = pose.translated(deepest.normal.mul(margin - deepest.distance));
  }

  const first = motion.length() ? firstTouch(pairsNear(pose, motion), pose, motion, margin) : undefined;
  const fraction = first?.fraction ?? 1;
  const touch = first ?? (options.recoveryAsCollision ? pushed : undefined);
  return {
    travel: pose.origin.sub(from.origin).add(motion.mul(fraction)),
    remainder: motion.mul(1 - fraction),
    hit: touch && {
      ...touch.other.hitAt(touch.position, touch.normal),
      localShape: touch.own.node,
      depth: Math.max(0, -(pushed?.distance ?? 0)),
      velocity: touch.other.body.velocityAt(touch.position),
    },
  };
}

function deepestTouch(pairs: [Part, Part][], pose: Transform3D, margin: number): Touch | undefined {
  let deepest: Touch | undefined;
  for (const [own, other] of pairs) {
    const gap = gapBetween(own, pose, other, margin);
    if (gap && gap.distance < (deepest?.distance ?? margin / 2) && other.holds(gap))
      deepest = { ...gap, own, other };
  }
  return deepest;
}

function firstTouch(
  pairs: [Part, Part][],
  pose: Transform3D,
  motion: Vector3,
  margin: number,
): (Touch & { fraction: number }) | undefined {
  const [length, direction] = [motion.length(), motion.normalized()];
  let first: (Touch & { fraction: number }) | undefined;
  let reach = length + margin * 2;
  for (const [own, other] of pairs) {
    const cast = castAt(own, pose, other, direction, reach);
    if (!cast) continue;
    // A cast may take a near miss of an edge, such as a seam in a wall, for a hit. The gap that is left there tells.
    const left =
      !other.figure.isHollow &&
      gapBetween(own, pose.translated(direction.mul(cast.travel)), other, margin * 10);
    const gap = left && left.distance > margin / 4 ? left : cast;
    const { normal } = gap;
    const travel = cast.travel - gap.distance / normal.dot(direction);
    const closing = -normal.dot(direction);
    if (!(closing > 1e-4) || !other.holds(gap)) continue;
    if (other.isOneWay && other.collider.intersectsShape(...own.posedAt(pose))) continue;
    const fraction = Math.max(0, travel - margin / closing) / length;
    if (fraction > 1 || travel > reach) continue;
    reach = travel;
    first = { ...gap, own, other, fraction };
  }
  return first;
}
