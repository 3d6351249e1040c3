import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { Color, type float, type int, Vector2 } from "../../variant";
import type { PackedVector2Array } from "../../variant/packed-arrays";
import { Node2D } from "../2d/node-2d";
import { convexPiecesOf } from "./polygon-pieces";
import { type Shape2D, sidesOf } from "./shape-2d";

/** Gives a shape to its parent, which is a physics body or an area. */
@engineClass()
export class CollisionShape2D extends Node2D {
  /** The figure, in the node's own space. Many nodes can share one. */
  @property()
  accessor shape: Shape2D | null = null;

  /** Whether the shape is left out of collisions. */
  @property()
  accessor disabled: boolean = false;

  /** Whether bodies pass through it from every side but one, as through a platform that is jumped onto from below. */
  @property({ group: "One Way Collision", getter: "isOneWayCollisionEnabled" })
  accessor oneWayCollision: boolean = false;

  /** How many pixels a body may have sunk into a one-way shape and still be held by it. */
  @property({ group: "One Way Collision", range: "0,128,0.1,suffix:px" })
  accessor oneWayCollisionMargin: float = 1;

  /** The direction, in the node's own space, of the motion that a one-way shape stops. */
  @property({ group: "One Way Collision" })
  accessor oneWayCollisionDirection: Vector2 = Vector2.DOWN;

  /** The colour that the shape is shown in. Transparent black stands for the usual one. */
  @property()
  accessor debugColor: Color = new Color(0, 0, 0, 0);

  [WARNINGS](): (string | false)[] {
    return [...placeWarnings(this), !this.shape && "It has no shape. Give its Shape property one."];
  }
}

/** Gives a polygon, which may have dents, to its parent, which is a physics body or an area. */
@engineClass()
export class CollisionPolygon2D extends Node2D {
  /** The polygon is filled. */
  static readonly BUILD_SOLIDS = 0;
  /** Only its sides collide. */
  static readonly BUILD_SEGMENTS = 1;

  #corners: readonly Vector2[] = [];

  /** Whether it is filled or hollow. */
  @property({ choices: "Solids,Segments" })
  accessor buildMode: int = 0;

  /** The corners, in order. It is a copy: assign it to change it. */
  @property()
  get polygon(): PackedVector2Array {
    return [...this.#corners];
  }

  set polygon(value: PackedVector2Array) {
    this.#corners = value.map((corner) => new Vector2(corner));
  }

  /** Whether the shape is left out of collisions. */
  @property()
  accessor disabled: boolean = false;

  /** Whether bodies pass through it from every side but one, as through a platform that is jumped onto from below. */
  @property({ group: "One Way Collision", getter: "isOneWayCollisionEnabled" })
  accessor oneWayCollision: boolean = false;

  /** How many pixels a body may have sunk into a one-way shape and still be held by it. */
  @property({ group: "One Way Collision", range: "0,128,0.1,suffix:px" })
  accessor oneWayCollisionMargin: float = 1;

  /** The direction, in the node's own space, of the motion that a one-way shape stops. */
  @property({ group: "One Way Collision" })
  accessor oneWayCollisionDirection: Vector2 = Vector2.DOWN;

  /** Its outline in the node's own space, as two points a line. */
  getDebugLines(): Vector2[] {
    return sidesOf(this.#corners);
  }

  [WARNINGS](): (string | false)[] {
    const isHollow = this.buildMode === CollisionPolygon2D.BUILD_SEGMENTS;
    return [
      ...placeWarnings(this),
      isHollow
        ? this.#corners.length < 2 && "Its polygon needs at least two points."
        : !convexPiecesOf(this.#corners).length &&
          "Its polygon needs at least three points, and sides that do not cross.",
    ];
  }
}

function placeWarnings(node: CollisionShape2D | CollisionPolygon2D): (string | false)[] {
  const parent = node.getParent();
  return [
    !parent?.isClass("CollisionObject2D") &&
      "It has an effect only as the child of a physics body or an Area2D.",
    node.oneWayCollision && !!parent?.isClass("Area2D") && "One Way Collision has no effect in an Area2D.",
  ];
}
