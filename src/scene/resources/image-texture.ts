import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Image, PIXELS } from "./image";
import type { Pixels } from "./image-pixels";
import { plainPng } from "./plain-png";
import { type EncodedImage, IMAGE, Texture2D } from "./texture";

/** A texture made from an `Image`. Its pixels are saved in the scene or resource file that holds it. */
@engineClass()
export class ImageTexture extends Texture2D {
  /** The picture, as files hold it. Scripts use `getImage` and `setImage`, which copy it. */
  @property({ shown: false })
  accessor image: Image | null = null;

  /** A texture with a copy of an image's pixels. */
  static createFromImage(image: Image): ImageTexture {
    const texture = new ImageTexture();
    texture.setImage(image);
    return texture;
  }

  /** Takes a copy of an image's pixels. All that show the texture follow. */
  setImage(image: Image): void {
    if (!(image instanceof Image) || image.isEmpty())
      throw new TypeError("An ImageTexture takes an Image that has pixels.");
    this.image = image.duplicate();
  }

  /** The same as `setImage`. */
  update(image: Image): void {
    this.setImage(image);
  }

  /** A copy of its pixels, or null if it has none. */
  getImage(): Image | null {
    return this.image?.duplicate() ?? null;
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "image") {
      const pixels = this.image?.[PIXELS];
      this[IMAGE] = pixels?.bytes.length
        ? lazilyEncoded(pixels.width, pixels.height, () => pixels)
        : undefined;
    }
    super[PROPERTY_CHANGED](name);
  }
}

/** Only a texture that is drawn pays for the encoding. */
export function lazilyEncoded(width: number, height: number, paint: () => Pixels): EncodedImage {
  let bytes: Uint8Array | undefined;
  return {
    mimeType: "image/png",
    width,
    height,
    get bytes() {
      return (bytes ??= plainPng(paint()));
    },
  };
}
