import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { ADJUST_PROPERTY, PROPERTY_CHANGED } from "../../core/object-state";
import type { PropertyInfo } from "../../core/property-info";
import { Signal } from "../../core/signal";
import { Rect2, Vector2i } from "../../variant";
import type { int } from "../../variant/variant-type";
import { beforeRegrid, checkFrame, frameAt, frameRegion } from "../resources/sprite-sheet";
import { Texture2D } from "../resources/texture";
import { type Picture, PICTURE, SpriteBase3D } from "./sprite-base-3d";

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

  set frameCoords(coords: Vector2i) {
    this.frame = frameAt(this, coords);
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
    return texture instanceof Texture2D ? { texture, region: frameRegion(this, texture) } : undefined;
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
