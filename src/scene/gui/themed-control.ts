import { DYNAMIC_PROPERTIES } from "../../core/object-state";
import { coerce, type PropertyInfo } from "../../core/property-info";
import type { Color, int, StringName } from "../../variant";
import type { Texture2D } from "../resources/texture";
import type { Font } from "../theme/font";
import { describeItem, FALLBACKS, type ItemKind, type ItemValues } from "../theme/item-kinds";
import type { StyleBox } from "../theme/style-box";
import { editorItemOf, isOwnType, overrideKeyOf, themedItemOf, themesOver } from "../theme/theme-lookup";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";
import { hostOf } from "./layout-state";
import { inBulkOverride, tellThemeChanged } from "./theme-changes";

export { THEME_OVERRIDE } from "../theme/theme-lookup";

/** A getter for a class's `ThemeItems`. */
export const THEME_ITEMS = Symbol("themeItems");

/** The theme items that a class uses, by their names in files, with their defaults. */
export interface ThemeItems {
  readonly colors?: Readonly<Record<string, Color>>;
  readonly constants?: Readonly<Record<string, int>>;
  /** These default to the host's font size. A class with `font_size` also has the font `font`. */
  readonly fontSizes?: readonly string[];
  /** These have no default: the painter's style sheet gives the look. */
  readonly styles?: readonly string[];
  readonly icons?: readonly string[];
}

/** The theme methods of `Control`, which inherits them. */
export abstract class ThemedControl extends ControlConstants {
  get [THEME_ITEMS](): ThemeItems {
    return {};
  }

  /** A colour: its override, or that of the nearest theme that has it for this class or for `themeType`. */
  getThemeColor(name: StringName, themeType: StringName = ""): Color {
    return this.#find("colors", name, themeType) ?? FALLBACKS.colors;
  }

  /** Whether `getThemeColor` finds this colour. */
  hasThemeColor(name: StringName, themeType: StringName = ""): boolean {
    return this.#find("colors", name, themeType) !== undefined;
  }

  /** Replaces a colour, for this control alone. */
  addThemeColorOverride(name: StringName, value: Color): void {
    this.#override("colors", name, value);
  }

  /** Goes back to the theme's colour. */
  removeThemeColorOverride(name: StringName): void {
    this.set(overrideKeyOf("colors", name), null);
  }

  /** Whether a colour is overridden. */
  hasThemeColorOverride(name: StringName): boolean {
    return this.get(overrideKeyOf("colors", name)) !== null;
  }

  /** A constant: its override, or that of the nearest theme that has it for this class or for `themeType`. */
  getThemeConstant(name: StringName, themeType: StringName = ""): int {
    return this.#find("constants", name, themeType) ?? FALLBACKS.constants;
  }

  /** Whether `getThemeConstant` finds this constant. */
  hasThemeConstant(name: StringName, themeType: StringName = ""): boolean {
    return this.#find("constants", name, themeType) !== undefined;
  }

  /** Replaces a constant, for this control alone. */
  addThemeConstantOverride(name: StringName, value: int): void {
    this.#override("constants", name, value);
  }

  /** Goes back to the theme's constant. */
  removeThemeConstantOverride(name: StringName): void {
    this.set(overrideKeyOf("constants", name), null);
  }

  /** Whether a constant is overridden. */
  hasThemeConstantOverride(name: StringName): boolean {
    return this.get(overrideKeyOf("constants", name)) !== null;
  }

  /** A font: its override, or that of the nearest theme that has it for this class or for `themeType`. */
  getThemeFont(name: StringName, themeType: StringName = ""): Font {
    return this.#find("fonts", name, themeType) ?? this.getThemeDefaultFont();
  }

  /** Whether `getThemeFont` finds this font. */
  hasThemeFont(name: StringName, themeType: StringName = ""): boolean {
    return this.#find("fonts", name, themeType) !== undefined;
  }

  /** Replaces a font, for this control alone. */
  addThemeFontOverride(name: StringName, value: Font): void {
    this.#override("fonts", name, value);
  }

  /** Goes back to the theme's font. */
  removeThemeFontOverride(name: StringName): void {
    this.set(overrideKeyOf("fonts", name), null);
  }

  /** Whether a font is overridden. */
  hasThemeFontOverride(name: StringName): boolean {
    return this.get(overrideKeyOf("fonts", name)) !== null;
  }

  /** A font size: its override, or that of the nearest theme that has it for this class or for `themeType`. */
  getThemeFontSize(name: StringName, themeType: StringName = ""): int {
    return this.#find("font_sizes", name, themeType) ?? this.getThemeDefaultFontSize();
  }

  /** Whether `getThemeFontSize` finds this font size. */
  hasThemeFontSize(name: StringName, themeType: StringName = ""): boolean {
    return this.#find("font_sizes", name, themeType) !== undefined;
  }

  /** Replaces a font size, for this control alone. */
  addThemeFontSizeOverride(name: StringName, value: int): void {
    this.#override("font_sizes", name, value);
  }

  /** Goes back to the theme's font size. */
  removeThemeFontSizeOverride(name: StringName): void {
    this.set(overrideKeyOf("font_sizes", name), null);
  }

  /** Whether a font size is overridden. */
  hasThemeFontSizeOverride(name: StringName): boolean {
    return this.get(overrideKeyOf("font_sizes", name)) !== null;
  }

  /** An icon: its override, or that of the nearest theme that has it for this class or for `themeType`. */
  getThemeIcon(name: StringName, themeType: StringName = ""): Texture2D {
    // Among the editor's icons, one that is missing has to show, or its button would be invisible.
    return (
      this.#find("icons", name, themeType) ?? this.#find("icons", "FileBroken", themeType) ?? FALLBACKS.icons
    );
  }

  /** @deprecated Godot 3's name for `getThemeIcon`. */
  getIcon(name: StringName, themeType: StringName = ""): Texture2D {
    return this.getThemeIcon(name, themeType);
  }

  /** Whether `getThemeIcon` finds this icon. */
  hasThemeIcon(name: StringName, themeType: StringName = ""): boolean {
    return this.#find("icons", name, themeType) !== undefined;
  }

  /** Replaces an icon, for this control alone. */
  addThemeIconOverride(name: StringName, value: Texture2D): void {
    this.#override("icons", name, value);
  }

  /** Goes back to the theme's icon. */
  removeThemeIconOverride(name: StringName): void {
    this.set(overrideKeyOf("icons", name), null);
  }

  /** Whether an icon is overridden. */
  hasThemeIconOverride(name: StringName): boolean {
    return this.get(overrideKeyOf("icons", name)) !== null;
  }

  /** A style box: its override, or that of the nearest theme that has it for this class or for `themeType`. */
  getThemeStylebox(name: StringName, themeType: StringName = ""): StyleBox {
    return this.#find("styles", name, themeType) ?? FALLBACKS.styles;
  }

  /** Whether `getThemeStylebox` finds this style box. */
  hasThemeStylebox(name: StringName, themeType: StringName = ""): boolean {
    return this.#find("styles", name, themeType) !== undefined;
  }

  /** Replaces a style box, for this control alone. */
  addThemeStyleboxOverride(name: StringName, value: StyleBox): void {
    this.#override("styles", name, value);
  }

  /** Goes back to the theme's style box. */
  removeThemeStyleboxOverride(name: StringName): void {
    this.set(overrideKeyOf("styles", name), null);
  }

  /** Whether a style box is overridden. */
  hasThemeStyleboxOverride(name: StringName): boolean {
    return this.get(overrideKeyOf("styles", name)) !== null;
  }

  /** Holds back `themeChanged` and its notification until `endBulkThemeOverride`. */
  beginBulkThemeOverride(this: Control): void {
    inBulkOverride.add(this);
  }

  /** Tells of all the overrides since `beginBulkThemeOverride` at once. */
  endBulkThemeOverride(this: Control): void {
    if (inBulkOverride.delete(this)) tellThemeChanged(this);
  }

  /** The font of text that has no other: the nearest theme's default, or else the editor's. */
  getThemeDefaultFont(): Font {
    return themesOver(this).find((theme) => theme.hasDefaultFont())?.defaultFont ?? FALLBACKS.fonts;
  }

  /** The size of text that has no other: the nearest theme's default, the editor's own in a dock, or else 16. */
  getThemeDefaultFontSize(): int {
    return (
      themesOver(this).find((theme) => theme.hasDefaultFontSize())?.defaultFontSize ?? hostOf(this).fontSize
    );
  }

  #find<Kind extends ItemKind>(kind: Kind, name: string, type: string): ItemValues[Kind] | undefined {
    const themed = themedItemOf(this, kind, name, type);
    if (themed !== undefined) return themed;
    const { colors, constants } = isOwnType(this, type) || this.isClass(type) ? this[THEME_ITEMS] : NO_ITEMS;
    const defaults = kind === "colors" ? colors : kind === "constants" ? constants : undefined;
    const own = defaults && Object.hasOwn(defaults, name) ? (defaults[name] as ItemValues[Kind]) : undefined;
    // The editor's colours suit its light or dark theme, which a class's own do not.
    return own === undefined || kind === "colors" ? (editorItemOf(this, kind, name, type) ?? own) : own;
  }

  #override(kind: ItemKind, name: string, value: unknown): void {
    this.set(overrideKeyOf(kind, name), coerce(describeOverride(kind, name), value));
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    const { colors = {}, constants = {}, fontSizes = [], icons = [], styles = [] } = this[THEME_ITEMS];
    const names: [ItemKind, readonly string[]][] = [
      ["colors", Object.keys(colors)],
      ["constants", Object.keys(constants)],
      ["fonts", fontSizes.includes("font_size") ? ["font"] : []],
      ["font_sizes", fontSizes],
      ["icons", icons],
      ["styles", styles],
    ];
    const own = names.flatMap(([kind, items]) => items.map((name) => describeOverride(kind, name)));
    return [...super[DYNAMIC_PROPERTIES](), ...own];
  }
}

const NO_ITEMS: ThemeItems = {};

function describeOverride(kind: ItemKind, name: string): PropertyInfo {
  const description = "Replaces the theme's value, for this control alone.";
  return describeItem(kind, overrideKeyOf(kind, name), "Theme Overrides", {
    category: "Control",
    description,
  });
}

/** A colour that an override or a `Theme` gives a control. Where there is none, painters use the page's theme. */
export function colorOverrideOf(control: ThemedControl, name: string): Color | undefined {
  return themedItemOf(control, "colors", name);
}

/** A style box that an override or a `Theme` gives a control. */
export function styleOverrideOf(control: ThemedControl, name: string): StyleBox | undefined {
  return themedItemOf(control, "styles", name);
}

/** An icon that an override or a `Theme` gives a control. */
export function iconOverrideOf(control: ThemedControl, name: string): Texture2D | undefined {
  return themedItemOf(control, "icons", name);
}

/** The width of the longest of some lines, in a control's font. */
export function textWidthOf(
  control: ThemedControl,
  lines: string[],
  font = control.getThemeFont("font"),
  fontSize = control.getThemeFontSize("font_size"),
): number {
  const { metrics } = hostOf(control);
  return Math.ceil(lines.reduce((most, line) => Math.max(most, metrics.widthOf(line, fontSize, font)), 0));
}
