import { WrongTypeError } from "../../core/property-info";
import { type int, Rect2, Vector2, type Vector2i } from "../../variant";
import type { Texture2D } from "./texture";

/** A sprite that cuts its texture into a grid of frames. */
interface Sheet {
  frame: int;
  readonly hframes: int;
  readonly vframes: int;
  readonly frameCoords: Vector2i;
  readonly regionEnabled: boolean;
  readonly regionRect: Rect2;
}

/** Refuses a frame that the grid lacks. */
export function checkFrame({ hframes, vframes }: Sheet, frame: int): void {
  if (frame < 0 || frame >= hframes * vframes)
    throw new WrongTypeError(`"frame" takes a number from 0 to ${hframes * vframes - 1}, not ${frame}.`);
}

/** Refuses an empty grid, and leaves a frame that the new grid lacks. */
export function beforeRegrid(sprite: Sheet, count: int, name: string): void {
  if (count < 1) throw new WrongTypeError(`"${name}" takes a number from 1, not ${count}.`);
  if (sprite.frame >= count * (name === "hframes" ? sprite.vframes : sprite.hframes)) sprite.frame = 0;
}

/** The frame in a column and row. Throws if there is none. */
export function frameAt({ hframes, vframes }: Sheet, { x, y }: Vector2i): int {
  if (!(x >= 0 && x < hframes && y >= 0 && y < vframes))
    throw new RangeError(`The sprite has ${hframes} by ${vframes} frames, and none at (${x}, ${y}).`);
  return Math.trunc(y) * hframes + x;
}

/** The part of a texture that the present frame shows. */
export function frameRegion(sprite: Sheet, texture: Texture2D): Rect2 {
  const sheet = sprite.regionEnabled ? sprite.regionRect : new Rect2(Vector2.ZERO, texture.getSize());
  const size = sheet.size.div(new Vector2(sprite.hframes, sprite.vframes));
  return new Rect2(sheet.position.add(size.mul(new Vector2(sprite.frameCoords))), size);
}
