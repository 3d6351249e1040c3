import { inherits } from "../../core/class-lineage";
import { classNameFor } from "./class-names";
import { type Draft, int, type Line, Spelled } from "./draft";
import { type Rules, tableOf } from "./rule";

const ITEMS = `hseparation>h_separation vseparation>v_separation table_hseparation>table_h_separation
  table_vseparation>table_v_separation check_vadjust>check_v_offset font_outline_modulate>font_outline_color
  font_color_accel>font_accelerator_color font_color_fg>font_selected_color font_color_bg>font_unselected_color
  tab_fg>tab_selected tab_bg>tab_unselected cursor_color>caret_color minimum_spaces>minimum_character_width
  bg>panel bg_focus>focus close_h_ofs>close_h_offset close_v_ofs>close_v_offset close_highlight>close_pressed`;

const ITEMS_BY_CLASS = Object.entries({
  ProgressBar: "bg>background fg>fill",
  CheckButton: "on>checked off>unchecked on_disabled>checked_disabled off_disabled>unchecked_disabled",
  Tree: "cursor_color>cursor_color",
});

/** The item that holds a font's size, which in Godot 3 was part of the font. */
const SIZE_ITEMS = "font>font_size title_font>title_font_size";

function itemName(className: string, old: string): string {
  const own = ITEMS_BY_CLASS.find(([name]) => inherits(className, name))?.[1];
  return (
    tableOf(own).get(old) ??
    tableOf(ITEMS).get(old) ??
    old.replace(/^(font|icon)_color_(\w+)$/, "$1_$2_color")
  );
}

/** Converts a theme item, whose key `keyOf` makes from its kind and name. A font brings its size and its outline. */
function convertItem(
  draft: Draft,
  line: Line,
  className: string,
  keyOf: (kind: string, name: string) => string,
): void {
  const [kind, old] = line.key
    .replace(/^custom_/, "")
    .split("/")
    .slice(-2);
  const name = itemName(className, old);
  if (name === "shadow_as_outline")
    return draft.replace(line, { [keyOf(kind, "shadow_outline_size")]: int(line.value ? 4 : 0) });
  const font = kind === "fonts" ? draft.home.resourceOf(line.literal) : undefined;
  const size = font?.number("metadata/size", 0);
  const outline = font?.number("metadata/outline_size", 0);
  const colorKey = keyOf("colors", "font_outline_color");
  const hasColor =
    draft.line(colorKey) ?? draft.line(line.key.replace(/fonts\/.*/, "colors/font_outline_modulate"));
  draft.replace(line, {
    [keyOf(kind, name)]: new Spelled(line.text),
    [keyOf("font_sizes", tableOf(SIZE_ITEMS).get(name) ?? `${name}_size`)]: size ? int(size) : undefined,
    // Godot 4 draws an outline a quarter as wide as its size.
    [keyOf("constants", "outline_size")]: outline ? int(outline * 4) : undefined,
    [colorKey]:
      outline && !hasColor
        ? (font!.value("metadata/outline_color") ?? new Spelled("Color(1, 1, 1, 1)"))
        : undefined,
  });
}

/** Turns a control's `custom_colors/…` and the like into theme overrides. */
export function convertOverrides(draft: Draft): void {
  for (const line of draft.matching(/^custom_(colors|constants|fonts|icons|styles)\/[^/]+$/))
    convertItem(draft, line, draft.className, (kind, name) => `theme_override_${kind}/${name}`);
}

/** Themes, fonts and style boxes. */
export const RULES_THEMES: Rules = {
  Theme: {
    convert(draft) {
      const size = draft.resource("default_font")?.number("metadata/size", 0);
      if (size) draft.set({ default_font_size: int(size) });
      for (const line of draft.matching(/^[^/]+\/(colors|constants|fonts|icons|styles)\/[^/]+$/)) {
        const old = line.key.split("/")[0];
        // These were types of their own, and must not restyle the class that stands in for them.
        const type = /^(ToolButton|PopupDialog)$/.test(old) ? old : classNameFor(old);
        if (line.text === "null") draft.replace(line, {});
        else convertItem(draft, line, type, (kind, name) => `${type}/${kind}/${name}`);
      }
    },
  },
  FontVariation: {
    convert(draft) {
      const fileOf = (path: unknown) =>
        typeof path === "string" ? { base_font: draft.home.addFile("FontFile", path, draft) } : undefined;
      draft.change("font_path", fileOf);
      const fallbacks = draft.matching(/^fallback\/\d+$/).map(({ key }) => draft.take(key));
      if (fallbacks.length) draft.set({ fallbacks });
      // Files that use this font read these, whether it is converted before or after them.
      for (const key of ["size", "outline_size", "outline_color"])
        draft.rename(draft.old(key), `metadata/${key}`);
      if (draft.oldClass === "DynamicFont") draft.setDefaults({ "metadata/size": int(16) });
    },
    renamed: `font_data>base_font extra_spacing_top>spacing_top extra_spacing_bottom>spacing_bottom
      extra_spacing_char>spacing_glyph extra_spacing_space>spacing_space`,
    gone: "use_filter use_mipmaps antialiased hinting override_oversampling",
  },
  FontFile: { gone: "textures chars kernings height ascent distance_field" },
  StyleBoxTexture: {
    renamed: `margin_left>texture_margin_left margin_top>texture_margin_top margin_right>texture_margin_right
      margin_bottom>texture_margin_bottom`,
    gone: "normal_map",
  },
};
