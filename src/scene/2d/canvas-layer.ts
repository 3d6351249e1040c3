import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { Node } from "../../core/node";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { type float, type int, Transform2D, Vector2 } from "../../variant";
import { spreadVisibilityBelow } from "./canvas-item";
import { ANGLE_RANGE } from "./node-2d";

/** A canvas of its own for the 2D nodes below it, such as a score that stays put while the world moves. */
@engineClass()
export class CanvasLayer extends Node {
  /** Layers with a higher number are drawn over those with a lower one. What is on no layer counts as 0. */
  @property({ group: "Layer", range: "-128,128,1,or_less,or_greater" })
  accessor layer: int = 1;

  /** Whether the items on the layer are drawn. */
  @property({ group: "Layer" })
  accessor visible: boolean = true;

  /** How far the layer is moved, in pixels. */
  @property({ group: "Transform" })
  accessor offset: Vector2 = Vector2.ZERO;

  /** How far the layer is turned, in radians. */
  @property({ group: "Transform", range: ANGLE_RANGE })
  accessor rotation: float = 0;

  /** How much the layer is stretched. */
  @property({ group: "Transform" })
  accessor scale: Vector2 = Vector2.ONE;

  /** The offset, rotation and scale as one value. */
  @property({ alias: true, shown: false })
  get transform(): Transform2D {
    return new Transform2D(this.rotation, this.scale, 0, this.offset);
  }

  set transform(value: Transform2D) {
    // A file gives the parts and then the whole, whose rounding must not replace them.
    if (value.isEqualApprox(this.transform)) return;
    this.offset = value.origin;
    this.rotation = value.getRotation();
    this.scale = value.getScale();
  }

  /** Emitted when `visible` changes. */
  get visibilityChanged(): Signal {
    return new Signal(this, "visibility_changed");
  }

  /** Sets `visible`. */
  show(): void {
    this.visible = true;
  }

  /** Clears `visible`. */
  hide(): void {
    this.visible = false;
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name !== "visible") return;
    emit(this, "visibility_changed");
    spreadVisibilityBelow(this, this.visible);
  }
}
