import { asin, isEqualApprox, isZeroApprox, lerpAngle } from "./math-functions";
import { checkCount, MathValue } from "./math-value";
import { Rect2 } from "./rect2";
import { Vector2 } from "./vector2";

/** A position, rotation, scale and skew in 2D. */
export class Transform2D extends MathValue {
  /** Changes nothing. */
  static readonly IDENTITY = new Transform2D();
  /** Mirrors the X axis. */
  static readonly FLIP_X = new Transform2D(Vector2.LEFT, Vector2.DOWN, Vector2.ZERO);
  /** Mirrors the Y axis. */
  static readonly FLIP_Y = new Transform2D(Vector2.RIGHT, Vector2.UP, Vector2.ZERO);

  /** Where the X axis ends up. */
  declare readonly x: Vector2;
  /** Where the Y axis ends up. */
  declare readonly y: Vector2;
  /** The position. */
  declare readonly origin: Vector2;

  /** The identity, or a copy. */
  constructor(from?: Transform2D);
  /** From a rotation in radians and a position. */
  constructor(rotation: number, position: Vector2);
  /** From a rotation, a scale, a skew and a position. Angles are in radians. */
  constructor(rotation: number, scale: Vector2, skew: number, position: Vector2);
  /** From two axes and a position. */
  constructor(x: Vector2, y: Vector2, origin: Vector2);
  constructor(
    a: Transform2D | Vector2 | number = Vector2.RIGHT,
    b = Vector2.DOWN,
    c: Vector2 | number = Vector2.ZERO,
    position?: Vector2,
  ) {
    super();
    if (typeof a === "number") {
      const scale = position ? b : Vector2.ONE;
      const slant = position ? a + (c as number) : a;
      this.x = new Vector2(Math.cos(a) * scale.x, 0 + Math.sin(a) * scale.x);
      this.y = new Vector2(0 - Math.sin(slant) * scale.y, Math.cos(slant) * scale.y);
      this.origin = position ?? b;
    } else if (a instanceof Transform2D) {
      this.x = a.x;
      this.y = a.y;
      this.origin = a.origin;
    } else {
      this.x = a;
      this.y = b;
      this.origin = c as Vector2;
    }
    Object.freeze(this);
  }

  /** From the X axis, the Y axis and the origin, two numbers each. */
  static fromArray(numbers: readonly number[]): Transform2D {
    checkCount("Transform2D", numbers, 6);
    return new Transform2D(
      new Vector2(numbers[0], numbers[1]),
      new Vector2(numbers[2], numbers[3]),
      new Vector2(numbers[4], numbers[5]),
    );
  }

  /** A copy with another X axis. */
  withX(x: Vector2): Transform2D {
    return new Transform2D(x, this.y, this.origin);
  }

  /** A copy with another Y axis. */
  withY(y: Vector2): Transform2D {
    return new Transform2D(this.x, y, this.origin);
  }

  /** A copy at another position. */
  withOrigin(origin: Vector2): Transform2D {
    return new Transform2D(this.x, this.y, origin);
  }

  /** Transforms a point. */
  mul(point: Vector2): Vector2;
  /** The smallest rectangle that holds the transformed rectangle. */
  mul(rect: Rect2): Rect2;
  /** Transforms each point. */
  mul(points: readonly Vector2[]): Vector2[];
  /** Combines two transforms, as `parent.mul(child)`, or scales every entry. */
  mul(by: Transform2D | number): Transform2D;
  mul(by: Vector2 | Rect2 | readonly Vector2[] | Transform2D | number) {
    if (by instanceof Transform2D)
      return new Transform2D(this.basisXform(by.x), this.basisXform(by.y), transformPoint(this, by.origin));
    if (by instanceof Vector2) return transformPoint(this, by);
    if (by instanceof Rect2) {
      const across = this.x.mul(by.size.x);
      const down = this.y.mul(by.size.y);
      return new Rect2(
        transformPoint(this, by.position).add(across.min(0)).add(down.min(0)),
        across.abs().add(down.abs()),
      );
    }
    if (typeof by === "number") return new Transform2D(this.x.mul(by), this.y.mul(by), this.origin.mul(by));
    if (Array.isArray(by)) return by.map((point: Vector2) => transformPoint(this, point));
    throw new TypeError(
      `A Transform2D multiplies a Vector2, Rect2, Transform2D, array or number, got ${by}.`,
    );
  }

  /** Divides every entry. */
  div(by: number): Transform2D {
    return new Transform2D(this.x.div(by), this.y.div(by), this.origin.div(by));
  }

  /** Transforms a direction: the origin plays no part. */
  basisXform(v: Vector2): Vector2 {
    return new Vector2(this.x.x * v.x + this.y.x * v.y, this.x.y * v.x + this.y.y * v.y);
  }

  /** Undoes `basisXform`, for a transform with no scale or skew. */
  basisXformInv(v: Vector2): Vector2 {
    return new Vector2(this.x.dot(v), this.y.dot(v));
  }

  /** The factor by which areas change: negative if mirrored, 0 if flattened. */
  determinant(): number {
    return this.x.cross(this.y);
  }

  /** The position. */
  getOrigin(): Vector2 {
    return this.origin;
  }

  /** The angle of the X axis, in radians. */
  getRotation(): number {
    return this.x.angle();
  }

  /** The length of each axis. Y is negative if the transform mirrors. */
  getScale(): Vector2 {
    return new Vector2(this.x.length(), this.determinant() < 0 ? -this.y.length() : this.y.length());
  }

  /** How far the Y axis leans from perpendicular, in radians. */
  getSkew(): number {
    const lean = asin(this.x.normalized().dot(this.y.normalized()));
    return this.determinant() < 0 ? 0 + lean : 0 - lean;
  }

  /** Undoes a transform that has no scale or skew. For any other, use `affineInverse`. */
  inverse(): Transform2D {
    return new Transform2D(
      new Vector2(this.x.x, this.y.x),
      new Vector2(this.x.y, this.y.y),
      this.basisXformInv(this.origin).neg(),
    );
  }

  /** The transform that undoes this one. It is not finite if a scale is 0. */
  affineInverse(): Transform2D {
    const k = 1 / this.determinant();
    const x = new Vector2(this.y.y * k, 0 - this.x.y * k);
    const y = new Vector2(0 - this.y.x * k, this.x.x * k);
    return new Transform2D(x, y, x.mul(this.origin.x).add(y.mul(this.origin.y)).neg());
  }

  /** A copy without scale or skew. */
  orthonormalized(): Transform2D {
    const x = this.x.normalized();
    return new Transform2D(x, this.y.slide(x).normalized(), this.origin);
  }

  /** Whether the axes are perpendicular and equally long. */
  isConformal(): boolean {
    return isZeroApprox(this.x.dot(this.y)) && isEqualApprox(this.x.length(), this.y.length());
  }

  /** Turns so that +X points at `target`. Scale and skew are reset. */
  lookingAt(target = Vector2.ZERO): Transform2D {
    return new Transform2D(this.origin.angleToPoint(target), this.origin);
  }

  /** Moves along the parent's axes. */
  translated(offset: Vector2): Transform2D {
    return this.withOrigin(this.origin.add(offset));
  }

  /** Moves along the transform's own axes. */
  translatedLocal(offset: Vector2): Transform2D {
    return this.withOrigin(transformPoint(this, offset));
  }

  /** Turns about the parent's origin. */
  rotated(angle: number): Transform2D {
    return new Transform2D(angle, Vector2.ZERO).mul(this);
  }

  /** Turns in place. */
  rotatedLocal(angle: number): Transform2D {
    return this.mul(new Transform2D(angle, Vector2.ZERO));
  }

  /** Scales in the parent's space, the position included. */
  scaled(scale: Vector2): Transform2D {
    return new Transform2D(this.x.mul(scale), this.y.mul(scale), this.origin.mul(scale));
  }

  /** Scales in place along its own axes. */
  scaledLocal(scale: Vector2): Transform2D {
    return new Transform2D(this.x.mul(scale.x), this.y.mul(scale.y), this.origin);
  }

  /** Blends position, rotation, scale and skew toward `to`. */
  interpolateWith(to: Transform2D, weight: number): Transform2D {
    return new Transform2D(
      lerpAngle(this.getRotation(), to.getRotation(), weight),
      this.getScale().lerp(to.getScale(), weight),
      lerpAngle(this.getSkew(), to.getSkew(), weight),
      this.origin.lerp(to.origin, weight),
    );
  }

  /** The X axis, the Y axis and the origin, two numbers each. */
  toArray(): number[] {
    return [this.x.x, this.x.y, this.y.x, this.y.y, this.origin.x, this.origin.y];
  }

  /** The axes and origin as Godot prints them. */
  toString(): string {
    return `[X: ${this.x}, Y: ${this.y}, O: ${this.origin}]`;
  }
}

function transformPoint({ x, y, origin }: Transform2D, p: Vector2): Vector2 {
  return new Vector2(x.x * p.x + y.x * p.y + origin.x, x.y * p.x + y.y * p.y + origin.y);
}
