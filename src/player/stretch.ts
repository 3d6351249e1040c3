import { Vector2 } from "../variant";

/** The project's `display/window` settings. */
export interface Stretch {
  readonly base: Vector2;
  readonly mode: string;
  readonly aspect: string;
  readonly factor: number;
  readonly isInteger: boolean;
}

/** The viewport's size in a window, and how much it is enlarged there. */
export function fitWindow(
  window: Vector2,
  { base, mode, aspect, factor, isInteger }: Stretch,
): { size: Vector2; scale: Vector2 } {
  if (mode === "disabled") return { size: window.div(factor).floor(), scale: Vector2.ONE.mul(factor) };
  const ratios = window.div(base);
  const least = Math.min(ratios.x, ratios.y);
  const exact = aspect === "ignore" ? ratios : new Vector2(least, least);
  const room = window.div(exact);
  const size = new Vector2(
    aspect === "expand" || aspect === "keep_height" ? room.x : base.x,
    aspect === "expand" || aspect === "keep_width" ? room.y : base.y,
  );
  return { size: size.div(factor).round(), scale: (isInteger ? exact.floor().max(1) : exact).mul(factor) };
}
