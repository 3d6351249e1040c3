import { engineClass } from "../../core/declare";
import { OK } from "../../core/error-codes";
import { COPY_CONTENT, Resource } from "../../core/resource";
import { Vector2 } from "../../variant";
import type { int } from "../../variant/variant-type";
import { Image, imageFiles } from "./image";

/** An image as its file holds it. Back ends decode it. */
export interface EncodedImage {
  readonly bytes: Uint8Array;
  readonly mimeType: string;
  readonly width: number;
  readonly height: number;
}

/** On a `Texture2D`: its `EncodedImage`, once that has arrived. Whoever sets it calls `emitChanged`. */
export const IMAGE = Symbol("image");

/** A picture. One from a file arrives a moment after it is loaded, and then emits `changed`. */
@engineClass({ abstract: true })
export class Texture2D extends Resource {
  [IMAGE]: EncodedImage | undefined;

  /** The width in pixels; 0 until the picture has arrived. */
  getWidth(): int {
    return this[IMAGE]?.width ?? 0;
  }

  /** The height in pixels; 0 until the picture has arrived. */
  getHeight(): int {
    return this[IMAGE]?.height ?? 0;
  }

  /** The width and height in pixels. */
  getSize(): Vector2 {
    return new Vector2(this.getWidth(), this.getHeight());
  }

  /** A copy of its pixels, or null. Of the pictures in files, only a PNG's can be read. */
  getImage(): Image | null {
    const bytes = this[IMAGE]?.bytes ?? (!this.isBuiltIn() && imageFiles.read(this.resourcePath));
    const image = new Image();
    return typeof bytes === "object" && image.loadPngFromBuffer(bytes) === OK ? image : null;
  }

  [COPY_CONTENT](source: Texture2D): void {
    this[IMAGE] = source[IMAGE];
  }
}

/** A picture from a PNG, JPEG, WebP or SVG file. */
@engineClass({ abstract: true })
export class CompressedTexture2D extends Texture2D {}
