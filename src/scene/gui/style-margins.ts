import type { Vector2 } from "../../variant";
import type { Control } from "./control";
import { styleOverrideOf } from "./themed-control";

/** The room around a control's content. */
export interface Margins {
  /** At the left and top. */
  readonly offset: Vector2;
  /** At both sides together. */
  readonly size: Vector2;
}

/** The margins of a control's style box. Where it has none, they are `padding` at each side. */
export function styleMarginsOf(control: Control, style: string, padding: Vector2): Margins {
  const box = styleOverrideOf(control, style);
  return { offset: box?.getOffset() ?? padding, size: box?.getMinimumSize() ?? padding.mul(2) };
}
