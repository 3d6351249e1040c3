import { pushWarning } from "../../core/log";
import { type EncodedImage, IMAGE, type Texture2D } from "../../scene/resources/texture";
import { imageUrlOf } from "../image-url";
import { trackViewWork } from "../pending-work";

/** Pixels that WebGL can take. */
export type Picture = ImageBitmap | OffscreenCanvas;

const decodings = new WeakMap<EncodedImage, Promise<Picture | undefined>>();

/** Decodes textures. One that changes shows its last picture until the next is ready. */
export class Pictures {
  readonly #known = new WeakMap<Texture2D, { image: EncodedImage; picture?: Picture }>();

  constructor(private readonly arrived: () => void) {}

  /** A texture's pixels, or undefined while there are none yet. */
  of(texture: Texture2D): Picture | undefined {
    const [image, before] = [texture[IMAGE], this.#known.get(texture)];
    if (!image || before?.image === image) return image && before?.picture;
    const known = Object.assign(before ?? {}, { image }) as NonNullable<typeof before>;
    this.#known.set(texture, known);
    if (!decodings.has(image)) decodings.set(image, decode(texture, image));
    trackViewWork(
      decodings.get(image)!.then((picture) => {
        if (known.image === image || !known.picture) known.picture = picture;
        this.arrived();
      }),
    );
    return known.picture;
  }
}

async function decode(texture: Texture2D, image: EncodedImage): Promise<Picture | undefined> {
  try {
    if (image.mimeType !== "image/svg+xml") {
      const file = new Blob([image.bytes as Uint8Array<ArrayBuffer>], { type: image.mimeType });
      return await createImageBitmap(file, { premultiplyAlpha: "premultiply", colorSpaceConversion: "none" });
    }
    const element = Object.assign(new Image(), { src: imageUrlOf(texture)! });
    await element.decode();
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext("2d")!.drawImage(element, 0, 0, image.width, image.height);
    return canvas;
  } catch {
    const name = texture.resourcePath || "A built-in texture";
    pushWarning(`${name} is not an image that this browser can read, so it is not drawn.`);
    return undefined;
  }
}
