import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Resource } from "../../core/resource";
import { Color, type float, type int, Vector2 } from "../../variant";
import { passOnChanges } from "./following";
import type { Font } from "./font";

/** A look that labels can share. It takes the place of their theme. */
@engineClass()
export class LabelSettings extends Resource {
  /** The pixels between lines. */
  @property()
  accessor lineSpacing: float = 3;

  /** The font, or null for the theme's. */
  @property({ group: "Font" })
  accessor font: Font | null = null;

  /** The size of the text. */
  @property({ group: "Font", range: "1,1024,1,or_greater,suffix:px" })
  accessor fontSize: int = 16;

  /** The colour of the text. */
  @property({ group: "Font" })
  accessor fontColor: Color = new Color(1, 1, 1, 1);

  /** How thick the outline is. */
  @property({ group: "Outline", range: "0,127,1,or_greater,suffix:px" })
  accessor outlineSize: int = 0;

  /** The colour of the outline. */
  @property({ group: "Outline" })
  accessor outlineColor: Color = new Color(1, 1, 1, 1);

  /** The colour of the shadow. It is transparent at first. */
  @property({ group: "Shadow" })
  accessor shadowColor: Color = new Color(0, 0, 0, 0);

  /** How far the shadow is from the text. */
  @property({ group: "Shadow" })
  accessor shadowOffset: Vector2 = Vector2.ONE;

  [PROPERTY_CHANGED](name: string): void {
    if (name === "font") passOnChanges(this, name);
    super[PROPERTY_CHANGED](name);
  }
}
