import { Color, Rect2, Vector2 } from "../../variant";
import { sourceOf } from "../resources/atlas-texture";
import type { Texture2D } from "../resources/texture";
import { Figure } from "./figure";

interface Placing {
  readonly centered: boolean;
  readonly offset: Vector2;
  readonly flipH: boolean;
  readonly flipV: boolean;
}

const CORNERS = [Vector2.ZERO, Vector2.RIGHT, Vector2.ONE, Vector2.DOWN];

/** Where a sprite puts a picture of some size. */
export function spriteRect({ centered, offset }: Placing, size: Vector2): Rect2 {
  return new Rect2(centered ? offset.sub(size.div(2)) : offset, size.x || size.y ? size : Vector2.ONE);
}

/** The quad that shows a region of a texture. Undefined while there is nothing to show. */
export function spriteFigure(sprite: Placing, texture: Texture2D, region: Rect2): Figure | undefined {
  const source = sourceOf(texture, region);
  if (!source?.texture.getWidth()) return undefined;
  const { position } = spriteRect(sprite, region.size);
  const whole = source.texture.getSize();
  const figure = new Figure(source.texture);
  for (const corner of CORNERS) {
    const step = source.region.size.mul(corner);
    const { x, y } = source.inset.add(step);
    const place = new Vector2(sprite.flipH ? region.size.x - x : x, sprite.flipV ? region.size.y - y : y);
    const uv = source.region.position.add(step).div(whole);
    figure.add(position.add(place), uv.x, uv.y, Color.WHITE);
  }
  figure.quad(0, 1, 2, 3);
  return figure;
}
