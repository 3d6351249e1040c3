import { engineClass, property } from "../../core/declare";
import { ERR_FILE_CORRUPT, ERR_INVALID_DATA, ERR_UNAVAILABLE, OK } from "../../core/error-codes";
import { pushError } from "../../core/log";
import { Resource } from "../../core/resource";
import { messageOf } from "../../format/problem";
import { Color, Rect2i, Vector2i } from "../../variant";
import type { PackedByteArray } from "../../variant/packed-arrays";
import type { int } from "../../variant/variant-type";
import { byteCount, PIXEL_FORMATS, pixelFormat, Pixels, type Rgba } from "./image-pixels";
import { pngCodec } from "./png-port";

/** How images reach files. The open project fills it in. A number is an error code. */
export const imageFiles = {
  read: (_path: string): Uint8Array | number => ERR_UNAVAILABLE,
  write: (_path: string, _bytes: Uint8Array): number => ERR_UNAVAILABLE,
};

/** On an `Image`: its `Pixels`, or undefined if it is in a format that Pozzo only keeps. */
export const PIXELS = Symbol("pixels");

/** Pixels that scripts can read and change. To show them, make an `ImageTexture`. */
@engineClass()
export class Image extends Resource {
  /** Grey, 1 byte. */
  static readonly FORMAT_L8 = 0;
  /** Grey and alpha, 1 byte each. */
  static readonly FORMAT_LA8 = 1;
  /** Red, 1 byte. */
  static readonly FORMAT_R8 = 2;
  /** Red and green, 1 byte each. */
  static readonly FORMAT_RG8 = 3;
  /** Red, green and blue, 1 byte each. */
  static readonly FORMAT_RGB8 = 4;
  /** Red, green, blue and alpha, 1 byte each. */
  static readonly FORMAT_RGBA8 = 5;
  /** Red, as a 32-bit float. */
  static readonly FORMAT_RF = 8;
  /** Red and green, as 32-bit floats. */
  static readonly FORMAT_RGF = 9;
  /** Red, green and blue, as 32-bit floats. */
  static readonly FORMAT_RGBF = 10;
  /** Red, green, blue and alpha, as 32-bit floats. */
  static readonly FORMAT_RGBAF = 11;
  /** For `resize`: keeps hard edges. */
  static readonly INTERPOLATE_NEAREST = 0;
  /** For `resize`: blends the four nearest pixels. */
  static readonly INTERPOLATE_BILINEAR = 1;

  [PIXELS]: Pixels | undefined = new Pixels(0, 0, PIXEL_FORMATS[0]);
  /** `data` as it was given, mipmaps included, until a pixel changes. */
  #given: Map<unknown, unknown> | undefined;

  /** The size, format and bytes, as a file holds them. */
  @property({ shown: false })
  get data(): Map<unknown, unknown> {
    if (this.#given) return this.#given;
    const { bytes, format, height, width } = this.#pixels;
    return new Map(Object.entries({ data: bytes, format: format.name, height, mipmaps: false, width }));
  }

  set data(value: Map<unknown, unknown>) {
    const [width, height] = ["width", "height"].map((key) => Number(value.get(key)));
    const format = PIXEL_FORMATS.find(({ name }) => name === value.get("format"));
    const bytes = Uint8Array.from((value.get("data") ?? []) as number[]);
    const size = format && width >= 0 && height >= 0 ? byteCount(width, height, format) : Infinity;
    this[PIXELS] =
      size <= bytes.length ? new Pixels(width, height, format!, bytes.slice(0, size)) : undefined;
    this.#given = new Map(value).set("data", bytes);
  }

  /** An image whose bytes are all zero. No mipmaps are stored: the 3D view makes its own. */
  static createEmpty(width: int, height: int, _useMipmaps: boolean, format: int): Image {
    return Image.#of(new Pixels(width, height, pixelFormat(format)));
  }

  /** The older name of `createEmpty`. */
  static create(width: int, height: int, useMipmaps: boolean, format: int): Image {
    return Image.createEmpty(width, height, useMipmaps, format);
  }

  /** An image from bytes, row by row. With `useMipmaps`, the bytes after the full-size picture are left out. */
  static createFromData(
    width: int,
    height: int,
    useMipmaps: boolean,
    format: int,
    data: ArrayLike<number>,
  ): Image {
    const size = byteCount(width, height, pixelFormat(format));
    if (useMipmaps ? data.length < size : data.length !== size)
      throw new RangeError(
        `A ${width} by ${height} image in this format takes ${size} bytes, not ${data.length}.`,
      );
    return Image.#of(new Pixels(width, height, pixelFormat(format), Uint8Array.from(data).slice(0, size)));
  }

  /** The image in a PNG file, or null. */
  static loadFromFile(path: string): Image | null {
    const image = new Image();
    return image.load(path) === OK ? image : null;
  }

  static #of(pixels: Pixels): Image {
    const image = new Image();
    image.#pixels = pixels;
    return image;
  }

  /** Reads a PNG file, and gives an error code. */
  load(path: string): int {
    const bytes = imageFiles.read(path);
    return typeof bytes === "number" ? bytes : this.#decode(bytes, path);
  }

  /** Reads the bytes of a PNG file, and gives an error code. */
  loadPngFromBuffer(buffer: ArrayLike<number>): int {
    return this.#decode(Uint8Array.from(buffer), "the buffer");
  }

  /** Writes a PNG file, and gives an error code. */
  savePng(path: string): int {
    return this.isEmpty() ? ERR_INVALID_DATA : imageFiles.write(path, pngCodec.encode(this.#pixels));
  }

  /** The bytes of a PNG file. */
  savePngToBuffer(): PackedByteArray {
    return this.isEmpty() ? [] : Array.from(pngCodec.encode(this.#pixels));
  }

  /** The width in pixels. */
  getWidth(): int {
    return Number(this.data.get("width"));
  }

  /** The height in pixels. */
  getHeight(): int {
    return Number(this.data.get("height"));
  }

  /** The width and height in pixels. */
  getSize(): Vector2i {
    return new Vector2i(this.getWidth(), this.getHeight());
  }

  /** Its `FORMAT_*`. */
  getFormat(): int {
    return this.#pixels.format.id;
  }

  /** Whether it has no pixels. */
  isEmpty(): boolean {
    return !this.getWidth() || !this.getHeight();
  }

  /** A copy of its bytes, row by row. */
  getData(): PackedByteArray {
    return Array.from(this.data.get("data") as Uint8Array);
  }

  /** As `createFromData`, in place. */
  setData(width: int, height: int, useMipmaps: boolean, format: int, data: ArrayLike<number>): void {
    this.#pixels = Image.createFromData(width, height, useMipmaps, format, data).#pixels;
  }

  /** Takes another image's size, format and pixels. */
  copyFrom(source: Image): void {
    this.data = source.data;
  }

  /** The colour at a pixel. Throws outside the image. */
  getPixel(x: int, y: int): Color {
    return Color.fromArray(this.#pixels.get(...this.#inside(x, y)));
  }

  /** As `getPixel`. */
  getPixelv(point: Vector2i): Color {
    return this.getPixel(point.x, point.y);
  }

  /** Sets a pixel. Throws outside the image. */
  setPixel(x: int, y: int, color: Color): void {
    this.#editable.set(...this.#inside(x, y), color.toArray());
  }

  /** As `setPixel`. */
  setPixelv(point: Vector2i, color: Color): void {
    this.setPixel(point.x, point.y, color);
  }

  /** Gives every pixel one colour. */
  fill(color: Color): void {
    this.fillRect(new Rect2i(0, 0, this.getWidth(), this.getHeight()), color);
  }

  /** Gives the pixels of a rectangle one colour. What lies outside the image is left out. */
  fillRect(rect: Rect2i, color: Color): void {
    const [{ position, size }, rgba] = [rect.abs(), color.toArray()];
    this.#paint(position, size, () => rgba);
  }

  /** Copies a rectangle of another image here, with its top left at `to`. */
  blitRect(source: Image, rect: Rect2i, to: Vector2i): void {
    this.#transfer(source, rect, to, (color) => color);
  }

  /** As `blitRect`, but lays the pixels over those here by their alpha. */
  blendRect(source: Image, rect: Rect2i, to: Vector2i): void {
    this.#transfer(source, rect, to, (color, x, y) =>
      this.getPixel(x, y).blend(Color.fromArray(color)).toArray(),
    );
  }

  /** A new image of a rectangle of this one. */
  getRegion(rect: Rect2i): Image {
    const region = Image.createEmpty(rect.size.x, rect.size.y, false, this.getFormat());
    region.blitRect(this, rect, new Vector2i(0, 0));
    return region;
  }

  /** Cuts or extends it to a size, from the top left. */
  crop(width: int, height: int): void {
    this.#pixels = this.getRegion(new Rect2i(0, 0, width, height)).#pixels;
  }

  /** Scales it. Any interpolation but `INTERPOLATE_NEAREST` is bilinear. */
  resize(width: int, height: int, interpolation: int = Image.INTERPOLATE_BILINEAR): void {
    if (this.isEmpty()) throw new Error("An empty image cannot be resized. Make one with Image.createEmpty.");
    const isSmooth = interpolation !== Image.INTERPOLATE_NEAREST;
    this.#pixels = this.#pixels.resized(Math.trunc(width), Math.trunc(height), isSmooth);
  }

  /** Mirrors left and right. */
  flipX(): void {
    const old = this.#pixels;
    this.#pixels = old.map(old.width, old.height, (x, y) => old.get(old.width - 1 - x, y));
  }

  /** Mirrors top and bottom. */
  flipY(): void {
    const old = this.#pixels;
    this.#pixels = old.map(old.width, old.height, (x, y) => old.get(x, old.height - 1 - y));
  }

  /** Changes its `FORMAT_*`. */
  convert(format: int): void {
    this.#pixels = this.#pixels.converted(pixelFormat(format));
  }

  get #pixels(): Pixels {
    const pixels = this[PIXELS];
    if (pixels) return pixels;
    throw new Error(
      `Pozzo keeps this ${String(this.#given?.get("format"))} image, but cannot read its pixels.`,
    );
  }

  set #pixels(pixels: Pixels) {
    this[PIXELS] = pixels;
    this.#given = undefined;
  }

  get #editable(): Pixels {
    const pixels = this.#pixels;
    this.#given = undefined;
    return pixels;
  }

  #inside(x: number, y: number): [int, int] {
    const { width, height } = this.#pixels;
    if (x >= 0 && y >= 0 && x < width && y < height) return [Math.trunc(x), Math.trunc(y)];
    throw new RangeError(`(${x}, ${y}) is outside this ${width} by ${height} image.`);
  }

  #decode(bytes: Uint8Array, name: string): int {
    try {
      this.#pixels = pngCodec.decode(bytes);
      return OK;
    } catch (error) {
      pushError(`Cannot read an image from ${name}: ${messageOf(error)}`);
      return ERR_FILE_CORRUPT;
    }
  }

  #paint(start: Vector2i, size: Vector2i, colorAt: (x: int, y: int) => Rgba | undefined): void {
    const pixels = this.#editable;
    for (let y = Math.max(start.y, 0); y < Math.min(start.y + size.y, pixels.height); y++) {
      for (let x = Math.max(start.x, 0); x < Math.min(start.x + size.x, pixels.width); x++) {
        const color = colorAt(x, y);
        if (color) pixels.set(x, y, color);
      }
    }
  }

  #transfer(source: Image, rect: Rect2i, to: Vector2i, combine: (color: Rgba, x: int, y: int) => Rgba): void {
    const from = (source === this ? this.duplicate() : source).#pixels;
    this.#paint(to, rect.size, (x, y) => {
      const [u, v] = [x - to.x + rect.position.x, y - to.y + rect.position.y];
      return u >= 0 && v >= 0 && u < from.width && v < from.height
        ? combine(from.get(u, v), x, y)
        : undefined;
    });
  }
}
