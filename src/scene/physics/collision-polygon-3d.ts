import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { type float, Vector2, Vector3 } from "../../variant";
import type { PackedVector2Array } from "../../variant/packed-arrays";
import { Node3D } from "../3d/node-3d";
import { convexPiecesOf } from "./polygon-pieces";
import { sidesOf } from "./shape-2d";

/** Gives a prism, whose polygon may have dents, to its parent, which is a physics body or an area. */
@engineClass()
export class CollisionPolygon3D extends Node3D {
  #corners: readonly Vector2[] = [];

  /** The thickness along Z, half to each side. */
  @property({ range: "0.001,100,0.001,or_greater,suffix:m" })
  accessor depth: float = 1;

  /** Whether the prism is left out of collisions. */
  @property()
  accessor disabled: boolean = false;

  /** The corners in the XY plane, in order. It is a copy: assign it to change it. */
  @property()
  get polygon(): PackedVector2Array {
    return [...this.#corners];
  }

  set polygon(value: PackedVector2Array) {
    this.#corners = value.map((corner) => new Vector2(corner));
  }

  /** Its outline in the node's own space, as two points a line. */
  getDebugLines(): Vector3[] {
    const [front, back] = [this.depth / 2, -this.depth / 2].map((z) =>
      this.#corners.map(({ x, y }) => new Vector3(x, y, z)),
    );
    return [...sidesOf(front), ...sidesOf(back), ...front.flatMap((corner, at) => [corner, back[at]])];
  }

  [WARNINGS](): (string | false)[] {
    return [
      !this.getParent()?.isClass("CollisionObject3D") &&
        "It has an effect only as the child of a physics body or an Area3D.",
      !convexPiecesOf(this.#corners).length &&
        "Its polygon needs at least three points, and sides that do not cross.",
    ];
  }
}
