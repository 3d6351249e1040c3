/** A colour as floats. Channels above 1 are overbright. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

/** Hue in degrees, saturation and value in percent, alpha from 0 to 1. */
export interface Hsva {
  h: number;
  s: number;
  v: number;
  a: number;
}

const unit = (channel: number) => Math.min(1, Math.max(0, channel));

/** How far a colour is scaled beyond the displayable range; 1 for an ordinary colour. */
export const intensityOf = ({ r, g, b }: Rgba) => Math.max(1, r, g, b);

/** `#rrggbb`, or `#rrggbbaa` when not opaque. Overbright channels are clipped. */
export function toHex({ r, g, b, a }: Rgba): string {
  const channels = a < 1 ? [r, g, b, a] : [r, g, b];
  return (
    "#" +
    channels
      .map((channel) =>
        Math.round(unit(channel) * 255)
          .toString(16)
          .padStart(2, "0"),
      )
      .join("")
  );
}

/** Reads 3, 4, 6 or 8 hex digits, with or without `#`. */
export function fromHex(text: string): Rgba | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).match(/../g) ?? [];
  const [r, g, b, a = 1] = pairs.map((pair) => parseInt(pair, 16) / 255);
  return { r, g, b, a };
}

/** The colour's place in the picker, with its intensity divided out. */
export function toHsva(color: Rgba): Hsva {
  const [r, g, b] = [color.r, color.g, color.b].map((channel) => unit(channel / intensityOf(color)));
  const max = Math.max(r, g, b);
  const chroma = max - Math.min(r, g, b);
  const sector = !chroma
    ? 0
    : max === r
      ? (g - b) / chroma
      : max === g
        ? 2 + (b - r) / chroma
        : 4 + (r - g) / chroma;
  return { h: ((sector + 6) % 6) * 60, s: max ? (chroma / max) * 100 : 0, v: max * 100, a: color.a };
}

/** The inverse of `toHsva`. */
export function fromHsva({ h, s, v, a }: Hsva, intensity: number): Rgba {
  const channel = (offset: number) => {
    const sector = (offset + h / 60) % 6;
    return Number(((v / 100) * (1 - (s / 100) * unit(Math.min(sector, 4 - sector))) * intensity).toFixed(6));
  };
  return { r: channel(5), g: channel(3), b: channel(1), a };
}

/** A plain copy with another alpha. */
export const withAlpha = ({ r, g, b }: Rgba, a: number): Rgba => ({ r, g, b, a });
