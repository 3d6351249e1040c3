import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { WrongTypeError } from "../../core/property-info";
import { type int, Rect2, Rect2i, Vector2 } from "../../variant";
import { followProperty } from "../theme/following";
import type { Image } from "./image";
import { type EncodedImage, IMAGE, Texture2D } from "./texture";

function refuseCycle(texture: AtlasTexture, atlas: Texture2D | null): void {
  for (let at = atlas; at instanceof AtlasTexture; at = at.atlas)
    if (at === texture) throw new WrongTypeError("An AtlasTexture cannot be cut from itself.");
}

/** A part of another texture. Sprites that are cut from one atlas are drawn together. */
@engineClass()
export class AtlasTexture extends Texture2D {
  /** The texture that it is cut from. */
  @property({ before: refuseCycle })
  accessor atlas: Texture2D | null = null;

  /** The part to use, in pixels. A width or height of 0 stands for the atlas's. */
  @property()
  accessor region: Rect2 = new Rect2();

  /** Clear space around the part: its position moves the part, and its size adds to the texture's. */
  @property()
  accessor margin: Rect2 = new Rect2();

  /** The width in pixels, with the margin. */
  getWidth(): int {
    return Math.trunc(cutOf(this).size.x + this.margin.size.x);
  }

  /** The height in pixels, with the margin. */
  getHeight(): int {
    return Math.trunc(cutOf(this).size.y + this.margin.size.y);
  }

  /** A copy of the region's pixels, or null if the atlas's cannot be read. */
  getImage(): Image | null {
    const image = this.atlas instanceof Texture2D ? this.atlas.getImage() : null;
    return image?.getRegion(Rect2i.fromArray(cutOf(this).toArray())) ?? null;
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "atlas") followProperty(this, name, followAtlas);
    this[IMAGE] = cropped(this);
    super[PROPERTY_CHANGED](name);
  }
}

/** Where the pixels of a region of a texture really are. `inset` is the clear space before them. */
export function sourceOf(
  texture: Texture2D,
  region: Rect2,
): { texture: Texture2D; region: Rect2; inset: Vector2 } | undefined {
  if (!(texture instanceof AtlasTexture)) return { texture, region, inset: Vector2.ZERO };
  const cut = cutOf(texture);
  const wanted = new Rect2(region.position.add(cut.position).sub(texture.margin.position), region.size);
  const part = wanted.intersection(cut);
  const source = texture.atlas instanceof Texture2D && part.hasArea() && sourceOf(texture.atlas, part);
  return source ? { ...source, inset: source.inset.add(part.position.sub(wanted.position)) } : undefined;
}

function cutOf({ atlas, region: { position, size } }: AtlasTexture): Rect2 {
  const whole = atlas instanceof Texture2D ? atlas.getSize() : Vector2.ZERO;
  return new Rect2(position, new Vector2(size.x || whole.x, size.y || whole.y));
}

function followAtlas(texture: AtlasTexture): void {
  texture[IMAGE] = cropped(texture);
  texture.emitChanged();
}

/** For what needs a file, such as a `TextureRect`: an SVG around the atlas, which needs no decoding here. */
function cropped(texture: AtlasTexture): EncodedImage | undefined {
  const whole = texture.atlas?.[IMAGE];
  if (!whole) return undefined;
  const [width, height, cut, { x, y }] = [
    texture.getWidth(),
    texture.getHeight(),
    cutOf(texture),
    texture.margin.position,
  ];
  return {
    mimeType: "image/svg+xml",
    width,
    height,
    get bytes() {
      const data = btoa(Array.from(whole.bytes, (byte) => String.fromCharCode(byte)).join(""));
      return new TextEncoder().encode(
        `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">` +
          `<svg x="${x}" y="${y}" width="${cut.size.x}" height="${cut.size.y}" viewBox="${cut.toArray().join(" ")}">` +
          `<image width="${whole.width}" height="${whole.height}" href="data:${whole.mimeType};base64,${data}"/></svg></svg>`,
      );
    },
  };
}
