import type { Lens } from "../../../editor/space/lens";
import type { Snap3D } from "../../../editor/space/snap";
import { degToRad, radToDeg, snappedf, type Transform3D, Vector2, Vector3 } from "../../../variant";
import { axisOf, columnsOf, facingOf, reachTo, type TransformHandle } from "./handles";
import { moved, stretched, turned, turnedInPlace } from "./motions";
import type { Target, TargetEdit, Targets } from "./targets";

const VERBS = { move: "Move", rotate: "Rotate", scale: "Scale" };
/** A ring that faces the eye less than this is dragged along its line, since its plane cannot be pointed at. */
const EDGE_ON = 0.2;
const RADIANS_PER_PIXEL = 1 / 75;
const GROWTH_PER_PIXEL = 1 / 120;
const MIN_FACTOR = 0.001;

const short = (value: number): number => Number(value.toFixed(4));

/** One drag of the transform gizmo. */
export class TransformDrag {
  /** How far it has come, for the user. */
  text = "";
  readonly #edit: TargetEdit;
  readonly #grabbed: Vector3;
  /** For a turn: the spoke that the pointer was last over, and the angle up to there. */
  #turn: { spoke: Vector3; angle: number };

  /** With `isLocal`, each target turns and grows about its own origin and axes. */
  constructor(
    readonly handle: TransformHandle,
    private readonly targets: Targets,
    readonly frame: Transform3D,
    private readonly isLocal: boolean,
    private readonly lens: Lens,
    private readonly start: Vector2,
  ) {
    this.#edit = targets.begin(VERBS[handle.motion]);
    this.#grabbed = reachTo(handle, frame, lens, start) ?? Vector3.ZERO;
    this.#turn = { spoke: this.#grabbed, angle: 0 };
  }

  get hasEnded(): boolean {
    return this.#edit.hasEnded;
  }

  move(point: Vector2, snap: Snap3D): void {
    const { motion } = this.handle;
    const place =
      motion === "move"
        ? this.#moving(point, snap)
        : motion === "rotate"
          ? this.#turning(point, snap)
          : this.#scaling(point, snap);
    if (place) this.#edit.set(this.targets.all.map(place));
  }

  finish(): void {
    this.#edit.finish();
  }

  cancel(): void {
    this.#edit.cancel();
  }

  #moving(point: Vector2, snap: Snap3D): ((target: Target) => Transform3D) | undefined {
    const { handle, frame, lens } = this;
    const reach = reachTo(handle, frame, lens, point);
    if (!reach) return undefined;
    // Otherwise in decimal steps finer than a pixel, so that the file gets short numbers.
    const fine = 10 ** Math.floor(Math.log10(lens.metresPerPixel(lens.depthOf(frame.origin)) / 3));
    const steps = frame.basis
      .transposed()
      .mul(reach.sub(this.#grabbed))
      .snapped(snap.isActive ? snap.present("translate") : fine);
    this.text = `Move ${steps.toArray().map(short).join(", ")} m`;
    return (target) => moved(target, frame.basis.mul(steps));
  }

  #turning(point: Vector2, snap: Snap3D): (target: Target) => Transform3D {
    const { handle, frame, lens } = this;
    const axis = axisOf(handle, frame, lens);
    if (facingOf(handle, frame, lens) < EDGE_ON) {
      // The near side of the ring follows the pointer.
      const { x, y } = lens.transform.basis.transposed().mul(lens.sightTo(frame.origin).cross(axis));
      this.#turn.angle = point.sub(this.start).dot(new Vector2(x, -y).normalized()) * RADIANS_PER_PIXEL;
    } else {
      const spoke = reachTo(handle, frame, lens, point) ?? this.#turn.spoke;
      this.#turn = { spoke, angle: this.#turn.angle + this.#turn.spoke.signedAngleTo(spoke, axis) };
    }
    const degrees = snappedf(radToDeg(this.#turn.angle), snap.isActive ? snap.present("rotate") : 0.1);
    const angle = degToRad(degrees);
    this.text = `Rotate ${short(degrees)}°`;
    if (!this.isLocal || handle.shape === "view")
      return (target) => turned(target, axis, angle, frame.origin);
    return (target) => turnedInPlace(target, columnsOf(target.transform.basis)[handle.axis], angle);
  }

  #scaling(point: Vector2, snap: Snap3D): ((target: Target) => Transform3D) | undefined {
    const { handle, frame, lens } = this;
    const travel = point.sub(this.start);
    const reach = reachTo(handle, frame, lens, point);
    const exact =
      handle.shape === "view"
        ? Math.exp((travel.x - travel.y) * GROWTH_PER_PIXEL)
        : reach && reach.dot(this.#grabbed) / this.#grabbed.lengthSquared();
    if (exact === undefined || !Number.isFinite(exact)) return undefined;
    const step = snap.isActive ? snap.present("scale") / 100 : MIN_FACTOR;
    const snapped = 1 + snappedf(exact - 1, step);
    const factor = snapped < MIN_FACTOR ? Math.min(step, 1) : snapped;
    const isScaled = (axis: number): boolean =>
      handle.shape === "view" || (axis === handle.axis) === (handle.shape === "axis");
    const factors = Vector3.fromArray([0, 1, 2].map((axis) => (isScaled(axis) ? factor : 1)));
    this.text = `Scale ${factors.toArray().map(short).join(", ")}`;
    if (!this.isLocal) return (target) => stretched(target, frame, factors);
    return ({ transform }) => transform.scaledLocal(factors);
  }
}
