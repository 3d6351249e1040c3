import { Resource } from "../../../core/resource";
import { Vector2 } from "../../../variant";
import { Texture2D } from "../../resources/texture";
import type { Control } from "../control";
import { followResource } from "../layout";

const followed = new WeakMap<Control, WeakSet<Resource>>();

/** Has a control measured and painted again when a picture arrives or changes, however often it shows it. */
export function followTexture(control: Control, texture: Texture2D | null): void {
  const textures = followed.get(control) ?? new WeakSet();
  if (!(texture instanceof Resource) || textures.has(texture)) return;
  followed.set(control, textures.add(texture));
  followResource(control, texture);
}

/** A picture's size, scaled down to a width if that is above 0. One whose file is missing has no size. */
export function textureSizeOf(texture: Texture2D | null, maxWidth = 0): Vector2 {
  const size = texture instanceof Texture2D ? texture.getSize() : Vector2.ZERO;
  return maxWidth > 0 && size.x > maxWidth ? size.mul(maxWidth / size.x).round() : size;
}
