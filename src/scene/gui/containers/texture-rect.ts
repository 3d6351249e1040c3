import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { type int, Rect2, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { Control } from "../control";
import { invalidateMinimum } from "../layout";
import { LAYOUT, MEASURE, RESIZED } from "../layout-state";
import { followTexture, textureSizeOf } from "./shown-textures";

/** Shows a picture. */
@engineClass()
export class TextureRect extends Control {
  /** It is at least as large as the picture. */
  static readonly EXPAND_KEEP_SIZE = 0;
  /** It may be smaller than the picture. */
  static readonly EXPAND_IGNORE_SIZE = 1;
  /** It is at least as wide as it is tall. */
  static readonly EXPAND_FIT_WIDTH = 2;
  /** It is wide enough for the picture at its present height. */
  static readonly EXPAND_FIT_WIDTH_PROPORTIONAL = 3;
  /** It is at least as tall as it is wide. */
  static readonly EXPAND_FIT_HEIGHT = 4;
  /** It is tall enough for the picture at its present width. */
  static readonly EXPAND_FIT_HEIGHT_PROPORTIONAL = 5;
  /** The picture is stretched to fill it. */
  static readonly STRETCH_SCALE = 0;
  /** The picture is repeated to fill it. */
  static readonly STRETCH_TILE = 1;
  /** The picture keeps its size, at the top left. */
  static readonly STRETCH_KEEP = 2;
  /** The picture keeps its size, in the middle. */
  static readonly STRETCH_KEEP_CENTERED = 3;
  /** The picture is as large as fits, at the top left. */
  static readonly STRETCH_KEEP_ASPECT = 4;
  /** The picture is as large as fits, in the middle. */
  static readonly STRETCH_KEEP_ASPECT_CENTERED = 5;
  /** The picture covers it, and is cut off at two edges. */
  static readonly STRETCH_KEEP_ASPECT_COVERED = 6;

  /** The picture. */
  @property()
  accessor texture: Texture2D | null = null;

  /** How the picture decides the minimum size: an `EXPAND_*`. */
  @property({
    choices: "Keep Size,Ignore Size,Fit Width,Fit Width Proportional,Fit Height,Fit Height Proportional",
  })
  accessor expandMode: int = 0;

  /** How the picture fills the rectangle: a `STRETCH_*`. */
  @property({ choices: "Scale,Tile,Keep,Keep Centered,Keep Aspect,Keep Aspect Centered,Keep Aspect Covered" })
  accessor stretchMode: int = 0;

  /** Whether left and right are swapped. */
  @property({ getter: "isFlippedH" })
  accessor flipH: boolean = false;

  /** Whether top and bottom are swapped. */
  @property({ getter: "isFlippedV" })
  accessor flipV: boolean = false;

  constructor() {
    super();
    quietly(() => (this.mouseFilter = Control.MOUSE_FILTER_PASS));
  }

  [MEASURE](): Vector2 {
    const [picture, { x, y }] = [textureSizeOf(this.texture), this[LAYOUT].rect.size];
    if (!picture.x || !picture.y) return Vector2.ZERO;
    switch (this.expandMode) {
      case TextureRect.EXPAND_KEEP_SIZE:
        return picture;
      case TextureRect.EXPAND_FIT_WIDTH:
        return new Vector2(y, 0);
      case TextureRect.EXPAND_FIT_WIDTH_PROPORTIONAL:
        return new Vector2(y * picture.aspect(), 0);
      case TextureRect.EXPAND_FIT_HEIGHT:
        return new Vector2(0, x);
      case TextureRect.EXPAND_FIT_HEIGHT_PROPORTIONAL:
        return new Vector2(0, x / picture.aspect());
      default:
        return Vector2.ZERO;
    }
  }

  [RESIZED](): void {
    if (this.expandMode >= TextureRect.EXPAND_FIT_WIDTH) invalidateMinimum(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "texture") followTexture(this, this.texture);
    if (name === "texture" || name === "expand_mode") this.updateMinimumSize();
    // Godot 3's name for ignoring the picture's size.
    if (name === "expand" && this.get(name) === true) this.expandMode = TextureRect.EXPAND_IGNORE_SIZE;
  }
}

/** The part of a `TextureRect` that its picture is painted in. */
export function pictureRectOf({ texture, size, stretchMode }: TextureRect): Rect2 {
  const picture = textureSizeOf(texture).max(1);
  const fitted = picture.mul(Math.min(size.x / picture.x, size.y / picture.y));
  const centred = (extent: Vector2): Rect2 => new Rect2(size.sub(extent).div(2), extent);
  switch (stretchMode) {
    case TextureRect.STRETCH_KEEP:
      return new Rect2(Vector2.ZERO, picture);
    case TextureRect.STRETCH_KEEP_CENTERED:
      return centred(picture);
    case TextureRect.STRETCH_KEEP_ASPECT:
      return new Rect2(Vector2.ZERO, fitted);
    case TextureRect.STRETCH_KEEP_ASPECT_CENTERED:
      return centred(fitted);
    default:
      return new Rect2(Vector2.ZERO, size);
  }
}
