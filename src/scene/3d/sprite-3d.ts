import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { ADJUST_PROPERTY, PROPERTY_CHANGED } from "../../core/object-state";
import { type PropertyInfo, WrongTypeError } from "../../core/property-info";
import { Signal } from "../../core/signal";
import { Rect2, Vector2, Vector2i } from "../../variant";
import type { int } from "../../variant/variant-type";
import { Texture2D } from "../resources/texture";
import { type Picture, PICTURE, SpriteBase3D } from "./sprite-base-3d";

function checkFrame({ hframes, vframes }: Sprite3D, frame: int): void {
  if (frame < 0 || frame >= hframes * vframes)
    throw new WrongTypeError(`"frame" takes a number from 0 to ${hframes * vframes - 1}, not ${frame}.`);
}

function beforeRegrid(sprite: Sprite3D, count: int, name: string): void {
  if (count < 1) throw new WrongTypeError(`"${name}" takes a number from 1, not ${count}.`);
  if (sprite.frame >= count * (name === "hframes" ? sprite.vframes : sprite.hframes)) sprite.frame = 0;
}

/** Shows a texture, or one frame of a sprite sheet, as a flat picture in 3D. */
@engineClass()
export class Sprite3D extends SpriteBase3D {
  /** The picture. */
  @property()
  accessor texture: Texture2D | null = null;

  /** How many columns of frames the picture has. A `frame` that no longer exists becomes 0. */
  @property({ group: "Animation", range: "1,16384,1", before: beforeRegrid })
  accessor hframes: int = 1;

  /** How many rows of frames the picture has. A `frame` that no longer exists becomes 0. */
  @property({ group: "Animation", range: "1,16384,1", before: beforeRegrid })
  accessor vframes: int = 1;

  /** The frame that is shown, counted row by row from the top left. */
  @property({ group: "Animation", range: "0,0,1", before: checkFrame })
  accessor frame: int = 0;

  /** The column and row of `frame`. */
  @property({ group: "Animation", alias: true })
  get frameCoords(): Vector2i {
    return new Vector2i(this.frame % this.hframes, Math.floor(this.frame / this.hframes));
  }

  set frameCoords({ x, y }: Vector2i) {
    if (!(x >= 0 && x < this.hframes && y >= 0 && y < this.vframes))
      throw new RangeError(
        `The sprite has ${this.hframes} by ${this.vframes} frames, and none at (${x}, ${y}).`,
      );
    this.frame = Math.trunc(y) * this.hframes + x;
  }

  /** Whether only `regionRect` of the texture is used. */
  @property({ group: "Region" })
  accessor regionEnabled: boolean = false;

  /** The part of the texture to use, in pixels from its top left. Frames divide it. */
  @property({ group: "Region" })
  accessor regionRect: Rect2 = new Rect2();

  /** Emitted when `frame` changes. */
  get frameChanged(): Signal {
    return new Signal(this, "frame_changed");
  }

  /** Emitted when it is given another texture. */
  get textureChanged(): Signal {
    return new Signal(this, "texture_changed");
  }

  [PICTURE](): Picture | undefined {
    const { texture } = this;
    if (!(texture instanceof Texture2D)) return undefined;
    const sheet = this.regionEnabled ? this.regionRect : new Rect2(Vector2.ZERO, texture.getSize());
    const size = sheet.size.div(new Vector2(this.hframes, this.vframes));
    return { texture, region: new Rect2(sheet.position.add(size.mul(new Vector2(this.frameCoords))), size) };
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    if (info.name !== "frame") return super[ADJUST_PROPERTY](info);
    return { ...info, hintString: `0,${this.hframes * this.vframes - 1},1` };
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "frame" || name === "texture") emit(this, `${name}_changed`);
    else if (name === "hframes" || name === "vframes") this.notifyPropertyListChanged();
  }
}
