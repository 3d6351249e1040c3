import { clampf, fposmod, lerpf } from "./math-functions";
import { checkCount, MathValue, printReal } from "./math-value";
import { NAMED_COLORS } from "./named-colors";

/** Gives `Color.RED` and the rest their types. The class's static block sets their values. */
type NamedColors = { readonly [Name in keyof typeof NAMED_COLORS]: Color };
const ValueWithNamedColors = MathValue as typeof MathValue & NamedColors;

const HTML_CODE = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const nameKey = (name: string) => name.replace(/[ _.'-]/g, "").toUpperCase();
const byName = new Map<string, Color>();

/** Red, green, blue and alpha, each normally from 0 to 1. Named colours are constants, such as `Color.RED`. */
export class Color extends ValueWithNamedColors {
  static {
    for (const [name, rgba] of Object.entries(NAMED_COLORS)) {
      const value = Color.hex(rgba);
      byName.set(nameKey(name), value);
      Object.defineProperty(this, name, { value, enumerable: true });
    }
  }

  /** Red. */
  declare readonly r: number;
  /** Green. */
  declare readonly g: number;
  /** Blue. */
  declare readonly b: number;
  /** Alpha: 0 is transparent and 1 is opaque. */
  declare readonly a: number;

  /** Opaque black, or a colour, HTML code or colour name with an optional new alpha. Throws on unknown text. */
  constructor(from?: Color | string, alpha?: number);
  /** From channels. Alpha is 1 unless given. */
  constructor(r: number, g: number, b: number, a?: number);
  constructor(r: Color | string | number = 0, g?: number, b = 0, a = 1) {
    super();
    if (typeof r === "number") {
      this.r = r;
      this.g = g ?? 0;
      this.b = b;
      this.a = a;
    } else {
      const from = typeof r === "string" ? parse(r) : r;
      if (!from) throw new RangeError(`"${r}" is neither a colour name nor an HTML code such as "#ff8800".`);
      this.r = from.r;
      this.g = from.g;
      this.b = from.b;
      this.a = g ?? from.a;
    }
    Object.freeze(this);
  }

  /** From r, g, b and a. */
  static fromArray(numbers: readonly number[]): Color {
    checkCount("Color", numbers, 4);
    return new Color(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** From channels that run from 0 to 255. */
  static fromRgba8(r: number, g: number, b: number, a = 255): Color {
    return new Color(r / 255, g / 255, b / 255, a / 255);
  }

  /** From an integer written 0xRRGGBBAA. */
  static hex(rgba: number): Color {
    return Color.fromRgba8(rgba >>> 24, (rgba >>> 16) & 255, (rgba >>> 8) & 255, rgba & 255);
  }

  /** From RGB, RGBA, RRGGBB or RRGGBBAA hex digits, with or without "#". Throws on anything else. */
  static html(code: string): Color {
    const digits = HTML_CODE.exec(code)?.[1];
    if (!digits) throw new RangeError(`"${code}" is not an HTML colour: it needs 3, 4, 6 or 8 hex digits.`);
    const full = digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits;
    return Color.hex(parseInt(full.padEnd(8, "f"), 16));
  }

  /** Whether `Color.html` accepts this text. */
  static htmlIsValid(code: string): boolean {
    return HTML_CODE.test(code);
  }

  /** From an HTML code or a colour name, or `fallback` if the text is neither. */
  static fromString(text: string, fallback: Color): Color {
    return parse(text) ?? fallback;
  }

  /** From hue, saturation and value, each from 0 to 1. */
  static fromHsv(h: number, s: number, v: number, alpha = 1): Color {
    const channel = (offset: number) => {
      const sector = fposmod(offset + h * 6, 6);
      return v * (1 - s * clampf(Math.min(sector, 4 - sector), 0, 1));
    };
    return new Color(channel(5), channel(3), channel(1), alpha);
  }

  /** The hue, from 0 to 1. Greys have 0. */
  get h(): number {
    const { r, g, b, v } = this;
    const spread = v - Math.min(r, g, b);
    if (spread === 0) return 0;
    const sector = v === r ? (g - b) / spread : v === g ? 2 + (b - r) / spread : 4 + (r - g) / spread;
    return fposmod(sector / 6, 1);
  }

  /** The saturation, from 0 to 1. */
  get s(): number {
    return this.v === 0 ? 0 : 1 - Math.min(this.r, this.g, this.b) / this.v;
  }

  /** The value: the brightest channel. */
  get v(): number {
    return Math.max(this.r, this.g, this.b);
  }

  /** Red, from 0 to 255. */
  get r8(): number {
    return toByte(this.r);
  }

  /** Green, from 0 to 255. */
  get g8(): number {
    return toByte(this.g);
  }

  /** Blue, from 0 to 255. */
  get b8(): number {
    return toByte(this.b);
  }

  /** Alpha, from 0 to 255. */
  get a8(): number {
    return toByte(this.a);
  }

  /** A copy with another red. */
  withR(r: number): Color {
    return new Color(r, this.g, this.b, this.a);
  }

  /** A copy with another green. */
  withG(g: number): Color {
    return new Color(this.r, g, this.b, this.a);
  }

  /** A copy with another blue. */
  withB(b: number): Color {
    return new Color(this.r, this.g, b, this.a);
  }

  /** A copy with another alpha. */
  withA(a: number): Color {
    return new Color(this.r, this.g, this.b, a);
  }

  /** A copy with another hue. */
  withH(h: number): Color {
    return Color.fromHsv(h, this.s, this.v, this.a);
  }

  /** A copy with another saturation. */
  withS(s: number): Color {
    return Color.fromHsv(this.h, s, this.v, this.a);
  }

  /** A copy with another value. */
  withV(v: number): Color {
    return Color.fromHsv(this.h, this.s, v, this.a);
  }

  /** Adds all four channels. */
  add(other: Color): Color {
    return zip(this, other, (a, b) => a + b);
  }

  /** Subtracts all four channels. */
  sub(other: Color): Color {
    return zip(this, other, (a, b) => a - b);
  }

  /** Multiplies all four channels, by a number or by another colour's. */
  mul(by: Color | number): Color {
    return zip(this, by, (a, b) => a * b);
  }

  /** Divides all four channels, by a number or by another colour's. */
  div(by: Color | number): Color {
    return zip(this, by, (a, b) => a / b);
  }

  /** One minus each channel, alpha included. */
  neg(): Color {
    return zip(this, 1, (a, one) => one - a);
  }

  /** One minus red, green and blue. Alpha stays. */
  inverted(): Color {
    return mapRgb(this, (c) => 1 - c);
  }

  /** Blends toward `to`: this at weight 0, `to` at 1. */
  lerp(to: Color, weight: number): Color {
    return zip(this, to, (a, b) => lerpf(a, b, weight));
  }

  /** Moves toward white by an amount from 0 to 1. */
  lightened(amount: number): Color {
    return mapRgb(this, (c) => lerpf(c, 1, amount));
  }

  /** Moves toward black by an amount from 0 to 1. */
  darkened(amount: number): Color {
    return mapRgb(this, (c) => c * (1 - amount));
  }

  /** The result of painting `over` on top of this colour. */
  blend(over: Color): Color {
    const alpha = over.a + this.a * (1 - over.a);
    return alpha === 0 ? new Color(0, 0, 0, 0) : this.lerp(over, over.a / alpha).withA(alpha);
  }

  /** Limits each channel, by default to the range from 0 to 1. */
  clamp(min = new Color(0, 0, 0, 0), max = new Color(1, 1, 1, 1)): Color {
    return zip(zip(this, min, Math.max), max, Math.min);
  }

  /** How bright a linear colour looks, from 0 to 1. */
  getLuminance(): number {
    return 0.2126 * this.r + 0.7152 * this.g + 0.0722 * this.b;
  }

  /** Converts from sRGB to linear light. */
  srgbToLinear(): Color {
    return mapRgb(this, (c) => (c < 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  }

  /** Converts from linear light to sRGB. */
  linearToSrgb(): Color {
    return mapRgb(this, (c) => (c < 0.0031308 ? c * 12.92 : 1.055 * c ** (1 / 2.4) - 0.055));
  }

  /** The integer 0xRRGGBBAA. */
  toRgba32(): number {
    return ((this.r8 << 24) | (this.g8 << 16) | (this.b8 << 8) | this.a8) >>> 0;
  }

  /** The integer 0xAARRGGBB. */
  toArgb32(): number {
    return ((this.a8 << 24) | (this.r8 << 16) | (this.g8 << 8) | this.b8) >>> 0;
  }

  /** The hex digits rrggbbaa, or rrggbb without alpha. There is no "#". */
  toHtml(withAlpha = true): string {
    return this.toRgba32()
      .toString(16)
      .padStart(8, "0")
      .slice(0, withAlpha ? 8 : 6);
  }

  /** The channels r, g, b and a. */
  toArray(): number[] {
    return [this.r, this.g, this.b, this.a];
  }

  /** The colour as Godot prints it: `(1.0, 0.5, 0.0, 1.0)`. */
  toString(): string {
    return `(${this.toArray()
      .map((c) => printReal(c, 4))
      .join(", ")})`;
  }
}

/** A colour from channels that run from 0 to 255. */
export function Color8(r: number, g: number, b: number, a = 255): Color {
  return Color.fromRgba8(r, g, b, a);
}

function parse(text: string): Color | undefined {
  return Color.htmlIsValid(text) ? Color.html(text) : byName.get(nameKey(text));
}

function toByte(channel: number): number {
  return Math.round(clampf(channel, 0, 1) * 255);
}

function mapRgb({ r, g, b, a }: Color, change: (channel: number) => number): Color {
  return new Color(change(r), change(g), change(b), a);
}

function zip({ r, g, b, a }: Color, other: Color | number, combine: (a: number, b: number) => number): Color {
  const by = typeof other === "number" ? new Color(other, other, other, other) : other;
  return new Color(combine(r, by.r), combine(g, by.g), combine(b, by.b), combine(a, by.a));
}
