import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Resource } from "../../core/resource";
import type { float, Vector3 } from "../../variant";

/** On a `Shape3D`: builds what `getDebugLines` gives. */
export const OUTLINE = Symbol("outline");

/** The base of the solids that things collide with. A `CollisionShape3D` places one in a scene. */
@engineClass({ abstract: true })
export class Shape3D extends Resource {
  #lines: Vector3[] | undefined;

  /** How hard physics pushes overlapping shapes apart. 0 stands for the project's setting. */
  @property({ range: "0,1,0.001" })
  accessor customSolverBias: float = 0;

  /** The thickness of the skin that physics may put around the shape. */
  @property({ range: "0,10,0.001,or_greater,suffix:m" })
  accessor margin: float = 0.04;

  /** An outline in the shape's own space, as two points a line. It is one frozen array until the shape changes. */
  getDebugLines(): Vector3[] {
    return (this.#lines ??= Object.freeze(this[OUTLINE]()) as Vector3[]);
  }

  [OUTLINE](): Vector3[] {
    return [];
  }

  [PROPERTY_CHANGED](name: string): void {
    this.#lines = undefined;
    super[PROPERTY_CHANGED](name);
  }
}
