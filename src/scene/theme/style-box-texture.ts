import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import type { float, int } from "../../variant";
import type { Texture2D } from "../resources/texture";
import { passOnChanges } from "./following";
import { OWN_MARGIN, pick, SIDES, StyleBox } from "./style-box";

/** A style box that stretches a picture, and keeps its corners and edges at their own size. */
@engineClass()
export class StyleBoxTexture extends StyleBox {
  /** The picture. */
  @property()
  accessor texture: Texture2D | null = null;

  /** How much of the picture is its left edge. */
  @property({ group: "Texture Margins" })
  accessor textureMarginLeft: float = 0;

  /** How much of the picture is its top edge. */
  @property({ group: "Texture Margins" })
  accessor textureMarginTop: float = 0;

  /** How much of the picture is its right edge. */
  @property({ group: "Texture Margins" })
  accessor textureMarginRight: float = 0;

  /** How much of the picture is its bottom edge. */
  @property({ group: "Texture Margins" })
  accessor textureMarginBottom: float = 0;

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

  /** Whether the middle of the picture is drawn. */
  @property({ getter: "isDrawCenterEnabled" })
  accessor drawCenter: boolean = true;

  /** The texture margin at a `SIDE_*`. */
  getTextureMargin(side: int): float {
    return this[`textureMargin${pick(SIDES, side)}`];
  }

  /** Sets the texture margin at a `SIDE_*`. */
  setTextureMargin(side: int, value: float): void {
    this[`textureMargin${pick(SIDES, side)}`] = value;
  }

  /** Sets the texture margin at all four sides. */
  setTextureMarginAll(value: float): void {
    for (const side of SIDES.keys()) this.setTextureMargin(side, value);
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
    return this.getTextureMargin(side);
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "texture") passOnChanges(this, name);
    super[PROPERTY_CHANGED](name);
  }
}
