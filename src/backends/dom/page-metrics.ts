import type { TextMetrics } from "../../scene/gui/text-metrics";

let context: CanvasRenderingContext2D | undefined;

/** Measures text as the page draws it in a CSS font family. */
export function pageMetrics(family: string): TextMetrics {
  return {
    widthOf(line, fontSize) {
      context ??= document.createElement("canvas").getContext("2d")!;
      context.font = `${fontSize}px ${family}`;
      return context.measureText(line).width;
    },
  };
}
