import { engineClass, property } from "../../core/declare";
import { type float, TAU, Vector2 } from "../../variant";
import type { PackedVector2Array } from "../../variant/packed-arrays";
import { CapsuleSize } from "./capsule-size";
import { convexHullOf } from "./polygon-pieces";
import { Shape2D, sidesOf } from "./shape-2d";
import { OUTLINE } from "./shape-3d";

const LENGTH = { range: "0.01,1024,0.01,or_greater,suffix:px" };
const CIRCLE_SIDES = 32;
/** Half the line that stands for an endless boundary, and the length of its normal. */
const [BOUNDARY_REACH, BOUNDARY_NORMAL] = [100, 30];

/** A rectangle around the origin. */
@engineClass()
export class RectangleShape2D extends Shape2D {
  /** The width and height. */
  @property()
  accessor size: Vector2 = new Vector2(20, 20);

  [OUTLINE](): Vector2[] {
    const half = this.size.div(2);
    return sidesOf([half.neg(), half.withY(-half.y), half, half.withX(-half.x)]);
  }
}

/** A disc around the origin. */
@engineClass()
export class CircleShape2D extends Shape2D {
  /** Half the width. */
  @property(LENGTH)
  accessor radius: float = 10;

  [OUTLINE](): Vector2[] {
    return sidesOf(arcOf(this.radius, CIRCLE_SIDES));
  }
}

/** An upright rectangle with round ends. */
@engineClass()
export class CapsuleShape2D extends Shape2D {
  readonly #size = new CapsuleSize(this, 10, 30);

  /** Half the width. Raising it past half the height raises the height. */
  @property({ ...LENGTH, alias: true, stored: true })
  get radius(): float {
    return this.#size.radius;
  }

  set radius(value: float) {
    this.#size.setRadius(value);
  }

  /** The full height, with both ends. Lowering it below the width lowers the radius. */
  @property({ ...LENGTH, alias: true, stored: true })
  get height(): float {
    return this.#size.height;
  }

  set height(value: float) {
    this.#size.setHeight(value);
  }

  /** The height of the straight part, between the two ends. */
  @property({ alias: true, shown: false })
  get midHeight(): float {
    return this.height - this.radius * 2;
  }

  set midHeight(value: float) {
    this.#size.setMidHeight(value);
  }

  [OUTLINE](): Vector2[] {
    const end = arcOf(this.radius, CIRCLE_SIDES / 2 + 1).map((it) => it.withY(it.y + this.midHeight / 2));
    return sidesOf([...end, ...end.map((point) => point.neg())]);
  }
}

/** A line between two points. */
@engineClass()
export class SegmentShape2D extends Shape2D {
  /** One end. */
  @property()
  accessor a: Vector2 = Vector2.ZERO;

  /** The other end. */
  @property()
  accessor b: Vector2 = new Vector2(0, 10);

  [OUTLINE](): Vector2[] {
    return [this.a, this.b];
  }
}

/** A solid polygon with no dents. */
@engineClass()
export class ConvexPolygonShape2D extends Shape2D {
  #points: readonly Vector2[] = [];

  /** The corners, in order. It is a copy: assign it to change it. */
  @property()
  get points(): PackedVector2Array {
    return [...this.#points];
  }

  set points(value: PackedVector2Array) {
    this.#points = value.map((point) => new Vector2(point));
  }

  /** Sets `points` to the smallest such polygon around some points, which may be in any order. */
  setPointCloud(pointCloud: PackedVector2Array): void {
    const hull = convexHullOf(pointCloud);
    if (hull.length < 3) throw new RangeError("A polygon needs three points that are not in one line.");
    this.points = hull;
  }

  [OUTLINE](): Vector2[] {
    return sidesOf(this.#points);
  }
}

/** Lines with nothing between them, for the parts of a level that do not move. */
@engineClass()
export class ConcavePolygonShape2D extends Shape2D {
  #ends: readonly Vector2[] = [];

  /** The ends of every line, two by two. It is a copy: assign it to change it. */
  @property()
  get segments(): PackedVector2Array {
    return [...this.#ends];
  }

  set segments(value: PackedVector2Array) {
    this.#ends = value.map((end) => new Vector2(end));
  }

  [OUTLINE](): Vector2[] {
    return this.#ends.slice(0, this.#ends.length & ~1);
  }
}

/** An endless floor or wall: all that is behind a line. */
@engineClass()
export class WorldBoundaryShape2D extends Shape2D {
  /** The direction out of the solid. */
  @property()
  accessor normal: Vector2 = Vector2.UP;

  /** How far the line is from the origin, along `normal`. */
  @property({ range: "-1024,1024,0.01,or_greater,or_less,suffix:px" })
  accessor distance: float = 0;

  [OUTLINE](): Vector2[] {
    const normal = this.normal.normalized();
    if (normal.isZeroApprox()) return [];
    const [centre, along] = [normal.mul(this.distance), normal.orthogonal().mul(BOUNDARY_REACH)];
    return [centre.sub(along), centre.add(along), centre, centre.add(normal.mul(BOUNDARY_NORMAL))];
  }
}

/** The first corners of the polygon that stands for a circle, clockwise from the right. */
function arcOf(radius: float, count: number): Vector2[] {
  return Array.from({ length: count }, (_, at) => Vector2.fromAngle((at * TAU) / CIRCLE_SIDES).mul(radius));
}
