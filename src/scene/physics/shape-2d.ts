import { engineClass } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Resource } from "../../core/resource";
import { Rect2, Vector2 } from "../../variant";
import { OUTLINE } from "./shape-3d";

/** The base of the 2D figures that things collide with. A `CollisionShape2D` places one in a scene. */
@engineClass({ abstract: true })
export class Shape2D extends Resource {
  #lines: Vector2[] | undefined;

  /** An outline in the shape's own space, as two points a line. It is one frozen array until the shape changes. */
  getDebugLines(): Vector2[] {
    return (this.#lines ??= Object.freeze(this[OUTLINE]()) as Vector2[]);
  }

  /** The smallest rectangle around the outline. */
  getRect(): Rect2 {
    const lines = this.getDebugLines();
    return lines.reduce(
      (rect, point) => rect.expand(point),
      new Rect2(lines[0] ?? Vector2.ZERO, Vector2.ZERO),
    );
  }

  [OUTLINE](): Vector2[] {
    return [];
  }

  [PROPERTY_CHANGED](name: string): void {
    this.#lines = undefined;
    super[PROPERTY_CHANGED](name);
  }
}

/** The sides of a closed polygon, as two points a line. */
export function sidesOf<Point>(corners: readonly Point[]): Point[] {
  return corners.length < 2
    ? []
    : corners.flatMap((corner, at) => [corner, corners[(at + 1) % corners.length]]);
}
