import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { type int, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { BaseButton } from "../base-button";
import { MEASURE } from "../layout-state";
import { ShownTextures, sizeOfTexture } from "../shown-textures";

const group = "Textures";

/** A button that is a picture, with another for each state. */
@engineClass()
export class TextureButton extends BaseButton {
  /** Stretched over the whole button. */
  static readonly STRETCH_SCALE = 0;
  /** Repeated over the whole button. */
  static readonly STRETCH_TILE = 1;
  /** At its own size, in the top left corner. */
  static readonly STRETCH_KEEP = 2;
  /** At its own size, in the centre. */
  static readonly STRETCH_KEEP_CENTERED = 3;
  /** As large as fits without distortion, in the top left corner. */
  static readonly STRETCH_KEEP_ASPECT = 4;
  /** As large as fits without distortion, in the centre. */
  static readonly STRETCH_KEEP_ASPECT_CENTERED = 5;
  /** Large enough to cover the button without distortion. */
  static readonly STRETCH_KEEP_ASPECT_COVERED = 6;

  readonly #textures = new ShownTextures(this);

  /** The picture at rest, and in any state that has none of its own. */
  @property({ group })
  accessor textureNormal: Texture2D | null = null;

  /** The picture while it is held down, or on. */
  @property({ group })
  accessor texturePressed: Texture2D | null = null;

  /** The picture under the pointer. */
  @property({ group })
  accessor textureHover: Texture2D | null = null;

  /** The picture while it is disabled. */
  @property({ group })
  accessor textureDisabled: Texture2D | null = null;

  /** A picture that lies over the other while it has the focus. */
  @property({ group })
  accessor textureFocused: Texture2D | null = null;

  /** Whether it may be smaller than its picture. */
  @property({ getter: "getIgnoreTextureSize" })
  accessor ignoreTextureSize: boolean = false;

  /** How the picture fills it: a `STRETCH_*`. */
  @property({ choices: "Scale,Tile,Keep,Keep Centered,Keep Aspect,Keep Aspect Centered,Keep Aspect Covered" })
  accessor stretchMode: int = 2;

  /** Whether the picture is mirrored from left to right. */
  @property({ getter: "isFlippedH" })
  accessor flipH: boolean = false;

  /** Whether the picture is mirrored from top to bottom. */
  @property({ getter: "isFlippedV" })
  accessor flipV: boolean = false;

  [MEASURE](): Vector2 {
    if (this.ignoreTextureSize) return Vector2.ZERO;
    return sizeOfTexture(this.textureNormal ?? this.texturePressed ?? this.textureHover);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (!name.includes("texture_")) return;
    const { textureNormal, texturePressed, textureHover, textureDisabled, textureFocused } = this;
    this.#textures.show([textureNormal, texturePressed, textureHover, textureDisabled, textureFocused]);
    this.updateMinimumSize();
  }
}

/** The picture for the state that a button is in. */
export function shownTextureOf(button: TextureButton): Texture2D | null {
  const { textureNormal, texturePressed, textureHover, textureDisabled } = button;
  const pressed = texturePressed ?? textureHover;
  return (
    [textureNormal, pressed, textureHover, textureDisabled, pressed][button.getDrawMode()] ?? textureNormal
  );
}
