import { Color, Vector2 } from "../../../variant";
import type { Control } from "../control";
import { lineHeightOf } from "../text-metrics";

/** The room between a text field's edges and its text. */
export const FIELD_PADDING = new Vector2(7, 3);

/** The colours that all text fields have. */
export const FIELD_COLORS = {
  font_color: new Color(0.875, 0.875, 0.875),
  font_selected_color: new Color(1, 1, 1),
  font_placeholder_color: new Color(0.875, 0.875, 0.875, 0.6),
  caret_color: new Color(0.95, 0.95, 0.95),
  selection_color: new Color(0.5, 0.5, 0.5),
};

/** The height of one line in a control's font. */
export function textHeightOf(control: Control): number {
  return lineHeightOf(control.getThemeFontSize("font_size"));
}
