import type { Color, int, StringName } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import type { Font } from "../../theme/font";
import { FALLBACKS, type ItemKind, type ItemValues } from "../../theme/item-kinds";
import type { StyleBox } from "../../theme/style-box";
import { editorItemOf, themedItemOf } from "../../theme/theme-lookup";
import { Viewport } from "../../viewport";

/** The theme methods of `Window`, which inherits them. Each asks the nearest theme first, and the editor's last. */
export abstract class ThemedWindow extends Viewport {
  /** A theme's colour, for this class or for `themeType`. */
  getThemeColor(name: StringName, themeType: StringName = ""): Color {
    return this.#find("colors", name, themeType);
  }

  /** A theme's constant, for this class or for `themeType`. */
  getThemeConstant(name: StringName, themeType: StringName = ""): int {
    return this.#find("constants", name, themeType);
  }

  /** A theme's font, for this class or for `themeType`. */
  getThemeFont(name: StringName, themeType: StringName = ""): Font {
    return this.#find("fonts", name, themeType);
  }

  /** A theme's font size, for this class or for `themeType`. */
  getThemeFontSize(name: StringName, themeType: StringName = ""): int {
    return this.#find("font_sizes", name, themeType);
  }

  /** A theme's icon, such as `getThemeIcon("Add", "EditorIcons")`. */
  getThemeIcon(name: StringName, themeType: StringName = ""): Texture2D {
    return this.#find("icons", name, themeType);
  }

  /** A theme's style box, for this class or for `themeType`. */
  getThemeStylebox(name: StringName, themeType: StringName = ""): StyleBox {
    return this.#find("styles", name, themeType);
  }

  #find<Kind extends ItemKind>(kind: Kind, name: string, type: string): ItemValues[Kind] {
    return themedItemOf(this, kind, name, type) ?? editorItemOf(this, kind, name, type) ?? FALLBACKS[kind];
  }
}
