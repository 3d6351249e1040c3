import { engineClass, property } from "../../core/declare";
import { TAU } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { BUILD, PrimitiveMesh } from "./primitive-mesh";
import type { SurfaceBuilder, Triple } from "./surface-builder";

const { sin, cos, max, min, PI } = Math;
const LENGTH = { range: "0.001,100,0.001,or_greater,suffix:m" };
const SEGMENTS = { range: "4,100,1,or_greater" };

/** A point at a distance from the Y axis, a fraction of a turn from +Z toward +X. */
function around(turn: number, distance: number, y: number): Triple {
  return [sin(turn * TAU) * distance, y, cos(turn * TAU) * distance];
}

/** A ball, an egg or a dome. */
@engineClass()
export class SphereMesh extends PrimitiveMesh {
  /** Half the width. */
  @property(LENGTH)
  accessor radius: float = 0.5;

  /** The full height. Twice the radius makes a ball. */
  @property(LENGTH)
  accessor height: float = 1;

  /** How many faces go around. */
  @property(SEGMENTS)
  accessor radialSegments: int = 64;

  /** How many circles lie between the poles. */
  @property({ range: "1,100,1,or_greater" })
  accessor rings: int = 32;

  /** Whether it is only the upper half, with a flat base. */
  @property({ getter: "getIsHemisphere" })
  accessor isHemisphere: boolean = false;

  [BUILD](builder: SurfaceBuilder): void {
    const { radius, isHemisphere } = this;
    const reach = isHemisphere ? this.height : this.height / 2;
    builder.sheet(max(4, this.radialSegments), max(1, this.rings) + 1, (u, v) => {
      const [out, up] = [sin(v * PI), cos(v * PI)];
      if (isHemisphere && up < 0) return [around(u, radius * out, 0), [0, -1, 0], u, v];
      return [around(u, radius * out, reach * up), around(u, reach * out, radius * up), u, v];
    });
  }
}

/** A cylinder or a cone. The upper half of its texture is the side, and the lower half the two caps. */
@engineClass()
export class CylinderMesh extends PrimitiveMesh {
  /** The radius at the top. 0 makes a cone. */
  @property({ range: "0,100,0.001,or_greater,suffix:m" })
  accessor topRadius: float = 0.5;

  /** The radius at the bottom. */
  @property({ range: "0,100,0.001,or_greater,suffix:m" })
  accessor bottomRadius: float = 0.5;

  /** The full height. */
  @property(LENGTH)
  accessor height: float = 2;

  /** How many faces go around. */
  @property(SEGMENTS)
  accessor radialSegments: int = 64;

  /** Extra cuts along the height. */
  @property({ range: "0,100,1,or_greater" })
  accessor rings: int = 4;

  /** Whether the top is closed. */
  @property()
  accessor capTop: boolean = true;

  /** Whether the bottom is closed. */
  @property()
  accessor capBottom: boolean = true;

  [BUILD](builder: SurfaceBuilder): void {
    const { topRadius, bottomRadius, height } = this;
    const segments = max(4, this.radialSegments);
    builder.sheet(segments, this.rings + 1, (u, v) => [
      around(u, topRadius + (bottomRadius - topRadius) * v, height * (0.5 - v)),
      around(u, height, bottomRadius - topRadius),
      u,
      v / 2,
    ]);
    const cap = (radius: number, side: 1 | -1): void =>
      builder.sheet(segments, 1, (u, v) => {
        const [x, y, z] = around(u, side > 0 ? v : 1 - v, (side * height) / 2);
        return [[x * radius, y, z * radius], [0, side, 0], (2 - side + x) / 4, (3 + side * z) / 4];
      });
    if (this.capTop && topRadius > 0) cap(topRadius, 1);
    if (this.capBottom && bottomRadius > 0) cap(bottomRadius, -1);
  }
}

/** A cylinder with round ends. */
@engineClass()
export class CapsuleMesh extends PrimitiveMesh {
  /** Half the width. It counts for no more than half the height. */
  @property(LENGTH)
  accessor radius: float = 0.5;

  /** The full height, with both ends. */
  @property(LENGTH)
  accessor height: float = 2;

  /** How many faces go around. */
  @property(SEGMENTS)
  accessor radialSegments: int = 64;

  /** Extra cuts along each of its three parts. */
  @property({ range: "0,100,1,or_greater" })
  accessor rings: int = 8;

  [BUILD](builder: SurfaceBuilder): void {
    const radius = min(this.radius, this.height / 2);
    const shoulder = this.height / 2 - radius;
    for (const part of [0, 1, 2]) {
      builder.sheet(max(4, this.radialSegments), this.rings + 1, (u, v) => {
        const angle = ([v, 1, 1 + v][part] * PI) / 2;
        const center = shoulder * [1, 1 - 2 * v, -1][part];
        return [
          around(u + 0.5, radius * sin(angle), center + radius * cos(angle)),
          around(u + 0.5, sin(angle), cos(angle)),
          u,
          (part + v) / 3,
        ];
      });
    }
  }
}

/** A ring that lies flat. */
@engineClass()
export class TorusMesh extends PrimitiveMesh {
  /** The radius of the hole. */
  @property(LENGTH)
  accessor innerRadius: float = 0.5;

  /** The radius of the whole. */
  @property(LENGTH)
  accessor outerRadius: float = 1;

  /** How many slices go around the hole. */
  @property({ range: "3,128,1,or_greater" })
  accessor rings: int = 64;

  /** How many faces go around the tube. */
  @property({ range: "3,64,1,or_greater" })
  accessor ringSegments: int = 32;

  [BUILD](builder: SurfaceBuilder): void {
    const middle = (this.innerRadius + this.outerRadius) / 2;
    const tube = Math.abs(this.outerRadius - this.innerRadius) / 2;
    builder.sheet(max(3, this.rings), max(3, this.ringSegments), (u, v) => {
      const [out, up] = [-cos(v * TAU), sin(v * TAU)];
      return [around(u + 0.5, middle + tube * out, tube * up), around(u + 0.5, out, up), u, v];
    });
  }
}
