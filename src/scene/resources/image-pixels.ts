/** How one pixel format is laid out. */
export interface PixelFormat {
  /** The value of its `Image.FORMAT_*` constant. */
  readonly id: number;
  /** As files spell it. */
  readonly name: string;
  /** The channels in their order. `l` is grey. */
  readonly channels: string;
  readonly isFloat: boolean;
}

/** Red, green, blue and alpha, from 0 to 1. */
export type Rgba = readonly number[];

/** The formats whose pixels can be read and written. */
export const PIXEL_FORMATS: readonly PixelFormat[] = (
  [
    [0, "Lum8", "l"],
    [1, "LumAlpha8", "la"],
    [2, "Red8", "r"],
    [3, "RedGreen", "rg"],
    [4, "RGB8", "rgb"],
    [5, "RGBA8", "rgba"],
    [8, "RFloat", "r"],
    [9, "RGFloat", "rg"],
    [10, "RGBFloat", "rgb"],
    [11, "RGBAFloat", "rgba"],
  ] as const
).map(([id, name, channels]) => ({ id, name, channels, isFloat: name.endsWith("Float") }));

const MAX_PIXELS = 16384 * 16384;

/** The format with a `FORMAT_*` value. Throws if Pozzo lacks it. */
export function pixelFormat(id: number): PixelFormat {
  const format = PIXEL_FORMATS.find((it) => it.id === id);
  if (!format) throw new RangeError(`Pozzo has no image format ${id}. Use Image.FORMAT_RGBA8, for example.`);
  return format;
}

/** How many bytes a picture takes. */
export function byteCount(width: number, height: number, { channels, isFloat }: PixelFormat): number {
  return width * height * channels.length * (isFloat ? 4 : 1);
}

/** A grid of pixels in one format. It does not check coordinates. */
export class Pixels {
  readonly bytes: Uint8Array;
  readonly #values: Uint8ClampedArray | Float32Array;

  /** `bytes` are taken, not copied. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly format: PixelFormat,
    bytes?: Uint8Array,
  ) {
    if (![width, height].every((side) => Number.isInteger(side) && side >= 0) || width * height > MAX_PIXELS)
      throw new RangeError(`An image cannot be ${width} by ${height} pixels.`);
    this.bytes = bytes ?? new Uint8Array(byteCount(width, height, format));
    const View = format.isFloat ? Float32Array : Uint8ClampedArray;
    const count = width * height * format.channels.length;
    this.#values = new View(this.bytes.buffer as ArrayBuffer, this.bytes.byteOffset, count);
  }

  get(x: number, y: number): Rgba {
    const { channels, isFloat } = this.format;
    const start = (y * this.width + x) * channels.length;
    const color = [0, 0, 0, 1];
    for (let at = 0; at < channels.length; at++) {
      const value = this.#values[start + at] / (isFloat ? 1 : 255);
      if (channels[at] === "l") color.fill(value, 0, 3);
      else color["rgba".indexOf(channels[at])] = value;
    }
    return color;
  }

  set(x: number, y: number, color: Rgba): void {
    const { channels, isFloat } = this.format;
    const start = (y * this.width + x) * channels.length;
    for (let at = 0; at < channels.length; at++) {
      const value =
        channels[at] === "l" ? Math.max(color[0], color[1], color[2]) : color["rgba".indexOf(channels[at])];
      this.#values[start + at] = isFloat ? value : value * 255;
    }
  }

  /** A new grid, whose pixels `colorAt` gives. */
  map(width: number, height: number, colorAt: (x: number, y: number) => Rgba, format = this.format): Pixels {
    const result = new Pixels(width, height, format);
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) result.set(x, y, colorAt(x, y));
    return result;
  }

  /** The same picture in another format. */
  converted(format: PixelFormat): Pixels {
    return format === this.format
      ? this
      : this.map(this.width, this.height, (x, y) => this.get(x, y), format);
  }

  /** The same picture at another size. */
  resized(width: number, height: number, isSmooth: boolean): Pixels {
    const at = (x: number, y: number): Rgba =>
      this.get(Math.min(Math.max(x, 0), this.width - 1), Math.min(Math.max(y, 0), this.height - 1));
    const mix = (a: Rgba, b: Rgba, weight: number): Rgba => a.map((it, n) => it + (b[n] - it) * weight);
    return this.map(width, height, (x, y) => {
      const [u, v] = [((x + 0.5) * this.width) / width - 0.5, ((y + 0.5) * this.height) / height - 0.5];
      if (!isSmooth) return at(Math.round(u), Math.round(v));
      const [left, top] = [Math.floor(u), Math.floor(v)];
      const row = (line: number): Rgba => mix(at(left, line), at(left + 1, line), u - left);
      return mix(row(top), row(top + 1), v - top);
    });
  }
}
