import { BoxBase } from "./box-base";
import { checkCount } from "./math-value";
import { Vector2i } from "./vector2i";

type Point = { readonly x: number; readonly y: number };

/** A 2D rectangle whose sides follow the axes, in integers. */
export class Rect2i extends BoxBase<Rect2i, Vector2i> {
  /** The top left corner. */
  declare readonly position: Vector2i;
  /** The width and height. */
  declare readonly size: Vector2i;

  /** An empty rectangle at the origin, or a copy of a float or integer one. */
  constructor(from?: { readonly position: Point; readonly size: Point });
  /** From the top left corner and the size. */
  constructor(position: Vector2i, size: Vector2i);
  /** From the top left corner's coordinates, the width and the height. */
  constructor(x: number, y: number, width: number, height: number);
  constructor(
    a: number | Vector2i | { position: Point; size: Point } = 0,
    b: number | Vector2i = 0,
    width = 0,
    height = 0,
  ) {
    super();
    if (typeof a === "number") {
      this.position = new Vector2i(a, b as number);
      this.size = new Vector2i(width, height);
    } else {
      this.position = new Vector2i("size" in a ? a.position : a);
      this.size = new Vector2i("size" in a ? a.size : (b as Vector2i));
    }
    Object.freeze(this);
  }

  /** From x, y, width and height. */
  static fromArray(numbers: readonly number[]): Rect2i {
    checkCount("Rect2i", numbers, 4);
    return new Rect2i(numbers[0], numbers[1], numbers[2], numbers[3]);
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
  growIndividual(left: number, top: number, right: number, bottom: number): Rect2i {
    const { position, size } = this;
    return new Rect2i(position.x - left, position.y - top, size.x + left + right, size.y + top + bottom);
  }

  /** Moves one side outward: 0 is left, 1 top, 2 right and 3 bottom. */
  growSide(side: number, amount: number): Rect2i {
    const on = (which: number) => (side === which ? amount : 0);
    return this.growIndividual(on(0), on(1), on(2), on(3));
  }

  protected create(position: Vector2i, size: Vector2i): Rect2i {
    return new Rect2i(position, size);
  }
}
