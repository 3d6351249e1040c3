import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../core/property-hints";
import { type AABB, Color, Rect2, Vector2 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import type { Mesh } from "../resources/mesh";
import {
  type BaseMaterial3D,
  BILLBOARD_CHOICES,
  TEXTURE_FILTER_CHOICES,
} from "../resources/standard-material-3d";
import { type Lettering, TextPicture } from "../resources/text-picture";
import type { TriangleMesh } from "../resources/triangle-mesh";
import { followProperty } from "../theme/following";
import { Font } from "../theme/font";
import { ALPHA_CUT_CHOICES, cardMaterial, cardMesh, flagAt, styleCard, turnedBox } from "./card";
import { layOutText } from "./label-layout";
import { type Geometry, GEOMETRY, GeometryInstance3D } from "./visual-instance-3d";

const FLAGS = ["shaded", "doubleSided", "noDepthTest", "fixedSize"] as const;
const WHOLE_TEXTURE = new Rect2(0, 0, 1, 1);
/** The properties that the painted picture depends on. */
const PAINTED =
  /^(text|font.*|outline_.*|modulate|.*_alignment|uppercase|line_spacing|autowrap_mode|width|render_priority)$/;

/** The text and its picture, in pixels from the anchor with Y down. */
interface Painted {
  readonly textBox: Rect2;
  readonly pictureBox: Rect2;
  readonly lettering: Lettering;
}

/** Shows plain text in 3D. */
@engineClass()
export class Label3D extends GeometryInstance3D {
  /** Stands for `shaded`. */
  static readonly FLAG_SHADED = 0;
  /** Stands for `doubleSided`. */
  static readonly FLAG_DOUBLE_SIDED = 1;
  /** Stands for `noDepthTest`. */
  static readonly FLAG_DISABLE_DEPTH_TEST = 2;
  /** Stands for `fixedSize`. */
  static readonly FLAG_FIXED_SIZE = 3;
  /** Alpha blends with what is behind. It casts no shadow. */
  static readonly ALPHA_CUT_DISABLED = 0;
  /** Each pixel is solid or cut away, by `alphaScissorThreshold`. */
  static readonly ALPHA_CUT_DISCARD = 1;
  /** Alpha blends, and it still hides things and can cast a shadow. */
  static readonly ALPHA_CUT_OPAQUE_PREPASS = 2;
  /** Alpha is the share of pixels that are drawn. */
  static readonly ALPHA_CUT_HASH = 3;

  readonly #picture = new TextPicture(() => this.#paint().lettering);
  #painted: Painted | undefined;
  #mesh: Mesh | undefined;
  #material: BaseMaterial3D | undefined;

  constructor() {
    super();
    quietly(() => (this.castShadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF));
  }

  /** The width of one of the font's pixels. */
  @property({ range: "0.0001,128,0.0001,suffix:m" })
  accessor pixelSize: float = 0.005;

  /** How many pixels the text is moved to the right and up. */
  @property()
  accessor offset: Vector2 = Vector2.ZERO;

  /** Whether it turns to face the camera: a `BaseMaterial3D.BILLBOARD_*`. */
  @property({
    group: "Flags",
    choices: BILLBOARD_CHOICES,
    setter: "setBillboardMode",
    getter: "getBillboardMode",
  })
  accessor billboard: int = 0;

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

  /** If this is higher than `renderPriority`, the outline is drawn over the letters. */
  @property({ group: "Flags", range: "-128,127,1" })
  accessor outlineRenderPriority: int = -1;

  /** The colour of the letters. */
  @property({ group: "Text" })
  accessor modulate: Color = Color.WHITE;

  /** The colour of their outline. */
  @property({ group: "Text" })
  accessor outlineModulate: Color = Color.BLACK;

  /** What it says. */
  @property({ group: "Text", hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor text: string = "";

  /** The typeface, or null for the editor's. */
  @property({ group: "Text" })
  accessor font: Font | null = null;

  /** The size of the font. For sharper text of the same size, raise it and lower `pixelSize`. */
  @property({ group: "Text", range: "1,256,1,or_greater,suffix:px" })
  accessor fontSize: int = 32;

  /** How heavy the outline is. It reaches a quarter of this beyond the letters. */
  @property({ group: "Text", range: "0,127,1,suffix:px" })
  accessor outlineSize: int = 12;

  /** The part of each line that is at the origin: a `HORIZONTAL_ALIGNMENT_*`. Fill spreads it over `width`. */
  @property({ group: "Text", choices: "Left,Center,Right,Fill" })
  accessor horizontalAlignment: int = 1;

  /** The part of the text that is at the origin: a `VERTICAL_ALIGNMENT_*`. */
  @property({ group: "Text", choices: "Top,Center,Bottom" })
  accessor verticalAlignment: int = 1;

  /** Whether the text is shown in capitals. */
  @property({ group: "Text" })
  accessor uppercase: boolean = false;

  /** The pixels that are added between lines. */
  @property({ group: "Text" })
  accessor lineSpacing: float = 0;

  /** How long lines are broken to fit `width`: a `TextServer.AUTOWRAP_*`. */
  @property({ group: "Text", choices: "Off,Arbitrary,Word,Word (Smart)" })
  accessor autowrapMode: int = 0;

  /** The pixels that a line is wrapped at, or spread over. */
  @property({ group: "Text" })
  accessor width: float = 500;

  /** Sets the property that a `FLAG_*` stands for. */
  setDrawFlag(flag: int, enabled: boolean): void {
    this[flagAt(FLAGS, flag)] = enabled;
  }

  /** The property that a `FLAG_*` stands for. */
  getDrawFlag(flag: int): boolean {
    return this[flagAt(FLAGS, flag)];
  }

  /** The box around the lines, in the node's own space. For a billboard, it holds every way that it can turn. */
  getAabb(): AABB {
    return turnedBox(this.#cardOver(this.#paint().textBox).getAabb(), this.billboard);
  }

  /** Two triangles that cover the lines, to test rays against. */
  generateTriangleMesh(): TriangleMesh {
    return this.#cardOver(this.#paint().textBox).generateTriangleMesh();
  }

  [GEOMETRY](): Geometry | undefined {
    if (!this.text) return undefined;
    if (!this.#material) {
      this.#material = cardMaterial();
      this.#restyle();
    }
    const material = this.materialOverride ?? this.#material;
    this.#mesh ??= this.#cardOver(this.#paint().pictureBox);
    return { mesh: this.#mesh, materialOf: () => material, sources: [this.#picture] };
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "font") followProperty<Label3D>(this, name, Label3D.#repaint);
    if (PAINTED.test(name)) Label3D.#repaint(this);
    else if (name === "pixel_size" || name === "offset") this.#mesh = undefined;
    if (name !== "transform") this.#restyle();
    super[PROPERTY_CHANGED](name);
  }

  /** Static, so that a font does not keep its labels alive. */
  static #repaint(label: Label3D): void {
    label.#painted = label.#mesh = undefined;
    label.#picture.emitChanged();
  }

  #restyle(): void {
    if (this.#material) styleCard(this.#material, this, this.#picture, Color.WHITE);
  }

  #paint(): Painted {
    if (this.#painted) return this.#painted;
    const { box, runs } = layOutText(this);
    const reach = this.outlineModulate.a > 0 ? Math.max(this.outlineSize, 0) / 4 : 0;
    const isInFront = this.outlineRenderPriority > this.renderPriority;
    // Slanted and accented letters stick out of their lines.
    const pictureBox = box.hasArea() ? box.grow(reach + this.fontSize / 8 + 1) : new Rect2();
    const lettering: Lettering = {
      size: pictureBox.size,
      runs: runs.map((run) => ({ ...run, start: run.start.sub(pictureBox.position) })),
      font: this.font instanceof Font ? this.font : undefined,
      fontSize: this.fontSize,
      color: this.modulate,
      outline: reach ? { color: this.outlineModulate, reach, isInFront } : undefined,
    };
    return (this.#painted = { textBox: box, pictureBox, lettering });
  }

  #cardOver({ position, end, size }: Rect2): Mesh {
    const corner = new Vector2(position.x, -end.y).add(this.offset);
    return cardMesh(new Rect2(corner.mul(this.pixelSize), size.mul(this.pixelSize)), WHOLE_TEXTURE);
  }
}
