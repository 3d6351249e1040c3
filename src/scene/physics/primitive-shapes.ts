import { engineClass, property } from "../../core/declare";
import { AABB, Basis, type float, PI, Plane, Vector3 } from "../../variant";
import { arcLines, boxLines, chainLines, circleLines } from "../3d/outlines";
import { CapsuleSize } from "./capsule-size";
import { OUTLINE, Shape3D } from "./shape-3d";

const LENGTH = { range: "0.001,100,0.001,or_greater,suffix:m" };
/** Half the side of the square that stands for an endless plane, and the length of its normal. */
const [BOUNDARY_REACH, BOUNDARY_NORMAL] = [10, 3];

/** A box around the origin. */
@engineClass()
export class BoxShape3D extends Shape3D {
  /** The width, height and depth. */
  @property({ range: "0,100,0.001,or_greater,hide_slider,suffix:m" })
  accessor size: Vector3 = Vector3.ONE;

  [OUTLINE](): Vector3[] {
    return boxLines(new AABB(this.size.div(-2), this.size));
  }
}

/** A ball around the origin. */
@engineClass()
export class SphereShape3D extends Shape3D {
  /** Half the width. */
  @property(LENGTH)
  accessor radius: float = 0.5;

  [OUTLINE](): Vector3[] {
    const radii = [Vector3.RIGHT, Vector3.UP, Vector3.BACK].map((axis) => axis.mul(this.radius));
    return radii.flatMap((u, at) => circleLines(Vector3.ZERO, u, radii[(at + 1) % 3]));
  }
}

/** An upright cylinder with round ends. */
@engineClass()
export class CapsuleShape3D extends Shape3D {
  readonly #size = new CapsuleSize(this, 0.5, 2);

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

  [OUTLINE](): Vector3[] {
    const { radius, midHeight } = this;
    const domes = [Vector3.UP, Vector3.DOWN].flatMap((pole) =>
      [Vector3.RIGHT, Vector3.BACK].flatMap((side) =>
        arcLines(pole.mul(midHeight / 2), side.mul(radius), pole.mul(radius), 0, PI),
      ),
    );
    return [...tubeLines(radius, midHeight), ...domes];
  }
}

/** An upright cylinder with flat ends. */
@engineClass()
export class CylinderShape3D extends Shape3D {
  /** The distance between the two ends. */
  @property(LENGTH)
  accessor height: float = 2;

  /** Half the width. */
  @property(LENGTH)
  accessor radius: float = 0.5;

  [OUTLINE](): Vector3[] {
    return tubeLines(this.radius, this.height);
  }
}

/** An endless floor or wall: all that is behind a plane. */
@engineClass()
export class WorldBoundaryShape3D extends Shape3D {
  /** The surface. Its normal points out of the solid. */
  @property()
  accessor plane: Plane = Plane.PLANE_XZ;

  [OUTLINE](): Vector3[] {
    const plane = this.plane.normalized();
    if (plane.normal.isZeroApprox()) return [];
    const centre = plane.getCenter();
    const { x, y } = Basis.lookingAt(plane.normal).mul(BOUNDARY_REACH);
    const corners = [x.add(y), x.sub(y), x.add(y).neg(), y.sub(x)].map((corner) => centre.add(corner));
    return [...chainLines(corners, true), centre, centre.add(plane.normal.mul(BOUNDARY_NORMAL))];
  }
}

/** Two level rings, and four lines between them. */
function tubeLines(radius: float, height: float): Vector3[] {
  const [x, z] = [Vector3.RIGHT.mul(radius), Vector3.BACK.mul(radius)];
  const ends = [Vector3.UP.mul(height / 2), Vector3.DOWN.mul(height / 2)];
  return [
    ...ends.flatMap((end) => circleLines(end, x, z)),
    ...[x, z, x.neg(), z.neg()].flatMap((side) => ends.map((end) => end.add(side))),
  ];
}
