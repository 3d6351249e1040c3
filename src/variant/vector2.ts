import { checkCount } from "./math-value";
import { FloatVector } from "./vector-base";

/** A point or direction in 2D. Y points down. */
export class Vector2 extends FloatVector<Vector2> {
  /** The index of the X axis. */
  static readonly AXIS_X = 0;
  /** The index of the Y axis. */
  static readonly AXIS_Y = 1;
  /** Every component is 0. */
  static readonly ZERO = new Vector2(0, 0);
  /** Every component is 1. */
  static readonly ONE = new Vector2(1, 1);
  /** Every component is infinite. */
  static readonly INF = new Vector2(Infinity, Infinity);
  /** One unit along -X. */
  static readonly LEFT = new Vector2(-1, 0);
  /** One unit along +X. */
  static readonly RIGHT = new Vector2(1, 0);
  /** One unit along -Y. */
  static readonly UP = new Vector2(0, -1);
  /** One unit along +Y. */
  static readonly DOWN = new Vector2(0, 1);

  /** The X component. */
  declare readonly x: number;
  /** The Y component. */
  declare readonly y: number;

  /** Zero, or a copy of a float or integer vector. */
  constructor(from?: { readonly x: number; readonly y: number });
  /** From components. */
  constructor(x: number, y: number);
  constructor(x: number | { readonly x: number; readonly y: number } = 0, y = 0) {
    super();
    if (typeof x === "number") {
      this.x = x;
      this.y = y;
    } else {
      this.x = x.x;
      this.y = x.y;
    }
    Object.freeze(this);
  }

  /** From x, y. */
  static fromArray(numbers: readonly number[]): Vector2 {
    checkCount("Vector2", numbers, 2);
    return new Vector2(numbers[0], numbers[1]);
  }

  /** The unit vector at an angle from +X, in radians. */
  static fromAngle(angle: number): Vector2 {
    return new Vector2(Math.cos(angle), Math.sin(angle));
  }

  /** A copy with another x. */
  withX(x: number): Vector2 {
    return new Vector2(x, this.y);
  }

  /** A copy with another y. */
  withY(y: number): Vector2 {
    return new Vector2(this.x, y);
  }

  /** The sum of two vectors. */
  override add(other: Vector2): Vector2 {
    return new Vector2(this.x + other.x, this.y + other.y);
  }

  /** This vector minus another. */
  override sub(other: Vector2): Vector2 {
    return new Vector2(this.x - other.x, this.y - other.y);
  }

  /** Multiplies by a number, or component by component. */
  override mul(by: Vector2 | number): Vector2 {
    return typeof by === "number"
      ? new Vector2(this.x * by, this.y * by)
      : new Vector2(this.x * by.x, this.y * by.y);
  }

  /** Divides by a number, or component by component. */
  override div(by: Vector2 | number): Vector2 {
    return typeof by === "number"
      ? new Vector2(this.x / by, this.y / by)
      : new Vector2(this.x / by.x, this.y / by.y);
  }

  /** The opposite vector. */
  override neg(): Vector2 {
    return new Vector2(0 - this.x, 0 - this.y);
  }

  /** Whether `other` is a Vector2 with exactly the same components. */
  override equals(other: unknown): boolean {
    return other instanceof Vector2 && this.x === other.x && this.y === other.y;
  }

  /** The dot product. */
  dot(other: Vector2): number {
    return this.x * other.x + this.y * other.y;
  }

  /** The ratio of x to y. */
  aspect(): number {
    return this.x / this.y;
  }

  /** The signed area of the parallelogram that two vectors span. */
  cross(other: Vector2): number {
    return this.x * other.y - this.y * other.x;
  }

  /** The angle from +X, in radians. It grows clockwise on screen. */
  angle(): number {
    return Math.atan2(this.y, this.x);
  }

  /** The signed angle to another vector, in radians. */
  angleTo(to: Vector2): number {
    return Math.atan2(this.cross(to), this.dot(to));
  }

  /** The angle from +X of the line from here to a point, in radians. */
  angleToPoint(to: Vector2): number {
    return to.sub(this).angle();
  }

  /** Turns by an angle in radians. */
  rotated(angle: number): Vector2 {
    const sin = Math.sin(angle),
      cos = Math.cos(angle);
    return new Vector2(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** A quarter turn, anticlockwise on screen. */
  orthogonal(): Vector2 {
    return new Vector2(this.y, 0 - this.x);
  }

  /** Blends direction and length toward `to`, along an arc. */
  slerp(to: Vector2, weight: number): Vector2 {
    const start = this.length(),
      end = to.length();
    if (start === 0 || end === 0) return this.lerp(to, weight);
    return this.rotated(this.angleTo(to) * weight).mul(1 + (end / start - 1) * weight);
  }

  /** The components x, y. */
  toArray(): number[] {
    return [this.x, this.y];
  }

  protected create(components: readonly number[]): Vector2 {
    return Vector2.fromArray(components);
  }
}
