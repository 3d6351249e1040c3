import type { Dispose } from "../../core/listeners";
import { Vector2 } from "../../variant";
import { Texture2D } from "../resources/texture";
import type { Control } from "./control";
import { followResource } from "./layout";

/** Has a control measured and painted again when the picture of one of its textures arrives or changes. */
export class ShownTextures {
  readonly #control: Control;
  #stops: Dispose[] = [];

  constructor(control: Control) {
    this.#control = control;
  }

  /** Follows these textures in place of the earlier ones. */
  show(textures: (Texture2D | null)[]): void {
    for (const stop of this.#stops) stop();
    this.#stops = textures.flatMap((texture) => (texture ? [followResource(this.#control, texture)] : []));
  }
}

/** A texture's size. One whose file is missing, or whose class Pozzo lacks, is a plain resource, and has none. */
export function sizeOfTexture(texture: Texture2D | null): Vector2 {
  return texture instanceof Texture2D ? texture.getSize() : Vector2.ZERO;
}
