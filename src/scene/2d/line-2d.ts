import { engineClass, property } from "../../core/declare";
import { Color, type float, type int, type Vector2 } from "../../variant";
import type { PackedVector2Array } from "../../variant/packed-arrays";
import { Curve } from "../resources/curve";
import { Gradient } from "../resources/gradient";
import type { Texture2D } from "../resources/texture";
import { FIGURE, Figure } from "./figure";
import { Node2D } from "./node-2d";
import { addStroke } from "./stroke";

/** A thick line through points, in a colour, a gradient or a texture. */
@engineClass()
export class Line2D extends Node2D {
  /** Corners are pointed. */
  static readonly LINE_JOINT_SHARP = 0;
  /** Corners are cut off. */
  static readonly LINE_JOINT_BEVEL = 1;
  /** Corners are round. */
  static readonly LINE_JOINT_ROUND = 2;
  /** The line stops at its last point. */
  static readonly LINE_CAP_NONE = 0;
  /** The line goes on for half its width. */
  static readonly LINE_CAP_BOX = 1;
  /** The line ends in a half circle. */
  static readonly LINE_CAP_ROUND = 2;
  /** The texture's left column is drawn all along the line. */
  static readonly LINE_TEXTURE_NONE = 0;
  /** The texture is tiled along the line. It needs `textureRepeat`. */
  static readonly LINE_TEXTURE_TILE = 1;
  /** The texture is stretched along the line. */
  static readonly LINE_TEXTURE_STRETCH = 2;

  /** The points that it passes through. Assign the array again after changing it. */
  @property()
  accessor points: PackedVector2Array = [];

  /** Whether the last point leads back to the first. It needs three points. */
  @property()
  accessor closed: boolean = false;

  /** How thick it is. */
  @property({ range: "0,100,0.1,or_greater,suffix:px" })
  accessor width: float = 10;

  /** Multiplies the width at each point, from 0 at the start to 1 at the end. */
  @property({ setter: "setCurve", getter: "getCurve" })
  accessor widthCurve: Curve | null = null;

  /** Its colour, unless it has a gradient. */
  @property()
  accessor defaultColor: Color = Color.WHITE;

  /** The colour at each point, from start to end. */
  @property({ group: "Fill" })
  accessor gradient: Gradient | null = null;

  /** The picture on the line. */
  @property({ group: "Fill" })
  accessor texture: Texture2D | null = null;

  /** How the texture is laid along the line. */
  @property({ group: "Fill", choices: "None,Tile,Stretch" })
  accessor textureMode: int = 0;

  /** The shape of its corners. */
  @property({ group: "Capping", choices: "Sharp,Bevel,Round" })
  accessor jointMode: int = 0;

  /** The shape of its start. */
  @property({ group: "Capping", choices: "None,Box,Round" })
  accessor beginCapMode: int = 0;

  /** The shape of its end. */
  @property({ group: "Capping", choices: "None,Box,Round" })
  accessor endCapMode: int = 0;

  /** A sharp corner that would reach further than this many half widths is cut off. */
  @property({ group: "Border" })
  accessor sharpLimit: float = 2;

  /** How many pieces a half circle has, in round corners and ends. */
  @property({ group: "Border", range: "1,32,1" })
  accessor roundPrecision: int = 8;

  /** Adds a point before `index`, or else at the end. */
  addPoint(position: Vector2, index: int = -1): void {
    this.points = this.points.toSpliced(index >= 0 ? index : Infinity, 0, position);
  }

  /** Removes a point. */
  removePoint(index: int): void {
    this.getPointPosition(index);
    this.points = this.points.toSpliced(index, 1);
  }

  /** Removes all points. */
  clearPoints(): void {
    if (this.points.length) this.points = [];
  }

  /** How many points there are. */
  getPointCount(): int {
    return this.points.length;
  }

  /** Where a point is. */
  getPointPosition(index: int): Vector2 {
    const point = this.points[index];
    if (!point) throw new RangeError(`The line has no point ${index}: it has ${this.points.length}.`);
    return point;
  }

  /** Moves a point. */
  setPointPosition(index: int, position: Vector2): void {
    this.getPointPosition(index);
    this.points = this.points.with(index, position);
  }

  [FIGURE](): Figure {
    const { gradient, widthCurve, width, textureMode } = this;
    const figure = new Figure(this.texture);
    const tile = width * (figure.texture?.getSize().aspect() || 1);
    addStroke(figure, this.points, {
      isClosed: this.closed,
      joint: this.jointMode,
      caps: [this.beginCapMode, this.endCapMode],
      sharpLimit: this.sharpLimit,
      roundPrecision: this.roundPrecision,
      widthAt: (part) => width * (widthCurve instanceof Curve ? widthCurve.sample(part) : 1),
      colorAt: (part) => (gradient instanceof Gradient ? gradient.sample(part) : this.defaultColor),
      uAt: (distance, length) => [0, distance / tile, distance / length][textureMode] || 0,
    });
    return figure;
  }
}
