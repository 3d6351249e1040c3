/** The dark theme's colours, by their names in the page's style sheet. With no page, these are all there is. */
export const DARK_PALETTE = {
  bg: "#15171c",
  panel: "#21242b",
  field: "#17191f",
  raised: "#2d313a",
  border: "#383d48",
  "border-strong": "#747d8e",
  text: "#dfe3ea",
  "text-dim": "#a9b1bf",
  accent: "#6cb0ff",
  selected: "#29405f",
  error: "#ff9088",
  warning: "#f0c264",
  success: "#72d597",
  "node-2d": "#8fa9ff",
  "node-3d": "#fc8c8c",
  "node-control": "#8ae69a",
  "axis-x": "#f7788a",
  "axis-y": "#92d35a",
  "axis-z": "#62a8ff",
  "axis-w": "#c5a3f5",
};

export type Token = keyof typeof DARK_PALETTE;

/** Which of Godot's colours of the type `Editor` each token serves as. */
export const EDITOR_COLORS: Partial<Record<Token, string>> = {
  bg: "background dark_color_2 dark_color_3",
  panel: "base_color",
  field: "dark_color_1",
  raised: "prop_category prop_section prop_subsection",
  border: "contrast_color_1 separator_color",
  "border-strong": "contrast_color_2 font_disabled_color disabled_font_color",
  text: "font_color font_hover_color font_focus_color mono_color icon_normal_color property_color",
  "text-dim": "font_placeholder_color font_readonly_color readonly_color",
  accent: "accent_color font_pressed_color icon_pressed_color box_selection_stroke_color",
  selected: "highlight_color selection_color",
  error: "error_color",
  warning: "warning_color",
  success: "success_color",
  "axis-x": "axis_x_color property_color_x",
  "axis-y": "axis_y_color property_color_y",
  "axis-z": "axis_z_color property_color_z",
  "axis-w": "axis_w_color property_color_w",
};

/** The icons that are not the colour of text, and the classes whose descendants' icons are not. */
export const ICON_TINTS: ReadonlyMap<string, Token> = new Map(
  Object.entries({
    "node-2d": "Node2D",
    "node-3d": "Node3D",
    "node-control": "Control",
    error: "StatusError Error ImportFail FileDead Breakpoint",
    warning: "StatusWarning Warning NodeWarning",
    success: "StatusSuccess ImportCheck",
  }).flatMap(([token, names]) => names.split(" ").map((name) => [name, token as Token])),
);
