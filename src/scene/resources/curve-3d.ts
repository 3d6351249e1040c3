import { isEditing } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED, WRITE_VIEW } from "../../core/object-state";
import { declarationOf } from "../../core/property-access";
import { PROPERTY_USAGE_EDITOR } from "../../core/property-hints";
import { coerce, describeProperty, type PropertyInfo } from "../../core/property-info";
import { Resource } from "../../core/resource";
import { copyValue, sameValue } from "../../format/value-types";
import { degToRad, type float, type int, Transform3D, Vector3 } from "../../variant";
import type { PackedFloat32Array, PackedVector3Array } from "../../variant/packed-arrays";
import { BakedCurve } from "./baked-curve";
import {
  BLANK_POINT,
  type CurvePoint,
  DATA_TYPES,
  packPoints,
  resizePoints,
  unpackPoints,
} from "./curve-points";
import { CurveSpan, cutUp } from "./curve-span";

/** On a `Curve3D`: its `BakedCurve`. */
export const BAKED = Symbol("baked");

/** The most that `pointCount` grows to, so that a slip in a file or a field cannot use up the memory. */
const MOST_BLANK_POINTS = 100_000;

type Field = keyof CurvePoint;

const FIELDS: Record<Field, PropertyInfo> = {
  position: describeProperty("position", "Vector3", {}, { description: "Where the point is." }),
  in: describeProperty("in", "Vector3", {}, { description: "The handle that leads to the point." }),
  out: describeProperty("out", "Vector3", {}, { description: "The handle that leads away from the point." }),
  tilt: describeProperty(
    "tilt",
    "float",
    { range: "-180,180,0.1,or_less,or_greater,radians_as_degrees" },
    { description: "The roll about the curve at the point." },
  ),
};

/** A line of Bézier spans in 3D, such as a `Path3D` has. Its baked points let it be sampled by distance. */
@engineClass()
export class Curve3D extends Resource {
  #points: readonly CurvePoint[] = [];
  /** `_data` as it came, while the points are not all that it says. */
  #damaged: Map<unknown, unknown> | undefined;
  /** The `point_count` that came with damaged data. */
  #statedCount: int | undefined;
  #baked: BakedCurve | undefined;

  /** Whether the last point leads back to the first. It needs two points. */
  @property()
  accessor closed: boolean = false;

  /** The most distance between two baked points. A smaller one is more exact, and slower. */
  @property({ range: "0.01,512,0.01,suffix:m" })
  accessor bakeInterval: float = 0.2;

  /** All points, as a file holds them. Every edit of a point is one write of this. */
  @property({ name: "_data", shown: false, entryTypes: DATA_TYPES, getter: "_getData", setter: "_setData" })
  private get _data(): Map<unknown, unknown> {
    return copyValue(this.#damaged) ?? packPoints(this.#points);
  }

  private set _data(data: Map<unknown, unknown>) {
    const { points, isSound } = unpackPoints(data);
    const before = this.#points.length;
    this.#damaged = isSound ? undefined : copyValue(data);
    this.#points = isSound ? points : resizePoints(points, this.#statedCount ?? points.length);
    this.#baked = undefined;
    if (this.#points.length !== before) this.notifyPropertyListChanged();
  }

  /** How many points there are. Raising it adds points at the origin, and lowering it drops the last. */
  @property({ alias: true, stored: true, range: "0,100,1,or_greater,hide_slider" })
  get pointCount(): int {
    return this.#points.length;
  }

  set pointCount(value: int) {
    const count = Number(coerce(declarationOf(this, "point_count")!, value));
    if (count < 0 || count > Math.max(MOST_BLANK_POINTS, this.#points.length))
      throw new RangeError(`The number of points cannot be ${count}.`);
    if (this.#damaged && !isEditing()) {
      this.#statedCount = count;
      this._data = this.#damaged;
    } else if (count !== this.#points.length) this._data = packPoints(resizePoints(this.#points, count));
  }

  /** Whether an up vector is carried along the curve. Without it, up stays as near to +Y as it can. */
  @property({ group: "Up Vector" })
  accessor upVectorEnabled: boolean = true;

  /** Adds a point before `index`, or else at the end. Its handles are relative to its position. */
  addPoint(position: Vector3, handleIn = Vector3.ZERO, handleOut = Vector3.ZERO, index: int = -1): void {
    const point = {
      position: checked("position", position),
      in: checked("in", handleIn),
      out: checked("out", handleOut),
      tilt: 0,
    };
    this._data = packPoints(this.#points.toSpliced(index >= 0 ? index : Infinity, 0, point));
  }

  /** Removes a point. */
  removePoint(index: int): void {
    this.#pointAt(index);
    this._data = packPoints(this.#points.toSpliced(index, 1));
  }

  /** Removes all points. */
  clearPoints(): void {
    if (this.#points.length || this.#damaged) this._data = packPoints([]);
  }

  /** Where a point is. */
  getPointPosition(index: int): Vector3 {
    return this.#pointAt(index).position;
  }

  /** Moves a point, and its handles with it. */
  setPointPosition(index: int, position: Vector3): void {
    this.#change(index, "position", position);
  }

  /** The handle that leads to a point, relative to the point. */
  getPointIn(index: int): Vector3 {
    return this.#pointAt(index).in;
  }

  /** Sets the handle that leads to a point, relative to the point. */
  setPointIn(index: int, position: Vector3): void {
    this.#change(index, "in", position);
  }

  /** The handle that leads away from a point, relative to the point. */
  getPointOut(index: int): Vector3 {
    return this.#pointAt(index).out;
  }

  /** Sets the handle that leads away from a point, relative to the point. */
  setPointOut(index: int, position: Vector3): void {
    this.#change(index, "out", position);
  }

  /** The roll about the curve at a point, in radians. */
  getPointTilt(index: int): float {
    return this.#pointAt(index).tilt;
  }

  /** Sets the roll about the curve at a point, in radians. A `PathFollow3D` leans by it. */
  setPointTilt(index: int, tilt: float): void {
    this.#change(index, "tilt", tilt);
  }

  /** The place between point `index` and the next, for `t` from 0 to 1. An index past an end gives that end. */
  sample(index: int, t: float): Vector3 {
    const points = this.#points;
    if (!points.length) return Vector3.ZERO;
    if (index < 0) return points[0].position;
    const [from, last] = [points[Math.trunc(index)], this.closed ? points[0] : points.at(-1)!];
    const to = points[Math.trunc(index) + 1] ?? last;
    return from && from !== to ? new CurveSpan(from, to).at(t) : last.position;
  }

  /** As `sample`, with the index as the whole part of one number and `t` as the rest. */
  samplef(offset: float): Vector3 {
    return this.sample(Math.floor(offset), offset % 1);
  }

  /** The length of the line through the baked points. */
  getBakedLength(): float {
    return this[BAKED].length;
  }

  /** Points along the curve, no more than about `bakeInterval` apart. */
  getBakedPoints(): PackedVector3Array {
    return [...this[BAKED].points];
  }

  /** The tilt at each baked point. */
  getBakedTilts(): PackedFloat32Array {
    return [...this[BAKED].tilts];
  }

  /** The up vector at each baked point, before its tilt. Empty without `upVectorEnabled`. */
  getBakedUpVectors(): PackedVector3Array {
    return this.upVectorEnabled ? [...this[BAKED].ups] : [];
  }

  /** The place at a distance along the curve, which stops at its ends. `cubic` is smoother. Zero with no points. */
  sampleBaked(offset: float = 0, cubic = false): Vector3 {
    return this.#points.length ? this[BAKED].positionAt(offset, cubic) : Vector3.ZERO;
  }

  /** The up vector at a distance along the curve. +Y without `upVectorEnabled`. */
  sampleBakedUpVector(offset: float, applyTilt = false): Vector3 {
    return this.upVectorEnabled ? this.sampleBakedWithRotation(offset, false, applyTilt).basis.y : Vector3.UP;
  }

  /** As `sampleBaked`, with a rotation whose -Z is along the curve and whose Y is the up vector. */
  sampleBakedWithRotation(offset: float = 0, cubic = false, applyTilt = false): Transform3D {
    if (!this.#points.length) return Transform3D.IDENTITY;
    const posture = this[BAKED].postureAt(offset, this.upVectorEnabled, applyTilt);
    return new Transform3D(posture, this.sampleBaked(offset, cubic));
  }

  /** The place on the baked curve that is nearest to a point of the curve's own space. Zero with no points. */
  getClosestPoint(toPoint: Vector3): Vector3 {
    return this.#points.length ? this[BAKED].nearest(toPoint).point : Vector3.ZERO;
  }

  /** How far along the curve `getClosestPoint` is. */
  getClosestOffset(toPoint: Vector3): float {
    return this.#points.length ? this[BAKED].nearest(toPoint).offset : 0;
  }

  /** Points along the curve, denser where it bends by more than `toleranceDegrees`. Each stage may double them. */
  tessellate(maxStages: int = 5, toleranceDegrees: float = 4): PackedVector3Array {
    return cutUp(this.#points, this.closed, maxStages, (span, stages, cut) =>
      span.cutByAngle(stages, degToRad(toleranceDegrees), cut),
    );
  }

  /** Points along the curve, no more than `toleranceLength` apart if halving each span `maxStages` times allows. */
  tessellateEvenLength(maxStages: int = 5, toleranceLength: float = 0.2): PackedVector3Array {
    return cutUp(this.#points, this.closed, maxStages, (span, stages, cut) =>
      span.cutByLength(stages, toleranceLength, cut),
    );
  }

  /** A property's value. Those of the points are `point_0/position`, `point_0/in`, `point_0/out` and `point_0/tilt`. */
  get(name: string): unknown {
    const [index, field] = locate(name) ?? [0];
    return field ? (this.#points[index]?.[field] ?? null) : super.get(name);
  }

  get [BAKED](): BakedCurve {
    return (this.#baked ??= new BakedCurve(this.#points, this.closed, this.bakeInterval));
  }

  [WRITE_VIEW](name: string, value: unknown): boolean {
    const [index, field] = locate(name) ?? [0];
    if (field) this.#change(index, field, value ?? BLANK_POINT[field]);
    return !!field;
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    const last = this.#points.length - 1;
    const isUsed = (index: int, field: Field): boolean =>
      this.closed || !((field === "in" && index === 0) || (field === "out" && index === last));
    return this.#points.flatMap((_, index) =>
      (Object.keys(FIELDS) as Field[])
        .filter((field) => isUsed(index, field))
        .map((field) => ({
          ...FIELDS[field],
          name: `point_${index}/${field}`,
          usage: PROPERTY_USAGE_EDITOR,
          category: "Curve3D",
          group: `Point ${index}`,
          initial: BLANK_POINT[field],
        })),
    );
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "closed" || name === "bake_interval") this.#baked = undefined;
    if (name === "closed") this.notifyPropertyListChanged();
    super[PROPERTY_CHANGED](name);
  }

  #pointAt(index: int): CurvePoint {
    const point = this.#points[index];
    if (!point) throw new RangeError(`The curve has no point ${index}: it has ${this.#points.length}.`);
    return point;
  }

  #change(index: int, field: Field, value: unknown): void {
    const point = { ...this.#pointAt(index), [field]: checked(field, value) };
    if (!sameValue(point, this.#points[index])) this._data = packPoints(this.#points.with(index, point));
  }
}

function checked<Name extends Field>(field: Name, value: unknown): CurvePoint[Name] {
  return coerce(FIELDS[field], value) as CurvePoint[Name];
}

function locate(name: string): [index: int, field: Field] | undefined {
  const parts = /^point_(\d+)\/(position|in|out|tilt)$/.exec(name);
  return parts ? [Number(parts[1]), parts[2] as Field] : undefined;
}
