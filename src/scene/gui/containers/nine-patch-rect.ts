import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { type int, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { checkedSide } from "../anchors";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { followTexture } from "./shown-textures";

const MARGIN = { group: "Patch Margin", range: "0,16384,1,suffix:px" };
const MARGINS = ["patchMarginLeft", "patchMarginTop", "patchMarginRight", "patchMarginBottom"] as const;
const AXIS = { group: "Axis Stretch", choices: "Stretch,Tile,Tile Fit" };

/** Shows a picture whose corners keep their size, while its edges and middle grow. */
@engineClass()
export class NinePatchRect extends Control {
  /** The edges and the middle are stretched. */
  static readonly AXIS_STRETCH_MODE_STRETCH = 0;
  /** The edges and the middle are repeated. */
  static readonly AXIS_STRETCH_MODE_TILE = 1;
  /** The edges and the middle are repeated a whole number of times. */
  static readonly AXIS_STRETCH_MODE_TILE_FIT = 2;

  /** The picture. */
  @property()
  accessor texture: Texture2D | null = null;

  /** Whether the middle is drawn as well as the borders. */
  @property({ getter: "isDrawCenterEnabled" })
  accessor drawCenter: boolean = true;

  /** The width of the picture's left border. */
  @property(MARGIN)
  accessor patchMarginLeft: int = 0;

  /** The height of the picture's top border. */
  @property(MARGIN)
  accessor patchMarginTop: int = 0;

  /** The width of the picture's right border. */
  @property(MARGIN)
  accessor patchMarginRight: int = 0;

  /** The height of the picture's bottom border. */
  @property(MARGIN)
  accessor patchMarginBottom: int = 0;

  /** How the picture fills the width: an `AXIS_STRETCH_MODE_*`. */
  @property({ ...AXIS, setter: "setHAxisStretchMode", getter: "getHAxisStretchMode" })
  accessor axisStretchHorizontal: int = 0;

  /** How the picture fills the height: an `AXIS_STRETCH_MODE_*`. */
  @property({ ...AXIS, setter: "setVAxisStretchMode", getter: "getVAxisStretchMode" })
  accessor axisStretchVertical: int = 0;

  constructor() {
    super();
    quietly(() => (this.mouseFilter = Control.MOUSE_FILTER_IGNORE));
  }

  /** Emitted when it is given another picture. */
  get textureChanged(): Signal {
    return new Signal(this, "texture_changed");
  }

  /** The border at a `SIDE_*`. */
  getPatchMargin(side: int): int {
    return this[MARGINS[checkedSide(side)]];
  }

  /** Sets the border at a `SIDE_*`. */
  setPatchMargin(side: int, value: int): void {
    this[MARGINS[checkedSide(side)]] = value;
  }

  [MEASURE](): Vector2 {
    return new Vector2(
      this.patchMarginLeft + this.patchMarginRight,
      this.patchMarginTop + this.patchMarginBottom,
    );
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name.startsWith("patch_margin_")) this.updateMinimumSize();
    if (name !== "texture") return;
    followTexture(this, this.texture);
    emit(this, "texture_changed");
  }
}
