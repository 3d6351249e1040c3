import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { Vector2, Vector3 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { BUILD, PrimitiveMesh } from "./primitive-mesh";
import type { SurfaceBuilder, Triple } from "./surface-builder";

const CUTS = { range: "0,100,1,or_greater" };
const SIZE = { range: "0.001,100,0.001,or_greater,or_less,hide_slider,suffix:m" };

/** A box. Its texture is three faces wide and two high: front, right, back, then left, top, bottom. */
@engineClass()
export class BoxMesh extends PrimitiveMesh {
  /** The width, height and depth. */
  @property(SIZE)
  accessor size: Vector3 = Vector3.ONE;

  /** Extra cuts along X. */
  @property(CUTS)
  accessor subdivideWidth: int = 0;

  /** Extra cuts along Y. */
  @property(CUTS)
  accessor subdivideHeight: int = 0;

  /** Extra cuts along Z. */
  @property(CUTS)
  accessor subdivideDepth: int = 0;

  [BUILD](builder: SurfaceBuilder): void {
    const { RIGHT, LEFT, UP, DOWN, BACK, FORWARD } = Vector3;
    const cuts = new Vector3(this.subdivideWidth, this.subdivideHeight, this.subdivideDepth);
    const faces = [
      [BACK, DOWN],
      [RIGHT, DOWN],
      [FORWARD, DOWN],
      [LEFT, DOWN],
      [UP, FORWARD],
      [DOWN, FORWARD],
    ];
    faces.forEach(([normal, down], cell) => {
      const right = normal.cross(down);
      builder.sheet(cuts.dot(right.abs()) + 1, cuts.dot(down.abs()) + 1, (u, v) => [
        tripleOf(
          normal
            .mul(0.5)
            .add(right.mul(u - 0.5))
            .add(down.mul(v - 0.5))
            .mul(this.size),
        ),
        tripleOf(normal),
        ...inCell(cell, u, v),
      ]);
    });
  }
}

/** A flat rectangle, seen from one side. */
@engineClass()
export class PlaneMesh extends PrimitiveMesh {
  /** Faces +X. */
  static readonly FACE_X = 0;
  /** Faces +Y, as a floor does. */
  static readonly FACE_Y = 1;
  /** Faces +Z. */
  static readonly FACE_Z = 2;

  /** The width and depth. */
  @property(SIZE)
  accessor size: Vector2 = new Vector2(2, 2);

  /** Extra cuts across the width. */
  @property(CUTS)
  accessor subdivideWidth: int = 0;

  /** Extra cuts across the depth. */
  @property(CUTS)
  accessor subdivideDepth: int = 0;

  /** Where its middle is. */
  @property()
  accessor centerOffset: Vector3 = Vector3.ZERO;

  /** The way that it faces. */
  @property({ choices: "Face X,Face Y,Face Z" })
  accessor orientation: int = 1;

  [BUILD](builder: SurfaceBuilder): void {
    const normal = [Vector3.RIGHT, Vector3.UP, Vector3.BACK][this.orientation] ?? Vector3.UP;
    const down = normal === Vector3.UP ? Vector3.BACK : Vector3.DOWN;
    const right = normal.cross(down);
    builder.sheet(this.subdivideWidth + 1, this.subdivideDepth + 1, (u, v) => [
      tripleOf(
        this.centerOffset.add(right.mul((u - 0.5) * this.size.x)).add(down.mul((v - 0.5) * this.size.y)),
      ),
      tripleOf(normal),
      u,
      v,
    ]);
  }
}

/** A plane that starts upright, 1 m square and facing +Z. */
@engineClass()
export class QuadMesh extends PlaneMesh {
  constructor() {
    super();
    quietly(() => {
      this.size = Vector2.ONE;
      this.orientation = PlaneMesh.FACE_Z;
    });
  }
}

/** A wedge: a triangle that is stretched along Z, like a roof. */
@engineClass()
export class PrismMesh extends PrimitiveMesh {
  /** Where the ridge is: 0 above the left edge, 1 above the right. */
  @property({ range: "-2,2,0.1" })
  accessor leftToRight: float = 0.5;

  /** The width, height and depth. */
  @property(SIZE)
  accessor size: Vector3 = Vector3.ONE;

  /** Extra cuts along X. */
  @property(CUTS)
  accessor subdivideWidth: int = 0;

  /** Extra cuts along Y. */
  @property(CUTS)
  accessor subdivideHeight: int = 0;

  /** Extra cuts along Z. */
  @property(CUTS)
  accessor subdivideDepth: int = 0;

  [BUILD](builder: SurfaceBuilder): void {
    const { size, leftToRight: ridge } = this;
    const [columns, rows, layers] = [
      this.subdivideWidth + 1,
      this.subdivideHeight + 1,
      this.subdivideDepth + 1,
    ];
    const fromLeft = (across: number, down: number) => ridge * (1 - down) + across * down;
    const point = (across: number, down: number, forward: number): Triple => [
      (fromLeft(across, down) - 0.5) * size.x,
      (0.5 - down) * size.y,
      (forward - 0.5) * size.z,
    ];
    builder.sheet(columns, rows, (u, v) => [point(u, v, 1), [0, 0, 1], ...inCell(0, fromLeft(u, v), v)]);
    builder.sheet(layers, rows, (u, v) => [
      point(1, v, 1 - u),
      [size.y, size.x * (1 - ridge), 0],
      ...inCell(1, u, v),
    ]);
    builder.sheet(columns, rows, (u, v) => [
      point(1 - u, v, 0),
      [0, 0, -1],
      ...inCell(2, 1 - fromLeft(1 - u, v), v),
    ]);
    builder.sheet(layers, rows, (u, v) => [point(0, v, u), [-size.y, size.x * ridge, 0], ...inCell(3, u, v)]);
    builder.sheet(columns, layers, (u, v) => [point(u, 1, 1 - v), [0, -1, 0], ...inCell(5, u, v)]);
  }
}

function tripleOf({ x, y, z }: Vector3): Triple {
  return [x, y, z];
}

/** A place in one of the six cells of a box's texture. */
function inCell(cell: number, u: number, v: number): [u: number, v: number] {
  return [((cell % 3) + u) / 3, (Math.floor(cell / 3) + v) / 2];
}
