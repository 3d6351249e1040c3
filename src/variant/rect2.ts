import { BoxBase } from "./box-base";
import { checkCount } from "./math-value";
import { Vector2 } from "./vector2";

type Point = { readonly x: number; readonly y: number };

/** A 2D rectangle whose sides follow the axes. */
export class Rect2 extends BoxBase<Rect2, Vector2> {
  /** The top left corner. */
  declare readonly position: Vector2;
  /** The width and height. */
  declare readonly size: Vector2;

  /** An empty rectangle at the origin, or a copy of a float or integer one. */
  constructor(from?: { readonly position: Point; readonly size: Point });
  /** From the top left corner and the size. */
  constructor(position: Vector2, size: Vector2);
  /** From the top left corner's coordinates, the width and the height. */
  constructor(x: number, y: number, width: number, height: number);
  constructor(
    a: number | Vector2 | { position: Point; size: Point } = 0,
    b: number | Vector2 = 0,
    width = 0,
    height = 0,
  ) {
    super();
    if (typeof a === "number") {
      this.position = new Vector2(a, b as number);
      this.size = new Vector2(width, height);
    } else {
      this.position = new Vector2("size" in a ? a.position : a);
      this.size = new Vector2("size" in a ? a.size : (b as Vector2));
    }
    Object.freeze(this);
  }

  /** From x, y, width and height. */
  static fromArray(numbers: readonly number[]): Rect2 {
    checkCount("Rect2", numbers, 4);
    return new Rect2(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** Width times height. */
  getArea(): number {
    return this.size.x * this.size.y;
  }

  /** Whether width and height are both positive. */
  hasArea(): boolean {
    return this.size.x > 0 && this.size.y > 0;
  }

  /** Moves each side outward by its own amount. */
  growIndividual(left: number, top: number, right: number, bottom: number): Rect2 {
    const { position, size } = this;
    return new Rect2(position.x - left, position.y - top, size.x + left + right, size.y + top + bottom);
  }

  /** Moves one side outward: 0 is left, 1 top, 2 right and 3 bottom. */
  growSide(side: number, amount: number): Rect2 {
    const on = (which: number) => (side === which ? amount : 0);
    return this.growIndividual(on(0), on(1), on(2), on(3));
  }

  protected create(position: Vector2, size: Vector2): Rect2 {
    return new Rect2(position, size);
  }
}
