import { engineClass, property } from "../../core/declare";
import { Resource } from "../../core/resource";
import { Color, type float, type int, Vector2 } from "../../variant";

/** A style box's margin at a side that has no content margin. */
export const OWN_MARGIN = Symbol("ownMargin");

/** The ends of property names, in the order of `SIDE_*`. */
export const SIDES = ["Left", "Top", "Right", "Bottom"] as const;

/** The name of one of four sides or corners. */
export function pick<Name>(names: readonly Name[], index: int): Name {
  if (!(index in names)) throw new RangeError(`A side or corner is a number from 0 to 3, not ${index}.`);
  return names[index];
}

/** The look of a rectangle, such as a panel's background, and the room around its content. */
@engineClass({ abstract: true })
export class StyleBox extends Resource {
  /** The room at the left of the content. Below 0, the border decides. */
  @property({ group: "Content Margins" })
  accessor contentMarginLeft: float = -1;

  /** The room at the top of the content. Below 0, the border decides. */
  @property({ group: "Content Margins" })
  accessor contentMarginTop: float = -1;

  /** The room at the right of the content. Below 0, the border decides. */
  @property({ group: "Content Margins" })
  accessor contentMarginRight: float = -1;

  /** The room at the bottom of the content. Below 0, the border decides. */
  @property({ group: "Content Margins" })
  accessor contentMarginBottom: float = -1;

  /** The content margin at a `SIDE_*`. */
  getContentMargin(side: int): float {
    return this[`contentMargin${pick(SIDES, side)}`];
  }

  /** Sets the content margin at a `SIDE_*`. */
  setContentMargin(side: int, value: float): void {
    this[`contentMargin${pick(SIDES, side)}`] = value;
  }

  /** Sets the content margin at all four sides. */
  setContentMarginAll(value: float): void {
    for (const side of SIDES.keys()) this.setContentMargin(side, value);
  }

  /** The room that content leaves at a `SIDE_*`: the content margin, or else the border's width. */
  getMargin(side: int): float {
    const margin = this.getContentMargin(side);
    return margin < 0 ? this[OWN_MARGIN](side) : margin;
  }

  /** Where the content starts: the left and top margins. */
  getOffset(): Vector2 {
    return new Vector2(this.getMargin(0), this.getMargin(1));
  }

  /** The room that the margins take together. */
  getMinimumSize(): Vector2 {
    return this.getOffset().add(new Vector2(this.getMargin(2), this.getMargin(3)));
  }

  [OWN_MARGIN](_side: int): float {
    return 0;
  }
}

/** A style box that draws nothing, and only has margins. */
@engineClass()
export class StyleBoxEmpty extends StyleBox {}

/** A style box that is one line, as of a separator. */
@engineClass()
export class StyleBoxLine extends StyleBox {
  /** The line's colour. */
  @property()
  accessor color: Color = new Color(0, 0, 0, 1);

  /** The line's width in pixels. */
  @property({ range: "0,100,suffix:px" })
  accessor thickness: int = 1;

  /** Whether it runs from top to bottom. */
  @property()
  accessor vertical: boolean = false;

  [OWN_MARGIN](side: int): float {
    return (side % 2 === 0) === this.vertical ? this.thickness / 2 : 0;
  }
}
