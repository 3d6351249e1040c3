import { Color } from "../../../variant";

// These lie over the scene, so they do not follow the theme.

/** The colours of X, Y and Z. */
export const AXIS_COLORS = ["#f5476a", "#87d63a", "#3d94f5"];
export const VIEW_AXIS_COLOR = "#e6e8ec";

export const SELECTION_COLOR = "#ffa040";

export const HANDLE_COLORS = {
  primary: Color.html("ff5a3c"),
  secondary: Color.html("3d94f5"),
  lit: Color.html("ffe14d"),
};
