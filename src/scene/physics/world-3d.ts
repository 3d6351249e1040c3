import { engineClass, property } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { Node } from "../../core/node";
import { type int, Vector3 } from "../../variant";
import { rayResultOf, type RayResult } from "./ray-result";
import { spaceOf } from "./space";

/** Where a ray goes and what it may hit, for `intersectRay`. */
@engineClass()
export class PhysicsRayQueryParameters3D extends RefCounted {
  /** Where the ray starts, in global coordinates. */
  @property()
  accessor from: Vector3 = Vector3.ZERO;

  /** Where it ends, in global coordinates. */
  @property()
  accessor to: Vector3 = Vector3.ZERO;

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

  /** Whether it hits the backs of triangles that have `backfaceCollision`. */
  @property({ getter: "isHitBackFacesEnabled" })
  accessor hitBackFaces: boolean = true;

  /** A query from its usual parts. */
  static create(
    from: Vector3,
    to: Vector3,
    collisionMask: int = 0xffffffff,
    exclude: Node[] = [],
  ): PhysicsRayQueryParameters3D {
    return Object.assign(new PhysicsRayQueryParameters3D(), { from, to, collisionMask, exclude });
  }
}

/** Answers questions about the 3D bodies and areas, as they stand now. */
export class PhysicsDirectSpaceState3D {
  readonly #node: Node;

  constructor(node: Node) {
    this.#node = node;
  }

  /** The first thing that a ray hits. The result is empty if there is none. */
  intersectRay(parameters: PhysicsRayQueryParameters3D): RayResult<Vector3> {
    if (!(parameters instanceof PhysicsRayQueryParameters3D))
      throw new TypeError("intersectRay takes what PhysicsRayQueryParameters3D.create(from, to) returns.");
    const { from, to, exclude } = parameters;
    return rayResultOf(spaceOf(this.#node).castRay(from, to, parameters, exclude), (vector) => vector);
  }
}

/** The 3D world that a node is in. */
export class World3D {
  /** Where rays are cast. */
  readonly directSpaceState: PhysicsDirectSpaceState3D;

  constructor(node: Node) {
    this.directSpaceState = new PhysicsDirectSpaceState3D(node);
  }

  /** The `directSpaceState`. */
  getDirectSpaceState(): PhysicsDirectSpaceState3D {
    return this.directSpaceState;
  }
}
