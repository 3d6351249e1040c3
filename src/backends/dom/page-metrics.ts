import type { TextMetrics } from "../../scene/gui/text-metrics";
import { type Font, TYPEFACE } from "../../scene/theme/font";

let context: CanvasRenderingContext2D | undefined;
let lastFace = 0;
const families = new WeakMap<Uint8Array, string>();
const unused = new FinalizationRegistry<FontFace>((face) => document.fonts.delete(face));

/** A font in CSS. The parts that are as the page has them are empty. */
export function cssFontOf(font: Font | undefined): {
  fontFamily: string;
  fontWeight: string;
  fontStyle: string;
} {
  const { file, names = [], weight = "", isItalic } = font?.[TYPEFACE] ?? {};
  const chosen = file
    ? [familyOf(file)]
    : names.map((name) => (/^[a-z-]+$/i.test(name) ? name : JSON.stringify(name)));
  return {
    fontFamily: chosen.length ? [...chosen, "system-ui"].join(", ") : "",
    fontWeight: String(weight),
    fontStyle: isItalic ? "italic" : "",
  };
}

/** A font as a canvas takes it. `family` is the page's own. */
export function canvasFontOf(font: Font | undefined, fontSize: number, family: string): string {
  const { fontFamily, fontWeight, fontStyle } = cssFontOf(font);
  return `${fontStyle} ${fontWeight} ${fontSize}px ${fontFamily || family}`;
}

/** Measures text as the page draws it, in a CSS font family unless a font has its own. */
export function pageMetrics(family: string): TextMetrics {
  return {
    widthOf(line, fontSize, font) {
      context ??= document.createElement("canvas").getContext("2d")!;
      context.font = canvasFontOf(font, fontSize, family);
      return context.measureText(line).width;
    },
  };
}

function familyOf(file: Uint8Array): string {
  let family = families.get(file);
  if (family) return family;
  families.set(file, (family = `pz-font-${++lastFace}`));
  // A copy, so that the face does not keep the file's bytes alive. The page parses it at once.
  const face = new FontFace(family, file.slice());
  // Text in a font that cannot be parsed shows in the next family.
  face.loaded.catch(() => document.fonts.delete(face));
  document.fonts.add(face);
  unused.register(file, face);
  return family;
}
