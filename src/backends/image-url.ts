import { type EncodedImage, IMAGE, type Texture2D } from "../scene/resources/texture";

const urls = new WeakMap<EncodedImage, string>();
const unused = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

/** An address for an `<img>` that shows a texture, or undefined until its picture has arrived. */
export function imageUrlOf(texture: Texture2D): string | undefined {
  const image = texture[IMAGE];
  if (!image) return undefined;
  let url = urls.get(image);
  if (url) return url;
  // Opened in a tab, a blob would let an SVG's scripts run with the editor's origin; a data address does not.
  if (image.mimeType === "image/svg+xml") {
    url = `data:image/svg+xml,${encodeURIComponent(new TextDecoder().decode(image.bytes))}`;
  } else {
    url = URL.createObjectURL(new Blob([image.bytes as Uint8Array<ArrayBuffer>], { type: image.mimeType }));
    unused.register(image, url);
  }
  urls.set(image, url);
  return url;
}
