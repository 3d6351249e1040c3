import { DYNAMIC_PROPERTIES } from "../../core/object-state";
import { coerce, describeProperty, type PropertyInfo } from "../../core/property-info";
import { Color, type int, type StringName } from "../../variant";
import { ControlConstants } from "./control-constants";
import { hostOf } from "./layout-state";

/** A getter for a class's `ThemeItems`. */
export const THEME_ITEMS = Symbol("themeItems");

/** The theme items that a class uses, by their names in files, with their defaults. */
export interface ThemeItems {
  readonly colors?: Readonly<Record<string, Color>>;
  readonly constants?: Readonly<Record<string, int>>;
  /** These default to the host's font size. */
  readonly fontSizes?: readonly string[];
}

/** What the file spelling of every theme override starts with. */
export const THEME_OVERRIDE = "theme_override_";

const KINDS = {
  colors: { type: "Color", range: undefined },
  constants: { type: "int", range: "-16384,16384" },
  font_sizes: { type: "int", range: "1,256,1,or_greater,suffix:px" },
};
type Kind = keyof typeof KINDS;

const keyOf = (kind: Kind, name: string): string => `${THEME_OVERRIDE}${kind}/${name}`;

function describeItem(kind: Kind, name: string, category = ""): PropertyInfo {
  const { type, range } = KINDS[kind];
  const description = "Replaces the theme's value, for this control alone.";
  return describeProperty(
    keyOf(kind, name),
    type,
    { range, group: "Theme Overrides" },
    { category, description },
  );
}

/** The theme methods of `Control`, which inherits them. */
export abstract class ThemedControl extends ControlConstants {
  get [THEME_ITEMS](): ThemeItems {
    return {};
  }

  /** A colour such as `font_color`: its override, or else the class's default. */
  getThemeColor(name: StringName): Color {
    return colorOverrideOf(this, name) ?? this[THEME_ITEMS].colors?.[name] ?? new Color();
  }

  /** A constant such as `separation`: its override, or else the class's default. */
  getThemeConstant(name: StringName): int {
    const override = this.get(keyOf("constants", name));
    return typeof override === "number" ? override : (this[THEME_ITEMS].constants?.[name] ?? 0);
  }

  /** A font size such as `font_size`: its override, or else the default size. */
  getThemeFontSize(name: StringName): int {
    const override = this.get(keyOf("font_sizes", name));
    return typeof override === "number" && override > 0 ? override : this.getThemeDefaultFontSize();
  }

  /** The size of text with no override: the editor's own in a dock, and otherwise 16. */
  getThemeDefaultFontSize(): int {
    return hostOf(this).fontSize;
  }

  /** Replaces a colour, for this control alone. */
  addThemeColorOverride(name: StringName, color: Color): void {
    this.#override("colors", name, color);
  }

  /** Replaces a constant, for this control alone. */
  addThemeConstantOverride(name: StringName, constant: int): void {
    this.#override("constants", name, constant);
  }

  /** Replaces a font size, for this control alone. */
  addThemeFontSizeOverride(name: StringName, fontSize: int): void {
    this.#override("font_sizes", name, fontSize);
  }

  /** Goes back to the theme's colour. */
  removeThemeColorOverride(name: StringName): void {
    this.set(keyOf("colors", name), null);
  }

  /** Goes back to the theme's constant. */
  removeThemeConstantOverride(name: StringName): void {
    this.set(keyOf("constants", name), null);
  }

  /** Goes back to the theme's font size. */
  removeThemeFontSizeOverride(name: StringName): void {
    this.set(keyOf("font_sizes", name), null);
  }

  /** Whether a colour is overridden. */
  hasThemeColorOverride(name: StringName): boolean {
    return this.get(keyOf("colors", name)) !== null;
  }

  /** Whether a constant is overridden. */
  hasThemeConstantOverride(name: StringName): boolean {
    return this.get(keyOf("constants", name)) !== null;
  }

  /** Whether a font size is overridden. */
  hasThemeFontSizeOverride(name: StringName): boolean {
    return this.get(keyOf("font_sizes", name)) !== null;
  }

  #override(kind: Kind, name: string, value: unknown): void {
    this.set(keyOf(kind, name), coerce(describeItem(kind, name), value));
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    const { colors = {}, constants = {}, fontSizes = [] } = this[THEME_ITEMS];
    return [
      ...super[DYNAMIC_PROPERTIES](),
      ...Object.keys(colors).map((name) => describeItem("colors", name, "Control")),
      ...Object.keys(constants).map((name) => describeItem("constants", name, "Control")),
      ...fontSizes.map((name) => describeItem("font_sizes", name, "Control")),
    ];
  }
}

/** A control's own value for a colour. Where it has none, painters use the page's theme. */
export function colorOverrideOf(control: ThemedControl, name: string): Color | undefined {
  const override = control.get(keyOf("colors", name));
  return override instanceof Color ? override : undefined;
}

/** The width of the longest of some lines, in a control's font. */
export function textWidthOf(control: ThemedControl, lines: string[]): number {
  const [{ metrics }, fontSize] = [hostOf(control), control.getThemeFontSize("font_size")];
  return Math.ceil(lines.reduce((most, line) => Math.max(most, metrics.widthOf(line, fontSize)), 0));
}
