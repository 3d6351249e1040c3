import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Resource } from "../../core/resource";
import { Color, cubicInterpolate, type float, type int } from "../../variant";
import type { PackedColorArray, PackedFloat32Array } from "../../variant/packed-arrays";

interface Stop {
  readonly offset: float;
  readonly color: Color;
}

/** Colours that blend into each other, along a line from 0 to 1. Its points are numbered in that order. */
@engineClass()
export class Gradient extends Resource {
  /** Blends evenly from one point to the next. */
  static readonly GRADIENT_INTERPOLATE_LINEAR = 0;
  /** Keeps each colour until the next point. */
  static readonly GRADIENT_INTERPOLATE_CONSTANT = 1;
  /** Blends in a smooth curve through the points. */
  static readonly GRADIENT_INTERPOLATE_CUBIC = 2;

  #sorted: Stop[] | undefined;

  /** How it blends between points. */
  @property({ choices: "Linear,Constant,Cubic" })
  accessor interpolationMode: int = 0;

  /** Where each point is, from 0 to 1. */
  @property()
  accessor offsets: PackedFloat32Array = [0, 1];

  /** The colour of each point. */
  @property()
  accessor colors: PackedColorArray = [Color.BLACK, Color.WHITE];

  /** How many points there are. */
  getPointCount(): int {
    return this.#stops.length;
  }

  /** Adds a point. */
  addPoint(offset: float, color: Color): void {
    this.#write([...this.#stops, { offset, color }]);
  }

  /** Removes a point. The last one cannot be removed. */
  removePoint(point: int): void {
    this.#at(point);
    if (this.#stops.length === 1) throw new RangeError("A gradient needs at least one point.");
    this.#write(this.#stops.toSpliced(point, 1));
  }

  /** A point's colour. */
  getColor(point: int): Color {
    return this.#at(point).color;
  }

  /** Sets a point's colour. */
  setColor(point: int, color: Color): void {
    this.#write(this.#stops.with(point, { ...this.#at(point), color }));
  }

  /** Where a point is. */
  getOffset(point: int): float {
    return this.#at(point).offset;
  }

  /** Moves a point. Passing another one changes their numbers. */
  setOffset(point: int, offset: float): void {
    this.#write(this.#stops.with(point, { ...this.#at(point), offset }));
  }

  /** Swaps its two ends. */
  reverse(): void {
    this.#write(this.#stops.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse());
  }

  /** The colour at a place. Beyond the first and the last point, it is theirs. */
  sample(offset: float): Color {
    const stops = this.#stops;
    const next = stops.findIndex((stop) => stop.offset > offset);
    if (next <= 0) return stops.at(next)?.color ?? Color.BLACK;
    const [from, to] = [stops[next - 1], stops[next]];
    const weight = (offset - from.offset) / (to.offset - from.offset);
    if (this.interpolationMode === Gradient.GRADIENT_INTERPOLATE_CONSTANT) return from.color;
    if (this.interpolationMode !== Gradient.GRADIENT_INTERPOLATE_CUBIC)
      return from.color.lerp(to.color, weight);
    const [a, b, before, after] = [from, to, stops[next - 2] ?? from, stops[next + 1] ?? to].map((stop) =>
      stop.color.toArray(),
    );
    return Color.fromArray(a.map((_, at) => cubicInterpolate(a[at], b[at], before[at], after[at], weight)));
  }

  [PROPERTY_CHANGED](name: string): void {
    this.#sorted = undefined;
    super[PROPERTY_CHANGED](name);
  }

  get #stops(): Stop[] {
    return (this.#sorted ??= this.offsets
      .map((offset, at) => ({ offset, color: this.colors[at] ?? Color.BLACK }))
      .sort((a, b) => a.offset - b.offset));
  }

  #at(point: int): Stop {
    const stop = this.#stops[point];
    if (!stop) throw new RangeError(`The gradient has no point ${point}: it has ${this.#stops.length}.`);
    return stop;
  }

  #write(stops: Stop[]): void {
    stops.sort((a, b) => a.offset - b.offset);
    this.colors = stops.map(({ color }) => color);
    this.offsets = stops.map(({ offset }) => offset);
  }
}
