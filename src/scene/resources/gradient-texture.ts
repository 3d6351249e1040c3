import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { WrongTypeError } from "../../core/property-info";
import { fposmod, type int, pingpong, Vector2 } from "../../variant";
import { followProperty } from "../theme/following";
import { Gradient } from "./gradient";
import { pixelFormat, Pixels } from "./image-pixels";
import { lazilyEncoded } from "./image-texture";
import { type EncodedImage, IMAGE, Texture2D } from "./texture";

const RGBA8 = 5;
const MAX_SIDE = 16384;
const SIDE = {
  range: "1,2048,1,or_greater,suffix:px",
  before(_: unknown, side: int, name: string): void {
    if (side < 1 || side > MAX_SIDE)
      throw new WrongTypeError(`"${name}" takes a number from 1 to ${MAX_SIDE}, not ${side}.`);
  },
};

/** A gradient as a picture that is one pixel high. */
@engineClass()
export class GradientTexture1D extends Texture2D {
  /** The colours, from left to right. */
  @property()
  accessor gradient: Gradient | null = null;

  /** The width in pixels. */
  @property(SIDE)
  accessor width: int = 256;

  /** The `width`. */
  getWidth(): int {
    return this.width;
  }

  /** Always 1. */
  getHeight(): int {
    return 1;
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "gradient") followProperty(this, name, followGradient);
    this[IMAGE] = pictureOf(this);
    super[PROPERTY_CHANGED](name);
  }
}

/** A gradient as a picture: in bands, rings, squares or a sweep. */
@engineClass()
export class GradientTexture2D extends Texture2D {
  /** Straight bands. */
  static readonly FILL_LINEAR = 0;
  /** Rings around `fillFrom`. */
  static readonly FILL_RADIAL = 1;
  /** Squares around `fillFrom`. */
  static readonly FILL_SQUARE = 2;
  /** A sweep around `fillFrom`. */
  static readonly FILL_CONIC = 3;
  /** The colours of the ends go on beyond them. */
  static readonly REPEAT_NONE = 0;
  /** The gradient starts over. */
  static readonly REPEAT = 1;
  /** The gradient goes back and forth. */
  static readonly REPEAT_MIRROR = 2;

  /** The colours. */
  @property()
  accessor gradient: Gradient | null = null;

  /** The width in pixels. */
  @property(SIDE)
  accessor width: int = 64;

  /** The height in pixels. */
  @property(SIDE)
  accessor height: int = 64;

  /** The shape of the gradient. */
  @property({ group: "Fill", choices: "Linear,Radial,Square,Conic" })
  accessor fill: int = 0;

  /** Where the gradient starts: (0, 0) is the top left, and (1, 1) the bottom right. */
  @property({ group: "Fill" })
  accessor fillFrom: Vector2 = Vector2.ZERO;

  /** Where the gradient ends. */
  @property({ group: "Fill" })
  accessor fillTo: Vector2 = Vector2.RIGHT;

  /** What comes beyond the ends. */
  @property({ group: "Repeat", choices: "No Repeat,Repeat,Mirror Repeat" })
  accessor repeat: int = 0;

  /** The `width`. */
  getWidth(): int {
    return this.width;
  }

  /** The `height`. */
  getHeight(): int {
    return this.height;
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "gradient") followProperty(this, name, followGradient);
    this[IMAGE] = pictureOf(this);
    super[PROPERTY_CHANGED](name);
  }
}

function followGradient(texture: GradientTexture1D | GradientTexture2D): void {
  texture[IMAGE] = pictureOf(texture);
  texture.emitChanged();
}

function pictureOf(texture: GradientTexture1D | GradientTexture2D): EncodedImage | undefined {
  const [{ gradient }, width, height] = [texture, texture.getWidth(), texture.getHeight()];
  if (!(gradient instanceof Gradient)) return undefined;
  return lazilyEncoded(width, height, () => {
    const pixels = new Pixels(width, height, pixelFormat(RGBA8));
    const offsetAt = texture instanceof GradientTexture2D ? fillOf(texture) : (x: number) => x;
    // Sampling is the slow part, and 8 bits a channel show no finer steps than these.
    const steps = 4096;
    const ramp: number[][] = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const offset = offsetAt(x / (width - 1) || 0, y / (height - 1) || 0) || 0;
        const step = Math.round(Math.min(Math.max(offset, 0), 1) * steps);
        pixels.set(x, y, (ramp[step] ??= gradient.sample(step / steps).toArray()));
      }
    }
    return pixels;
  });
}

function fillOf({ fill, fillFrom, fillTo, repeat }: GradientTexture2D): (x: number, y: number) => number {
  const span = fillTo.sub(fillFrom);
  const shapes: ((x: number, y: number) => number)[] = [
    (x, y) => (x * span.x + y * span.y) / (span.x ** 2 + span.y ** 2),
    (x, y) => Math.sqrt((x * x + y * y) / (span.x ** 2 + span.y ** 2)),
    (x, y) => Math.max(Math.abs(x), Math.abs(y)) / Math.max(Math.abs(span.x), Math.abs(span.y)),
    (x, y) => fposmod((Math.atan2(y, x) - span.angle()) / (2 * Math.PI), 1),
  ];
  const shape = shapes[fill] ?? shapes[0];
  const wrap = [undefined, fposmod, pingpong][repeat];
  return (x, y) => {
    const offset = shape(x - fillFrom.x, y - fillFrom.y);
    return wrap ? wrap(offset, 1) : offset;
  };
}
