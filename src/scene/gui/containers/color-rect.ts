import { engineClass, property } from "../../../core/declare";
import { Color } from "../../../variant";
import { Control } from "../control";

/** A rectangle of one colour. */
@engineClass()
export class ColorRect extends Control {
  /** What it is filled with. */
  @property()
  accessor color: Color = new Color(1, 1, 1, 1);
}
