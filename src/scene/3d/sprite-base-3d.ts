import { engineClass, property } from "../../core/declare";
import { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import { NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { type AABB, Color, Rect2, Vector2 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { type Mesh, NO_MESH } from "../resources/mesh";
import {
  type BaseMaterial3D,
  BILLBOARD_CHOICES,
  TEXTURE_FILTER_CHOICES,
} from "../resources/standard-material-3d";
import type { Texture2D } from "../resources/texture";
import type { TriangleMesh } from "../resources/triangle-mesh";
import { ALPHA_CUT_CHOICES, cardMaterial, cardMesh, flagAt, styleCard, turnedBox } from "./card";
import { type Geometry, GEOMETRY, GeometryInstance3D } from "./visual-instance-3d";

/** On a `SpriteBase3D`: gives the texture that it shows and the pixels of it, or undefined. */
export const PICTURE = Symbol("picture");

export interface Picture {
  readonly texture: Texture2D;
  readonly region: Rect2;
}

const FLAGS = ["transparent", "shaded", "doubleSided", "noDepthTest", "fixedSize"] as const;

/** The base of the nodes that show a flat picture in 3D. */
@engineClass({ abstract: true })
export class SpriteBase3D extends GeometryInstance3D {
  /** Stands for `transparent`. */
  static readonly FLAG_TRANSPARENT = 0;
  /** Stands for `shaded`. */
  static readonly FLAG_SHADED = 1;
  /** Stands for `doubleSided`. */
  static readonly FLAG_DOUBLE_SIDED = 2;
  /** Stands for `noDepthTest`. */
  static readonly FLAG_DISABLE_DEPTH_TEST = 3;
  /** Stands for `fixedSize`. */
  static readonly FLAG_FIXED_SIZE = 4;
  /** Alpha blends with what is behind. It casts no shadow. */
  static readonly ALPHA_CUT_DISABLED = 0;
  /** Each pixel is solid or cut away, by `alphaScissorThreshold`. */
  static readonly ALPHA_CUT_DISCARD = 1;
  /** Alpha blends, and it still hides things and can cast a shadow. */
  static readonly ALPHA_CUT_OPAQUE_PREPASS = 2;
  /** Alpha is the share of pixels that are drawn. */
  static readonly ALPHA_CUT_HASH = 3;

  #material: BaseMaterial3D | undefined;
  #card = { key: "", mesh: NO_MESH };

  /** Whether the picture's middle is at the origin. If not, its bottom left corner is. */
  @property()
  accessor centered: boolean = true;

  /** How many pixels the picture is moved to the right and up. */
  @property()
  accessor offset: Vector2 = Vector2.ZERO;

  /** Whether left and right are swapped. */
  @property({ getter: "isFlippedH" })
  accessor flipH: boolean = false;

  /** Whether it is upside down. */
  @property({ getter: "isFlippedV" })
  accessor flipV: boolean = false;

  /** Tints the picture, and the sprites that are its children. */
  @property()
  accessor modulate: Color = Color.WHITE;

  /** The width of one of the picture's pixels. */
  @property({ range: "0.0001,128,0.0001,suffix:m" })
  accessor pixelSize: float = 0.01;

  /** The axis that its front faces along: a `Vector3.AXIS_*`. */
  @property({ choices: "X-Axis,Y-Axis,Z-Axis" })
  accessor axis: int = 2;

  /** Whether it turns to face the camera: a `BaseMaterial3D.BILLBOARD_*`. */
  @property({
    group: "Flags",
    choices: BILLBOARD_CHOICES,
    setter: "setBillboardMode",
    getter: "getBillboardMode",
  })
  accessor billboard: int = 0;

  /** Whether the picture's alpha counts. */
  @property({ group: "Flags" })
  accessor transparent: boolean = true;

  /** Whether lights affect it. */
  @property({ group: "Flags" })
  accessor shaded: boolean = false;

  /** Whether it is also seen from behind. */
  @property({ group: "Flags" })
  accessor doubleSided: boolean = true;

  /** Whether it shows through what is in front. */
  @property({ group: "Flags" })
  accessor noDepthTest: boolean = false;

  /** Whether it is as large on the screen at any distance as it is from one metre. */
  @property({ group: "Flags" })
  accessor fixedSize: boolean = false;

  /** What alpha does: an `ALPHA_CUT_*`. */
  @property({
    group: "Flags",
    choices: ALPHA_CUT_CHOICES,
    setter: "setAlphaCutMode",
    getter: "getAlphaCutMode",
  })
  accessor alphaCut: int = 0;

  /** With Discard, the alpha below which a pixel is cut away. */
  @property({ group: "Flags", range: "0,1,0.001" })
  accessor alphaScissorThreshold: float = 0.5;

  /** How it looks up close and from afar: a `BaseMaterial3D.TEXTURE_FILTER_*`. */
  @property({ group: "Flags", choices: TEXTURE_FILTER_CHOICES })
  accessor textureFilter: int = 3;

  /** Among blended surfaces, those with a higher number are drawn over the others. */
  @property({ group: "Flags", range: "-128,127,1" })
  accessor renderPriority: int = 0;

  /** Sets the property that a `FLAG_*` stands for. */
  setDrawFlag(flag: int, enabled: boolean): void {
    this[flagAt(FLAGS, flag)] = enabled;
  }

  /** The property that a `FLAG_*` stands for. */
  getDrawFlag(flag: int): boolean {
    return this[flagAt(FLAGS, flag)];
  }

  /** Where the picture is, in pixels with Y up. One pixel, while there is none. */
  getItemRect(): Rect2 {
    const size = this[PICTURE]()?.region.size;
    if (!size?.x || !size.y) return new Rect2(0, 0, 1, 1);
    return new Rect2(this.centered ? this.offset.sub(size.div(2)) : this.offset, size);
  }

  /** The box around the picture, in the node's own space. For a billboard, it holds every way that it can turn. */
  getAabb(): AABB {
    return turnedBox(this.#mesh().getAabb(), this.billboard);
  }

  /** The picture's two triangles, to test rays against. */
  generateTriangleMesh(): TriangleMesh {
    return this.#mesh().generateTriangleMesh();
  }

  [PICTURE](): Picture | undefined {
    return undefined;
  }

  [GEOMETRY](): Geometry | undefined {
    const picture = this[PICTURE]();
    if (!picture) return undefined;
    if (!this.#material) {
      this.#material = cardMaterial();
      this.#restyle();
    }
    const material = this.materialOverride ?? this.#material;
    return { mesh: this.#mesh(), materialOf: () => material, sources: [picture.texture] };
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Node.NOTIFICATION_PARENTED || what === Node.NOTIFICATION_UNPARENTED) this.#retint();
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "modulate") this.#retint();
    else if (name !== "transform") this.#restyle();
    super[PROPERTY_CHANGED](name);
  }

  get #tint(): Color {
    const { parent } = this[NODE];
    return parent instanceof SpriteBase3D ? parent.#tint.mul(this.modulate) : this.modulate;
  }

  #retint(): void {
    this.#restyle();
    for (const child of childrenOf(this)) if (child instanceof SpriteBase3D) child.#retint();
  }

  #restyle(): void {
    if (!this.#material) return;
    styleCard(this.#material, this, this[PICTURE]()?.texture ?? null, this.#tint);
  }

  #mesh(): Mesh {
    const picture = this[PICTURE]();
    if (!picture?.region.getArea()) return NO_MESH;
    const [{ position, size }, { region, texture }] = [this.getItemRect(), picture];
    const place = new Rect2(position.mul(this.pixelSize), size.mul(this.pixelSize));
    const first = new Vector2(
      (this.flipH ? region.end : region.position).x,
      (this.flipV ? region.end : region.position).y,
    );
    const span = size.mul(new Vector2(this.flipH ? -1 : 1, this.flipV ? -1 : 1));
    const uvs = new Rect2(first.div(texture.getSize()), span.div(texture.getSize()));
    const key = [place.toArray(), uvs.toArray(), this.axis].join();
    if (key !== this.#card.key) this.#card = { key, mesh: cardMesh(place, uvs, this.axis) };
    return this.#card.mesh;
  }
}
