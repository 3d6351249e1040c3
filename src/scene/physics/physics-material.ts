import { engineClass, property } from "../../core/declare";
import { Resource } from "../../core/resource";
import type { float } from "../../variant";

/** How the surface of a body grips and bounces, in 2D or 3D. */
@engineClass()
export class PhysicsMaterial extends Resource {
  /** From 0, for ice, to 1. Of two bodies that touch, the lower counts. */
  @property({ range: "0,1,0.01,or_greater" })
  accessor friction: float = 1;

  /** Whether the higher friction of two bodies counts instead. */
  @property()
  accessor rough: boolean = false;

  /** From 0 to 1, which loses no speed. Those of two bodies add up. */
  @property({ range: "0,1,0.01,or_greater" })
  accessor bounce: float = 0;

  /** Whether `bounce` is taken from the other body's instead. */
  @property()
  accessor absorbent: boolean = false;
}
