import { isEditing } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED, WRITE_VIEW } from "../../core/object-state";
import { PROPERTY_USAGE_EDITOR } from "../../core/property-hints";
import { coerce, describeProperty, type PropertyInfo } from "../../core/property-info";
import { Resource } from "../../core/resource";
import {
  degToRad,
  type float,
  type int,
  Transform2D,
  TYPE_PACKED_VECTOR2_ARRAY,
  Vector2,
  Vector3,
} from "../../variant";
import type { PackedVector2Array } from "../../variant/packed-arrays";
import { BakedCurve } from "./baked-curve";
import type { CurvePoint } from "./curve-points";
import { CurveSpan, cutUp } from "./curve-span";

/** The vectors of a point, in the order of a file. */
const FIELDS = ["in", "out", "position"];
const [IN, OUT, POSITION] = FIELDS.keys();
const VECTOR = describeProperty("position", "Vector2");
const DATA_TYPES = new Map([["points", TYPE_PACKED_VECTOR2_ARRAY]]);
const MOST_BLANK_POINTS = 100_000;

/** A line of Bézier spans in 2D, such as a `Path2D` has. Its baked points let it be sampled by distance. */
@engineClass()
export class Curve2D extends Resource {
  #cache: { points?: CurvePoint[]; vectors?: Vector2[]; baked?: BakedCurve } = {};

  /** The most distance between two baked points. A smaller one is more exact, and slower. */
  @property({ range: "0.01,512,0.01,suffix:px" })
  accessor bakeInterval: float = 5;

  /** All points, as a file holds them. Every edit of a point is one write of this. */
  @property({ name: "_data", shown: false, entryTypes: DATA_TYPES, getter: "_getData", setter: "_setData" })
  private accessor _data: Map<unknown, unknown> = new Map([["points", []]]);

  /** How many points there are. Raising it adds points at the origin, and lowering it drops the last. */
  @property({ alias: true, stored: true, range: "0,100,1,or_greater,hide_slider" })
  get pointCount(): int {
    return this.#vectors.length / 3;
  }

  set pointCount(count: int) {
    if (count === this.pointCount) return;
    if (!Number.isInteger(count) || count < 0 || count > Math.max(MOST_BLANK_POINTS, this.pointCount))
      throw new RangeError(`The number of points cannot be ${count}.`);
    // A file's count does not replace data that cannot be read.
    if (!isEditing() && this._data.get("points") !== this.#vectors) return;
    this.#write(Array.from({ length: count * 3 }, (_, at) => this.#vectors[at] ?? Vector2.ZERO));
  }

  /** Adds a point before `index`, or else at the end. Its handles are relative to its position. */
  addPoint(position: Vector2, handleIn = Vector2.ZERO, handleOut = Vector2.ZERO, index: int = -1): void {
    const point = [handleIn, handleOut, position].map((vector) => coerce(VECTOR, vector) as Vector2);
    this.#write(this.#vectors.toSpliced(index >= 0 ? Math.trunc(index) * 3 : Infinity, 0, ...point));
  }

  /** Removes a point. */
  removePoint(index: int): void {
    this.#write(this.#vectors.toSpliced(this.#place(index), 3));
  }

  /** Removes all points. */
  clearPoints(): void {
    if (this.pointCount) this.#write([]);
  }

  /** Where a point is. */
  getPointPosition(index: int): Vector2 {
    return this.#vectors[this.#place(index) + POSITION];
  }

  /** Moves a point, and its handles with it. */
  setPointPosition(index: int, position: Vector2): void {
    this.#change(index, POSITION, position);
  }

  /** The handle that leads to a point, relative to the point. */
  getPointIn(index: int): Vector2 {
    return this.#vectors[this.#place(index) + IN];
  }

  /** Sets the handle that leads to a point, relative to the point. */
  setPointIn(index: int, position: Vector2): void {
    this.#change(index, IN, position);
  }

  /** The handle that leads away from a point, relative to the point. */
  getPointOut(index: int): Vector2 {
    return this.#vectors[this.#place(index) + OUT];
  }

  /** Sets the handle that leads away from a point, relative to the point. */
  setPointOut(index: int, position: Vector2): void {
    this.#change(index, OUT, position);
  }

  /** The place between point `index` and the next, for `t` from 0 to 1. An index past an end gives that end. */
  sample(index: int, t: float): Vector2 {
    const [points, at] = [this.#points, Math.trunc(index)];
    if (points[at] && points[at + 1]) return flat(new CurveSpan(points[at], points[at + 1]).at(t));
    return flat(points.at(at < 0 ? 0 : -1)?.position ?? Vector3.ZERO);
  }

  /** As `sample`, with the index as the whole part of one number and `t` as the rest. */
  samplef(offset: float): Vector2 {
    return this.sample(Math.floor(offset), offset % 1);
  }

  /** The length of the line through the baked points. */
  getBakedLength(): float {
    return this.#baked.length;
  }

  /** Points along the curve, no more than about `bakeInterval` apart. */
  getBakedPoints(): PackedVector2Array {
    return this.#baked.points.map(flat);
  }

  /** The place at a distance along the curve, which stops at its ends. `cubic` is smoother. Zero with no points. */
  sampleBaked(offset: float = 0, cubic = false): Vector2 {
    return this.pointCount ? flat(this.#baked.positionAt(offset, cubic)) : Vector2.ZERO;
  }

  /** As `sampleBaked`, with a rotation whose X is along the curve. */
  sampleBakedWithRotation(offset: float = 0, cubic = false): Transform2D {
    const angle = this.getBakedLength() ? flat(this.#baked.forwardAt(offset)).angle() : 0;
    return new Transform2D(angle, this.sampleBaked(offset, cubic));
  }

  /** The place on the baked curve that is nearest to a point of the curve's own space. Zero with no points. */
  getClosestPoint(toPoint: Vector2): Vector2 {
    return this.pointCount ? flat(this.#baked.nearest(raised(toPoint)).point) : Vector2.ZERO;
  }

  /** How far along the curve `getClosestPoint` is. */
  getClosestOffset(toPoint: Vector2): float {
    return this.pointCount ? this.#baked.nearest(raised(toPoint)).offset : 0;
  }

  /** Points along the curve, denser where it bends by more than `toleranceDegrees`. Each stage may double them. */
  tessellate(maxStages: int = 5, toleranceDegrees: float = 4): PackedVector2Array {
    return cutUp(this.#points, false, maxStages, (span, stages, cut) =>
      span.cutByAngle(stages, degToRad(toleranceDegrees), cut),
    ).map(flat);
  }

  /** Points along the curve, no more than `toleranceLength` apart if halving each span `maxStages` times allows. */
  tessellateEvenLength(maxStages: int = 5, toleranceLength: float = 20): PackedVector2Array {
    return cutUp(this.#points, false, maxStages, (span, stages, cut) =>
      span.cutByLength(stages, toleranceLength, cut),
    ).map(flat);
  }

  /** A property's value. Those of the points are `point_0/position`, `point_0/in` and `point_0/out`. */
  get(name: string): unknown {
    const found = locate(name);
    return found ? (this.#vectors[found.index * 3 + found.field] ?? null) : super.get(name);
  }

  [WRITE_VIEW](name: string, value: unknown): boolean {
    const found = locate(name);
    if (found) this.#change(found.index, found.field, value ?? Vector2.ZERO);
    return !!found;
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return this.#points.flatMap((_, index) =>
      [POSITION, IN, OUT].map((field) => ({
        ...VECTOR,
        name: `point_${index}/${FIELDS[field]}`,
        member: FIELDS[field],
        usage: PROPERTY_USAGE_EDITOR,
        category: "Curve2D",
        group: `Point ${index}`,
        initial: Vector2.ZERO,
      })),
    );
  }

  [PROPERTY_CHANGED](name: string): void {
    const before = this.#cache.vectors?.length;
    this.#cache = {};
    if (this.#vectors.length !== before) this.notifyPropertyListChanged();
    super[PROPERTY_CHANGED](name);
  }

  get #vectors(): Vector2[] {
    const list = this._data.get("points");
    return (this.#cache.vectors ??=
      Array.isArray(list) && list.length % 3 === 0 && list.every((it) => it instanceof Vector2) ? list : []);
  }

  /** The points in the plane Z = 0, where the mathematics of `Curve3D` serves. */
  get #points(): CurvePoint[] {
    return (this.#cache.points ??= Array.from({ length: this.pointCount }, (_, at) => {
      const [handleIn, out, position] = this.#vectors.slice(at * 3, at * 3 + 3).map(raised);
      return { in: handleIn, out, position, tilt: 0 };
    }));
  }

  get #baked(): BakedCurve {
    return (this.#cache.baked ??= new BakedCurve(this.#points, false, this.bakeInterval));
  }

  #place(index: int): int {
    if (Number.isInteger(index) && index >= 0 && index < this.pointCount) return index * 3;
    throw new RangeError(`The curve has no point ${index}: it has ${this.pointCount}.`);
  }

  #change(index: int, field: int, value: unknown): void {
    const [at, vector] = [this.#place(index) + field, coerce(VECTOR, value) as Vector2];
    if (!vector.equals(this.#vectors[at])) this.#write(this.#vectors.with(at, vector));
  }

  #write(vectors: Vector2[]): void {
    this._data = new Map([["points", vectors]]);
  }
}

function flat({ x, y }: Vector3): Vector2 {
  return new Vector2(x, y);
}

function raised({ x, y }: Vector2): Vector3 {
  return new Vector3(x, y, 0);
}

function locate(name: string): { index: int; field: int } | undefined {
  const parts = /^point_(\d+)\/(position|in|out)$/.exec(name);
  return parts ? { index: Number(parts[1]), field: FIELDS.indexOf(parts[2]) } : undefined;
}
