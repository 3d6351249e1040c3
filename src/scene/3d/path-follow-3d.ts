import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { Engine } from "../../core/engine";
import { Node } from "../../core/node";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { sameValue } from "../../format/value-types";
import {
  Basis,
  clampf,
  type float,
  fposmod,
  type int,
  isZeroApprox,
  Transform3D,
  Vector3,
} from "../../variant";
import { BAKED, type Curve3D } from "../resources/curve-3d";
import { Node3D } from "./node-3d";
import { FOLLOW_PATH, Path3D } from "./path-3d";

const OFFSET = { range: "-100,100,0.001,or_less,or_greater,hide_slider,suffix:m" };
const PLACING = /^(transform|progress|[hv]_offset|rotation_mode|use_model_front|cubic_interp|tilt_enabled)$/;
const ABOUT_TURN = new Vector3(-1, 1, -1);

/**
 * The scale in each transform that a path gave. Reading it back from the matrix would drift,
 * and then an undo would not lead to the very same numbers.
 */
const scales = new WeakMap<Transform3D, Vector3>();

/**
 * Stays at a distance along its parent `Path3D`, and carries its children with it.
 *
 * It is placed while its scene loads, so a save leaves the file's `transform` alone until it really moves.
 */
@engineClass()
export class PathFollow3D extends Node3D {
  /** Never turns. */
  static readonly ROTATION_NONE = 0;
  /** Turns about Y only, and so stays level. */
  static readonly ROTATION_Y = 1;
  /** Turns and pitches, and does not roll. */
  static readonly ROTATION_XY = 2;
  /** Turns about every axis, with the curve's up vector. */
  static readonly ROTATION_XYZ = 3;
  /** Looks along the curve, with its top toward +Y. */
  static readonly ROTATION_ORIENTED = 4;

  #progress = 0;
  /** Values of `progress` that were beyond the curve when the editor replaced them. An undo must not wrap them. */
  readonly #overshoots = new Set<float>();
  /** Where it was before a path took it. In the editor it goes back there, so that an undo leaves no trace. */
  #loose: Transform3D | undefined;

  /** The distance from the start of the path. Inside a tree, it wraps with `loop` and otherwise stops at the ends. */
  @property({ range: "0,10000,0.01,or_less,or_greater,suffix:m" })
  get progress(): float {
    return this.#progress;
  }

  set progress(value: float) {
    if (!Number.isFinite(value)) throw new RangeError(`"progress" cannot be ${value}.`);
    const length = this.isInsideTree() ? this.#curve?.getBakedLength() : undefined;
    if (Engine.isEditorHint() && this.#fitted(this.#progress, length) !== this.#progress)
      this.#overshoots.add(this.#progress);
    this.#progress = this.#overshoots.has(value) ? value : this.#fitted(value, length);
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
        `"${this.name}" has no path to be along. Put it under a Path3D whose curve has a length.`,
      );
    this.progress = value * curve.getBakedLength();
  }

  /** How far it is from the curve, along its own X. */
  @property(OFFSET)
  accessor hOffset: float = 0;

  /** How far it is from the curve, along its own Y. */
  @property(OFFSET)
  accessor vOffset: float = 0;

  /** Which ways it turns to follow the curve. */
  @property({ choices: "None,Y,XY,XYZ,Oriented" })
  accessor rotationMode: int = 3;

  /** Whether its +Z leads, as a model's front does, and not its -Z. */
  @property({ getter: "isUsingModelFront" })
  accessor useModelFront: boolean = false;

  /** Whether it moves in a curve between the baked points, and not in straight lines. */
  @property({ setter: "setCubicInterpolation", getter: "getCubicInterpolation" })
  accessor cubicInterp: boolean = true;

  /** Whether a `progress` past one end comes around from the other. */
  @property({ getter: "hasLoop" })
  accessor loop: boolean = true;

  /** Whether it leans by the tilts of the curve's points. */
  @property()
  accessor tiltEnabled: boolean = true;

  /** A transform with only the rotation that a `ROTATION_*` mode allows. */
  static correctPosture(transform: Transform3D, rotationMode: int): Transform3D {
    const { basis } = transform;
    if (rotationMode === PathFollow3D.ROTATION_NONE) return transform.withBasis(Basis.IDENTITY);
    if (rotationMode === PathFollow3D.ROTATION_ORIENTED)
      return transform.withBasis(Basis.lookingAt(basis.z.neg()));
    let angles = basis.orthonormalized().getEuler();
    if (rotationMode === PathFollow3D.ROTATION_Y) angles = new Vector3(0, angles.y, 0);
    if (rotationMode === PathFollow3D.ROTATION_XY) angles = angles.withZ(0);
    return transform.withBasis(Basis.fromEuler(angles));
  }

  [FOLLOW_PATH](): void {
    const curve = this.#curve;
    if (!curve) return this.#letGo();
    const { transform } = this;
    if (!this.#loose || (!this.isInsideTree() && !scales.has(transform))) this.#loose = transform;
    const scale = scaleOf(this);
    const pose = this.#poseOn(curve).translatedLocal(new Vector3(this.hOffset, this.vOffset, 0));
    const placed = pose.withBasis(pose.basis.scaledLocal(scale));
    scales.set(placed, scale);
    if (!scales.has(transform) || !sameValue(placed, transform)) this.transform = placed;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_PARENTED || what === Node.NOTIFICATION_UNPARENTED) this[FOLLOW_PATH]();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (PLACING.test(name)) this[FOLLOW_PATH]();
  }

  /** The parent's curve, if it has a length. */
  get #curve(): Curve3D | undefined {
    const parent = this.getParent();
    const curve = parent instanceof Path3D ? parent.curve : null;
    // One whose file is missing may be a plain resource.
    const length = curve?.[BAKED]?.length ?? 0;
    return length > 0 && length < Infinity ? curve! : undefined;
  }

  #fitted(progress: float, length: float | undefined): float {
    if (!length || (progress >= 0 && progress <= length)) return progress;
    if (!this.loop) return clampf(progress, 0, length);
    const wrapped = fposmod(progress, length);
    return isZeroApprox(wrapped) ? length : wrapped;
  }

  #poseOn(curve: Curve3D): Transform3D {
    const { progress, cubicInterp, rotationMode } = this;
    if (rotationMode === PathFollow3D.ROTATION_NONE)
      return new Transform3D(Basis.IDENTITY, curve.sampleBaked(progress, cubicInterp));
    const sampled = curve.sampleBakedWithRotation(progress, cubicInterp);
    let { basis } = PathFollow3D.correctPosture(sampled, rotationMode);
    if (this.useModelFront) basis = basis.scaledLocal(ABOUT_TURN);
    if (this.tiltEnabled) basis = basis.rotated(sampled.basis.z.neg(), curve[BAKED].tiltAt(progress));
    return sampled.withBasis(basis);
  }

  #letGo(): void {
    const loose = this.#loose;
    this.#loose = undefined;
    if (!loose || !Engine.isEditorHint()) return;
    const scale = scaleOf(this);
    const wasRescaled = !scale.isEqualApprox(loose.basis.getScale());
    this.transform = wasRescaled ? loose.withBasis(loose.basis.orthonormalized().scaledLocal(scale)) : loose;
  }

  [WARNINGS](): (string | false)[] {
    return [!(this.getParent() instanceof Path3D) && "It moves only as the child of a Path3D."];
  }
}

/** A scale that is 1 but for a file's rounding counts as 1. */
function scaleOf(node: Node3D): Vector3 {
  return scales.get(node.transform) ?? (node.scale.isEqualApprox(Vector3.ONE) ? Vector3.ONE : node.scale);
}
