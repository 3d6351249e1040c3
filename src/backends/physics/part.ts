import type * as Rapier from "@dimforge/rapier3d-compat";
import type { CollisionShape2D } from "../../scene/physics/collision-shape-2d";
import { globalOf, lift, type Placed } from "../../scene/physics/lifting";
import type { Hit } from "../../scene/physics/space";
import { AABB, type Transform3D, Vector3 } from "../../variant";
import { type Figure, vectorOf } from "./dimension";
import type { SimulatedBody } from "./simulated-body";

const EVERYWHERE = new AABB(Vector3.ONE.mul(-1e9), Vector3.ONE.mul(2e9));

/** A shape where it stands, as Rapier's queries take it. */
export type Posed = [shape: Rapier.Shape, position: Vector3, rotation: Rapier.Rotation];

/** The nearest points of two shapes. The normal and position are the first's, and an overlap is a negative distance. */
export interface Gap {
  distance: number;
  normal: Vector3;
  position: Vector3;
}

/** One of a body's colliders. A polygon with dents has several. */
export class Part {
  readonly body: SimulatedBody;
  readonly node: Placed;
  readonly figure: Figure;
  readonly collider: Rapier.Collider;
  /** Its number among its body's. */
  readonly index: number;
  readonly isOneWay: boolean;
  #bounds: { pose: Transform3D; box: AABB } | undefined;

  constructor(body: SimulatedBody, node: Placed, figure: Figure, collider: Rapier.Collider) {
    this.body = body;
    this.node = node;
    this.figure = figure;
    this.collider = collider;
    this.index = body.parts.length;
    this.isOneWay = !body.isArea && "oneWayCollision" in node && !!node.oneWayCollision;
  }

  /** The box around it in the world. */
  get box(): AABB {
    const { pose } = this.body;
    if (this.#bounds?.pose !== pose) this.#bounds = { pose, box: this.boxAt(pose) };
    return this.#bounds.box;
  }

  boxAt(pose: Transform3D): AABB {
    return this.figure.box ? pose.mul(this.figure.place).mul(this.figure.box) : EVERYWHERE;
  }

  posedAt(pose = this.body.pose): Posed {
    const { origin, basis } = pose.mul(this.figure.place);
    return [this.figure.shape, origin, this.body.dimension.toRotation(basis)];
  }

  /** The gap to a shape, if it is less than `reach`. */
  gapTo(posed: Posed, reach: number): Gap | undefined {
    const contact = this.collider.contactShape(...posed, reach);
    if (!contact) return undefined;
    return {
      distance: contact.distance,
      normal: vectorOf(contact.normal1),
      position: vectorOf(contact.point1),
    };
  }

  overlaps(other: Part): boolean {
    // The shape that is handed to Rapier is built anew each time, so it is the simpler one.
    const [kept, handed] = other.figure.isHollow ? [other, this] : [this, other];
    return kept.collider.intersectsShape(...handed.posedAt());
  }

  /** Whether it holds what touches it like this. Only a one-way shape may not. `slack` is extra depth that it holds. */
  holds({ normal, distance }: Gap, slack = 0): boolean {
    if (!this.isOneWay) return true;
    const { oneWayCollisionDirection, oneWayCollisionMargin } = this.node as CollisionShape2D;
    const direction = globalOf(this.node).basis.mul(lift(oneWayCollisionDirection)).normalized();
    return normal.dot(direction) < -0.1 && -distance <= oneWayCollisionMargin + slack;
  }

  hitAt(position: Vector3, normal: Vector3): Hit {
    return { collider: this.body.node, shape: this.node, shapeIndex: this.index, position, normal };
  }
}
