import { engineClass, property } from "../../core/declare";
import { Color, type float, type int, Vector2 } from "../../variant";
import { OWN_MARGIN, pick, SIDES, StyleBox } from "./style-box";

/** The top left corner. */
export const CORNER_TOP_LEFT = 0;
/** The top right corner. */
export const CORNER_TOP_RIGHT = 1;
/** The bottom right corner. */
export const CORNER_BOTTOM_RIGHT = 2;
/** The bottom left corner. */
export const CORNER_BOTTOM_LEFT = 3;

const CORNERS = ["TopLeft", "TopRight", "BottomRight", "BottomLeft"] as const;

/** A style box of plain colours, with a border, round corners and a shadow. */
@engineClass()
export class StyleBoxFlat extends StyleBox {
  /** The colour inside the border. */
  @property()
  accessor bgColor: Color = new Color(0.6, 0.6, 0.6, 1);

  /** Whether the inside is filled. */
  @property({ getter: "isDrawCenterEnabled" })
  accessor drawCenter: boolean = true;

  /** The width of the left border. */
  @property({ group: "Border" })
  accessor borderWidthLeft: int = 0;

  /** The width of the top border. */
  @property({ group: "Border" })
  accessor borderWidthTop: int = 0;

  /** The width of the right border. */
  @property({ group: "Border" })
  accessor borderWidthRight: int = 0;

  /** The width of the bottom border. */
  @property({ group: "Border" })
  accessor borderWidthBottom: int = 0;

  /** The border's colour. */
  @property({ group: "Border" })
  accessor borderColor: Color = new Color(0.8, 0.8, 0.8, 1);

  /** How round the top left corner is. */
  @property({ group: "Corner Radius" })
  accessor cornerRadiusTopLeft: int = 0;

  /** How round the top right corner is. */
  @property({ group: "Corner Radius" })
  accessor cornerRadiusTopRight: int = 0;

  /** How round the bottom right corner is. */
  @property({ group: "Corner Radius" })
  accessor cornerRadiusBottomRight: int = 0;

  /** How round the bottom left corner is. */
  @property({ group: "Corner Radius" })
  accessor cornerRadiusBottomLeft: int = 0;

  /** How far it is drawn past the left edge. */
  @property({ group: "Expand Margins" })
  accessor expandMarginLeft: float = 0;

  /** How far it is drawn past the top edge. */
  @property({ group: "Expand Margins" })
  accessor expandMarginTop: float = 0;

  /** How far it is drawn past the right edge. */
  @property({ group: "Expand Margins" })
  accessor expandMarginRight: float = 0;

  /** How far it is drawn past the bottom edge. */
  @property({ group: "Expand Margins" })
  accessor expandMarginBottom: float = 0;

  /** The shadow's colour. */
  @property({ group: "Shadow" })
  accessor shadowColor: Color = new Color(0, 0, 0, 0.6);

  /** How far the shadow reaches. At 0 there is none. */
  @property({ group: "Shadow", range: "0,100,1,or_greater,suffix:px" })
  accessor shadowSize: int = 0;

  /** How far the shadow is moved. */
  @property({ group: "Shadow" })
  accessor shadowOffset: Vector2 = Vector2.ZERO;

  /** The border's width at a `SIDE_*`. */
  getBorderWidth(side: int): int {
    return this[`borderWidth${pick(SIDES, side)}`];
  }

  /** Sets the border's width at a `SIDE_*`. */
  setBorderWidth(side: int, value: int): void {
    this[`borderWidth${pick(SIDES, side)}`] = value;
  }

  /** Sets the border's width at all four sides. */
  setBorderWidthAll(value: int): void {
    for (const side of SIDES.keys()) this.setBorderWidth(side, value);
  }

  /** The radius at a `CORNER_*`. */
  getCornerRadius(corner: int): int {
    return this[`cornerRadius${pick(CORNERS, corner)}`];
  }

  /** Sets the radius at a `CORNER_*`. */
  setCornerRadius(corner: int, value: int): void {
    this[`cornerRadius${pick(CORNERS, corner)}`] = value;
  }

  /** Sets the radius at all four corners. */
  setCornerRadiusAll(value: int): void {
    for (const corner of CORNERS.keys()) this.setCornerRadius(corner, value);
  }

  /** The expand margin at a `SIDE_*`. */
  getExpandMargin(side: int): float {
    return this[`expandMargin${pick(SIDES, side)}`];
  }

  /** Sets the expand margin at a `SIDE_*`. */
  setExpandMargin(side: int, value: float): void {
    this[`expandMargin${pick(SIDES, side)}`] = value;
  }

  /** Sets the expand margin at all four sides. */
  setExpandMarginAll(value: float): void {
    for (const side of SIDES.keys()) this.setExpandMargin(side, value);
  }

  [OWN_MARGIN](side: int): float {
    return this.getBorderWidth(side);
  }
}
