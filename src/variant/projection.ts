import { degToRad, radToDeg } from "./math-functions";
import { checkCount, MathValue } from "./math-value";
import { Transform3D } from "./transform3d";
import { Vector4 } from "./vector4";

/** A 4×4 matrix, such as a camera's. `x`, `y`, `z` and `w` are its columns. */
export class Projection extends MathValue {
  /** Changes nothing. */
  static readonly IDENTITY = Projection.fromArray([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  /** Every entry is 0. */
  static readonly ZERO = new Projection(Vector4.ZERO, Vector4.ZERO, Vector4.ZERO, Vector4.ZERO);

  /** The first column. */
  declare readonly x: Vector4;
  /** The second column. */
  declare readonly y: Vector4;
  /** The third column. */
  declare readonly z: Vector4;
  /** The fourth column. */
  declare readonly w: Vector4;

  /** The identity, a copy, or a transform as a 4×4 matrix. */
  constructor(from?: Projection | Transform3D);
  /** From four columns. */
  constructor(x: Vector4, y: Vector4, z: Vector4, w: Vector4);
  constructor(
    a: Projection | Transform3D | Vector4 = Projection.IDENTITY,
    y = Vector4.ZERO,
    z = Vector4.ZERO,
    w = Vector4.ZERO,
  ) {
    super();
    const from = a instanceof Vector4 ? { x: a, y, z, w } : a instanceof Transform3D ? fromTransform(a) : a;
    this.x = from.x;
    this.y = from.y;
    this.z = from.z;
    this.w = from.w;
    Object.freeze(this);
  }

  /** From sixteen numbers, column by column. */
  static fromArray(numbers: readonly number[]): Projection {
    checkCount("Projection", numbers, 16);
    const column = (at: number) => Vector4.fromArray(numbers.slice(at, at + 4));
    return new Projection(column(0), column(4), column(8), column(12));
  }

  /** A perspective view. `fov` is in degrees: vertical, or horizontal with `flipFov`. */
  static createPerspective(
    fov: number,
    aspect: number,
    near: number,
    far: number,
    flipFov = false,
  ): Projection {
    const top = (near * Math.tan(degToRad(fov) / 2)) / (flipFov ? aspect : 1);
    return Projection.createFrustum(-top * aspect, top * aspect, -top, top, near, far);
  }

  /** A perspective view through a rectangle on the near plane. */
  static createFrustum(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): Projection {
    const [width, height, depth] = [right - left, top - bottom, far - near];
    return new Projection(
      new Vector4((2 * near) / width, 0, 0, 0),
      new Vector4(0, (2 * near) / height, 0, 0),
      new Vector4((right + left) / width, (top + bottom) / height, -(far + near) / depth, -1),
      new Vector4(0, 0, (-2 * far * near) / depth, 0),
    );
  }

  /** A view of a box, with no perspective. */
  static createOrthogonal(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): Projection {
    const [width, height, depth] = [right - left, top - bottom, far - near];
    return new Projection(
      new Vector4(2 / width, 0, 0, 0),
      new Vector4(0, 2 / height, 0, 0),
      new Vector4(0, 0, -2 / depth, 0),
      new Vector4(-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1),
    );
  }

  /** A centred view with no perspective. `size` is its height, or its width with `flipFov`. */
  static createOrthogonalAspect(
    size: number,
    aspect: number,
    near: number,
    far: number,
    flipFov = false,
  ): Projection {
    const top = size / 2 / (flipFov ? aspect : 1);
    return Projection.createOrthogonal(-top * aspect, top * aspect, -top, top, near, far);
  }

  /** A copy with another first column. */
  withX(x: Vector4): Projection {
    return new Projection(x, this.y, this.z, this.w);
  }

  /** A copy with another second column. */
  withY(y: Vector4): Projection {
    return new Projection(this.x, y, this.z, this.w);
  }

  /** A copy with another third column. */
  withZ(z: Vector4): Projection {
    return new Projection(this.x, this.y, z, this.w);
  }

  /** A copy with another fourth column. */
  withW(w: Vector4): Projection {
    return new Projection(this.x, this.y, this.z, w);
  }

  /** Transforms a vector, without dividing by w. */
  mul(vector: Vector4): Vector4;
  /** Combines two projections, the argument acting first. */
  mul(other: Projection): Projection;
  mul(by: Vector4 | Projection): Vector4 | Projection {
    if (by instanceof Projection)
      return new Projection(this.mul(by.x), this.mul(by.y), this.mul(by.z), this.mul(by.w));
    const row = (axis: "x" | "y" | "z" | "w") =>
      this.x[axis] * by.x + this.y[axis] * by.y + this.z[axis] * by.z + this.w[axis] * by.w;
    return new Vector4(row("x"), row("y"), row("z"), row("w"));
  }

  /** The determinant, which is 0 if there is no inverse. */
  determinant(): number {
    const entries = this.toArray();
    return this.x.toArray().reduce((sum, entry, row) => sum + entry * cofactor(entries, 0, row), 0);
  }

  /** The projection that undoes this one. It is not finite if the determinant is 0. */
  inverse(): Projection {
    const entries = this.toArray();
    const determinant = this.determinant();
    return Projection.fromArray(entries.map((_, at) => cofactor(entries, at % 4, at >> 2) / determinant));
  }

  /** Whether there is no perspective. */
  isOrthogonal(): boolean {
    return this.z.w === 0;
  }

  /** The view's width divided by its height. */
  getAspect(): number {
    return this.y.y / this.x.x;
  }

  /** The horizontal field of view of a perspective view, in degrees. */
  getFov(): number {
    return radToDeg(Math.atan((1 + this.z.x) / this.x.x) + Math.atan((1 - this.z.x) / this.x.x));
  }

  /** The distance to the near plane. */
  getZNear(): number {
    return (this.w.w + this.w.z) / (this.z.w + this.z.z);
  }

  /** The distance to the far plane. */
  getZFar(): number {
    return (this.w.w - this.w.z) / (this.z.w - this.z.z);
  }

  /** The sixteen entries, column by column. */
  toArray(): number[] {
    return [this.x, this.y, this.z, this.w].flatMap((column) => column.toArray());
  }

  /** The columns as text. */
  toString(): string {
    return `[X: ${this.x}, Y: ${this.y}, Z: ${this.z}, W: ${this.w}]`;
  }
}

function fromTransform({ basis, origin }: Transform3D): Projection {
  return Projection.fromArray([
    ...basis.x.toArray(),
    0,
    ...basis.y.toArray(),
    0,
    ...basis.z.toArray(),
    0,
    ...origin.toArray(),
    1,
  ]);
}

function cofactor(entries: number[], column: number, row: number): number {
  const [a, b, c, d, e, f, g, h, i] = entries.filter((_, at) => at >> 2 !== column && at % 4 !== row);
  return (-1) ** (column + row) * (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g));
}
