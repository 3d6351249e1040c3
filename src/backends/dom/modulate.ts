import type { Color } from "../../variant";

/** Multiplies all that an element shows by a colour. */
export function modulate({ style }: HTMLElement, { r, g, b, a }: Color): void {
  style.opacity = a < 1 ? String(a) : "";
  if (r === 1 && g === 1 && b === 1) return void style.removeProperty("filter");
  // CSS has no filter that multiplies by a colour, but it can borrow one from SVG.
  const matrix = `<feColorMatrix values="${r} 0 0 0 0 0 ${g} 0 0 0 0 0 ${b} 0 0 0 0 0 1 0"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><filter id="f" color-interpolation-filters="sRGB">${matrix}</filter></svg>`;
  style.filter = `url("data:image/svg+xml,${encodeURIComponent(svg)}#f")`;
}
