import { engineClass, property } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { Node } from "../../core/node";
import { type int, Vector2 } from "../../variant";
import { flatten, lift } from "./lifting";
import { rayResultOf, type RayResult } from "./ray-result";
import { spaceOf } from "./space";

/** Where a ray goes and what it may hit, for `intersectRay`. */
@engineClass()
export class PhysicsRayQueryParameters2D extends RefCounted {
  /** Where the ray starts, in global coordinates. */
  @property()
  accessor from: Vector2 = Vector2.ZERO;

  /** Where it ends, in global coordinates. */
  @property()
  accessor to: Vector2 = Vector2.ZERO;

  /** The physics layers that it can hit. */
  @property()
  accessor collisionMask: int = 0xffffffff;

  /** The bodies and areas that it passes through. */
  @property()
  accessor exclude: Node[] = [];

  /** Whether it hits bodies. */
  @property({ getter: "isCollideWithBodiesEnabled" })
  accessor collideWithBodies: boolean = true;

  /** Whether it hits areas. */
  @property({ getter: "isCollideWithAreasEnabled" })
  accessor collideWithAreas: boolean = false;

  /** Whether a shape that it starts in counts as hit, with a zero normal. */
  @property({ getter: "isHitFromInsideEnabled" })
  accessor hitFromInside: boolean = false;

  /** A query from its usual parts. */
  static create(
    from: Vector2,
    to: Vector2,
    collisionMask: int = 0xffffffff,
    exclude: Node[] = [],
  ): PhysicsRayQueryParameters2D {
    return Object.assign(new PhysicsRayQueryParameters2D(), { from, to, collisionMask, exclude });
  }
}

/** Answers questions about the 2D bodies and areas, as they stand now. */
export class PhysicsDirectSpaceState2D {
  readonly #node: Node;

  constructor(node: Node) {
    this.#node = node;
  }

  /** The first thing that a ray hits. The result is empty if there is none. */
  intersectRay(parameters: PhysicsRayQueryParameters2D): RayResult<Vector2> {
    if (!(parameters instanceof PhysicsRayQueryParameters2D))
      throw new TypeError("intersectRay takes what PhysicsRayQueryParameters2D.create(from, to) returns.");
    const { from, to, exclude } = parameters;
    return rayResultOf(spaceOf(this.#node).castRay(lift(from), lift(to), parameters, exclude), flatten);
  }
}

/** The 2D world that a node is in. */
export class World2D {
  /** Where rays are cast. */
  readonly directSpaceState: PhysicsDirectSpaceState2D;

  constructor(node: Node) {
    this.directSpaceState = new PhysicsDirectSpaceState2D(node);
  }

  /** The `directSpaceState`. */
  getDirectSpaceState(): PhysicsDirectSpaceState2D {
    return this.directSpaceState;
  }
}
