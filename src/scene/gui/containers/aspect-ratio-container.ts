import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { type float, type int, Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, largestMinimumOf } from "../container";
import { MEASURE } from "../layout-state";

const ALIGNMENT = { group: "Alignment", choices: "Begin,Center,End" };

/** Keeps its children's width and height in proportion. */
@engineClass()
export class AspectRatioContainer extends Container {
  /** The children are as wide as the container. */
  static readonly STRETCH_WIDTH_CONTROLS_HEIGHT = 0;
  /** The children are as tall as the container. */
  static readonly STRETCH_HEIGHT_CONTROLS_WIDTH = 1;
  /** The children are as large as fits inside. */
  static readonly STRETCH_FIT = 2;
  /** The children are just large enough to cover the container. */
  static readonly STRETCH_COVER = 3;
  /** At the left or top. */
  static readonly ALIGNMENT_BEGIN = 0;
  /** In the middle. */
  static readonly ALIGNMENT_CENTER = 1;
  /** At the right or bottom. */
  static readonly ALIGNMENT_END = 2;

  /** The children's width divided by their height. */
  @property({ range: "0.001,10.0,0.0001,or_greater" })
  accessor ratio: float = 1;

  /** How large the children are: a `STRETCH_*`. */
  @property({ choices: "Width Controls Height,Height Controls Width,Fit,Cover" })
  accessor stretchMode: int = 2;

  /** Where the children sit from left to right. */
  @property(ALIGNMENT)
  accessor alignmentHorizontal: int = 1;

  /** Where the children sit from top to bottom. */
  @property(ALIGNMENT)
  accessor alignmentVertical: int = 1;

  [MEASURE](): Vector2 {
    return largestMinimumOf(arrangedChildrenOf(this));
  }

  [ARRANGE](): void {
    const ratio = Math.max(this.ratio, 0.001);
    const heights = [this.size.x / ratio, this.size.y];
    const height = [...heights, Math.min(...heights)][this.stretchMode] ?? Math.max(...heights);
    const alignment = new Vector2(this.alignmentHorizontal, this.alignmentVertical).div(2);
    for (const child of arrangedChildrenOf(this)) {
      const size = new Vector2(height * ratio, height).max(child.getCombinedMinimumSize());
      this.fitChildInRect(child, new Rect2(this.size.sub(size).mul(alignment), size));
    }
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (/^(ratio|stretch_mode|alignment_)/.test(name)) this.queueSort();
  }
}
