import * as THREE from "three";
import { pushWarning } from "../../core/log";
import type { BaseMaterial3D } from "../../scene/resources";
import { type Lettering, TextPicture } from "../../scene/resources/text-picture";
import { type EncodedImage, IMAGE, type Texture2D } from "../../scene/resources/texture";
import { imageUrlOf } from "../image-url";
import { trackViewWork } from "../pending-work";
import { paintLettering } from "./paint-lettering";

/** Textures with one source and equal settings share their pixels on the GPU. */
interface Decoding {
  source?: THREE.Texture["source"];
  done: Promise<void>;
}

const decodings = new WeakMap<EncodedImage, Decoding>();

function decode(texture: Texture2D, image: EncodedImage): Decoding {
  const known = decodings.get(image);
  if (known) return known;
  const name = texture.resourcePath || "A built-in texture";
  const decoding: Decoding = {
    done: new THREE.ImageLoader().loadAsync(imageUrlOf(texture)!).then(
      (element) => void (decoding.source = new THREE.Texture(element).source),
      () => pushWarning(`${name} is not an image that this browser can read, so it is not drawn.`),
    ),
  };
  decodings.set(image, decoding);
  return decoding;
}

/** Smooth text is painted this much finer than its size, to stay sharp from near. */
const TEXT_DETAIL = 2;
const paintings = new WeakMap<Lettering, { detail: number; source: Decoding["source"] }>();

function paint(lettering: Lettering, detail: number): Decoding["source"] {
  if (paintings.get(lettering)?.detail !== detail)
    paintings.set(lettering, { detail, source: new THREE.Texture(paintLettering(lettering, detail)).source });
  return paintings.get(lettering)!.source;
}

const MIN_FILTERS = [
  THREE.NearestFilter,
  THREE.LinearFilter,
  THREE.NearestMipmapLinearFilter,
  THREE.LinearMipmapLinearFilter,
  THREE.NearestMipmapLinearFilter,
  THREE.LinearMipmapLinearFilter,
];

/** One texture of a material, as a uniform. Its value is null until the picture is decoded. */
export class TextureSlot {
  value: THREE.Texture | null = null;
  #awaited: Decoding | undefined;
  #sampling = "";

  constructor(
    private readonly colorSpace: THREE.ColorSpace,
    private readonly onDecoded: () => void,
  ) {}

  show(texture: Texture2D | null, material: BaseMaterial3D): void {
    const { textureFilter: filter, textureRepeat, uv1Scale, uv1Offset } = material;
    const isText = texture instanceof TextPicture;
    const source = isText
      ? paint(texture.letteringOf(), filter % 2 ? TEXT_DETAIL : 1)
      : this.#decoded(texture);
    const sampling = `${filter} ${textureRepeat}`;
    if (this.value?.source !== source || sampling !== this.#sampling) this.dispose();
    this.#sampling = sampling;
    if (!source) return;
    if (!this.value) {
      const wrap = textureRepeat ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
      this.value = Object.assign(new THREE.Texture(), {
        source,
        // A canvas has no colour where it is clear, so only premultiplied pixels blend with no dark fringe.
        premultiplyAlpha: isText,
        colorSpace: isText ? THREE.NoColorSpace : this.colorSpace,
        flipY: false,
        wrapS: wrap,
        wrapT: wrap,
        magFilter: filter % 2 ? THREE.LinearFilter : THREE.NearestFilter,
        minFilter: MIN_FILTERS[filter] ?? THREE.LinearMipmapLinearFilter,
        generateMipmaps: filter >= 2,
        anisotropy: filter >= 4 ? 4 : 1,
        needsUpdate: true,
      });
    }
    // The shadow pass of a cut-out reads the UV transform from here.
    this.value.repeat.set(uv1Scale.x, uv1Scale.y);
    this.value.offset.set(uv1Offset.x, uv1Offset.y);
  }

  dispose(): void {
    this.value?.dispose();
    this.value = null;
  }

  #decoded(texture: Texture2D | null): Decoding["source"] {
    const image = texture?.[IMAGE];
    const decoding = image && decode(texture, image);
    if (decoding && !decoding.source && decoding !== this.#awaited) {
      this.#awaited = decoding;
      trackViewWork(decoding.done.then(this.onDecoded));
    }
    return decoding?.source;
  }
}
