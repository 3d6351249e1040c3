import type { Lettering } from "../../scene/resources/text-picture";
import { canvasFontOf } from "../dom/page-metrics";

/** Every WebGL 2 device takes a texture this wide. */
const MAX_SIDE = 2048;

/** Paints text with up to `detail` pixels for each of its own. */
export function paintLettering(lettering: Lettering, detail: number): HTMLCanvasElement {
  const { size, runs, font, fontSize, color, outline } = lettering;
  const canvas = document.createElement("canvas");
  const fitted = (side: number): number => Math.min(Math.max(Math.round(side * detail) || 1, 1), MAX_SIDE);
  [canvas.width, canvas.height] = [fitted(size.x), fitted(size.y)];
  const pen = canvas.getContext("2d")!;
  pen.scale(canvas.width / size.x, canvas.height / size.y);
  pen.font = canvasFontOf(font, fontSize, getComputedStyle(document.body).fontFamily);
  pen.fillStyle = `#${color.toHtml()}`;
  for (const { text, start, width } of runs) pen.fillText(text, start.x, start.y, width);
  if (!outline) return canvas;
  pen.globalCompositeOperation = outline.isInFront ? "source-over" : "destination-over";
  pen.strokeStyle = `#${outline.color.toHtml()}`;
  pen.lineWidth = outline.reach * 2;
  pen.lineJoin = "round";
  for (const { text, start, width } of runs) pen.strokeText(text, start.x, start.y, width);
  return canvas;
}
