import type * as Rapier from "@dimforge/rapier3d-compat";
import { emit } from "../../core/connections";
import type { Area2D, Area3D } from "../../scene/physics";
import { type Collidable, RELATIONS } from "../../scene/physics/space";
import type { AABB } from "../../variant";
import type { Part } from "./part";
import type { SimulatedBody } from "./simulated-body";

type Area = Area2D | Area3D;

/** The bodies and areas that an area detects. */
export function overlapsOf(area: SimulatedBody, partsIn: (box: AABB) => Part[]): Set<Collidable> {
  const found = new Set<Collidable>();
  for (const own of (area.node as Area).monitoring ? area.parts : []) {
    for (const other of partsIn(own.box)) {
      const { node, isArea } = other.body;
      if (node === area.node || found.has(node) || !(area.node.collisionMask & node.collisionLayer)) continue;
      if ((!isArea || (node as Area).monitorable) && own.overlaps(other)) found.add(node);
    }
  }
  return found;
}

/** The bodies that a rigid body touched in the last step, if it monitors them. It also counts the contacts. */
export function contactsOf(
  body: SimulatedBody,
  world: Rapier.World,
  parts: ReadonlyMap<number, Part>,
): Set<Collidable> {
  const { contactMonitor, maxContactsReported } = body.rigid!;
  const found = new Set<Collidable>();
  let count = 0;
  for (const { collider } of maxContactsReported > 0 ? body.parts : []) {
    const near: Rapier.Collider[] = [];
    world.contactPairsWith(collider, (other) => near.push(other));
    for (const other of near) {
      const owner = parts.get(other.handle)?.body;
      if (!owner || !body.heeds(owner)) continue;
      world.contactPair(collider, other, (manifold) => {
        for (let at = 0; at < manifold.numContacts(); at++) {
          if (manifold.contactDist(at) > body.dimension.unit * 1e-3 && !manifold.contactImpulse(at)) continue;
          count++;
          if (contactMonitor) found.add(owner.node);
        }
      });
    }
  }
  body.node[RELATIONS].contactCount = Math.min(count, maxContactsReported);
  return found;
}

/** Notes that two have started or stopped touching, and emits the signal if that is news. */
export function setTouching(monitor: Collidable, other: Collidable, isTouching: boolean): void {
  const { touching } = monitor[RELATIONS];
  if (touching.has(other) === isTouching) return;
  touching[isTouching ? "add" : "delete"](other);
  emit(monitor, `${isArea(other) ? "area" : "body"}_${isTouching ? "entered" : "exited"}`, other);
}

function isArea(node: Collidable): boolean {
  return node.isClass("Area2D") || node.isClass("Area3D");
}
