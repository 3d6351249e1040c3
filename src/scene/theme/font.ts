import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { COPY_CONTENT, Resource } from "../../core/resource";
import { type float, type int, Vector2 } from "../../variant";
import type { PackedStringArray } from "../../variant/packed-arrays";
import { fontMetrics, lineHeightOf } from "../gui/text-metrics";
import { passOnChanges } from "./following";

/** What a back end needs to draw a font. With no file and no names, it is the editor's own typeface. */
export interface Typeface {
  readonly file?: Uint8Array;
  /** Installed families, the first choice first. */
  readonly names?: readonly string[];
  readonly weight?: number;
  readonly isItalic?: boolean;
}

/** A getter for a font's `Typeface`. */
export const TYPEFACE = Symbol("typeface");
/** On a `FontFile`: its bytes, once they have arrived. Whoever sets them calls `emitChanged`. */
export const FONT_BYTES = Symbol("fontBytes");

/** A typeface. Lines are equally high in every font. With no page, widths are estimates. */
@engineClass({ abstract: true })
export class Font extends Resource {
  get [TYPEFACE](): Typeface {
    return {};
  }

  /** The height of a line. */
  getHeight(fontSize: int = 16): float {
    return lineHeightOf(fontSize);
  }

  /** The pixels from the top of a line to its baseline. */
  getAscent(fontSize: int = 16): float {
    return Math.round(fontSize * 1.07);
  }

  /** The pixels from the baseline to the bottom of a line. */
  getDescent(fontSize: int = 16): float {
    return this.getHeight(fontSize) - this.getAscent(fontSize);
  }

  /** The size of one line of text. A `width` cuts it off, and with `HORIZONTAL_ALIGNMENT_FILL` it takes all of that. */
  getStringSize(text: string, alignment: int = 0, width: float = -1, fontSize: int = 16): Vector2 {
    const natural = Math.ceil(fontMetrics().widthOf(text, fontSize, this));
    const fitted = width <= 0 ? natural : alignment === 3 ? width : Math.min(natural, width);
    return new Vector2(fitted, this.getHeight(fontSize));
  }
}

/** A font from a TTF, OTF, WOFF or WOFF2 file. It arrives a moment after it is loaded, and then emits `changed`. */
@engineClass({ abstract: true })
export class FontFile extends Font {
  [FONT_BYTES]: Uint8Array | undefined;

  get [TYPEFACE](): Typeface {
    return { file: this[FONT_BYTES] };
  }

  [COPY_CONTENT](source: FontFile): void {
    this[FONT_BYTES] = source[FONT_BYTES];
  }
}

/** A font that is installed on the user's computer. */
@engineClass()
export class SystemFont extends Font {
  /** The families to try, in order. `monospace` and `serif` are always there. */
  @property()
  accessor fontNames: PackedStringArray = [];

  /** Whether it slants. */
  @property({ getter: "getFontItalic" })
  accessor fontItalic: boolean = false;

  /** How heavy it is: 400 is regular, and 700 is bold. */
  @property({ range: "100,999,25" })
  accessor fontWeight: int = 400;

  get [TYPEFACE](): Typeface {
    return { names: this.fontNames, weight: this.fontWeight, isItalic: this.fontItalic };
  }
}

/** Another font, made heavier or lighter. */
@engineClass()
export class FontVariation extends Font {
  /** The font that it varies, or null for the editor's. */
  @property()
  accessor baseFont: Font | null = null;

  /** How much heavier it is. About 1 is bold. */
  @property({ range: "-2,2,0.01" })
  accessor variationEmbolden: float = 0;

  get [TYPEFACE](): Typeface {
    const variations = new Set<Font>([this]);
    let base = this.baseFont;
    for (; base instanceof FontVariation && !variations.has(base); base = base.baseFont) variations.add(base);
    const face = base && !variations.has(base) ? base[TYPEFACE] : {};
    const weight = (face.weight ?? 400) + this.variationEmbolden * 300;
    return { ...face, weight: Math.round(Math.min(Math.max(weight, 100), 900)) };
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "base_font") passOnChanges(this, name);
    super[PROPERTY_CHANGED](name);
  }
}
