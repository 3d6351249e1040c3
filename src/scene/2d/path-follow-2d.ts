import { engineClass, property } from "../../core/declare";
import { Engine } from "../../core/engine";
import { PARENTED, UNPARENTED } from "../../core/node-lifecycle";
import { WARNINGS } from "../../core/node-state";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { clampf, type float, fposmod, type int, isZeroApprox, Vector2 } from "../../variant";
import { Curve2D } from "../resources/curve-2d";
import { Node2D } from "./node-2d";
import { FOLLOW_PATH, Path2D } from "./path-2d";

const PLACING = /^(progress|[hv]_offset|rotates|cubic_interp)$/;

/** Stays at a distance along its parent `Path2D`, and carries its children with it. */
@engineClass()
export class PathFollow2D extends Node2D {
  #progress = 0;
  /** Where it was before a path took it. In the editor it goes back there, so that an undo leaves no trace. */
  #loose: [position: Vector2, rotation: float] | undefined;

  /** The distance from the start of the path. Inside a tree, it wraps with `loop` and otherwise stops at the ends. */
  @property({ range: "0,10000,0.01,or_less,or_greater,suffix:px" })
  get progress(): float {
    return this.#progress;
  }

  set progress(value: float) {
    if (!Number.isFinite(value)) throw new RangeError(`"progress" cannot be ${value}.`);
    const length = this.isInsideTree() && this.#curve?.getBakedLength();
    if (!length || (value >= 0 && value <= length)) this.#progress = value;
    else if (!this.loop) this.#progress = clampf(value, 0, length);
    else this.#progress = isZeroApprox(fposmod(value, length)) ? length : fposmod(value, length);
  }

  /** `progress` as a part of the path's length: 0 at the start, and 1 at the end. */
  @property({ alias: true, range: "0,1,0.0001,or_less,or_greater" })
  get progressRatio(): float {
    return this.#progress / (this.#curve?.getBakedLength() ?? Infinity);
  }

  set progressRatio(value: float) {
    const curve = this.#curve;
    if (!curve)
      throw new Error(
        `"${this.name}" has no path to be along. Put it under a Path2D whose curve has a length.`,
      );
    this.progress = value * curve.getBakedLength();
  }

  /** How far it is from the curve, along its own X. */
  @property()
  accessor hOffset: float = 0;

  /** How far it is from the curve, along its own Y. */
  @property()
  accessor vOffset: float = 0;

  /** Whether it turns so that its X is along the curve. */
  @property({ getter: "isRotating" })
  accessor rotates: boolean = true;

  /** Whether it moves in a curve between the baked points, and not in straight lines. */
  @property({ setter: "setCubicInterpolation", getter: "getCubicInterpolation" })
  accessor cubicInterp: boolean = true;

  /** Whether a `progress` past one end comes around from the other. */
  @property({ getter: "hasLoop" })
  accessor loop: boolean = true;

  [FOLLOW_PATH](): void {
    const curve = this.#curve;
    if (!curve) {
      if (this.#loose && Engine.isEditorHint()) [this.position, this.rotation] = this.#loose;
      this.#loose = undefined;
      return;
    }
    this.#loose ??= [this.position, this.rotation];
    const pose = curve.sampleBakedWithRotation(this.progress, this.cubicInterp);
    const offset = new Vector2(this.hOffset, this.vOffset);
    this.position = this.rotates ? pose.mul(offset) : pose.origin.add(offset);
    if (this.rotates) this.rotation = pose.getRotation();
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === PARENTED || what === UNPARENTED) this[FOLLOW_PATH]();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (PLACING.test(name)) this[FOLLOW_PATH]();
  }

  [WARNINGS](): (string | false)[] {
    return [!(this.getParent() instanceof Path2D) && "It moves only as the child of a Path2D."];
  }

  /** The parent's curve, if it has a length. */
  get #curve(): Curve2D | undefined {
    const parent = this.getParent();
    if (!(parent instanceof Path2D && parent.curve instanceof Curve2D)) return undefined;
    const length = parent.curve.getBakedLength();
    return length > 0 && length < Infinity ? parent.curve : undefined;
  }
}
