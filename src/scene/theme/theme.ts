import { engineClass, property } from "../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { coerce, describeProperty, type PropertyInfo } from "../../core/property-info";
import { Resource } from "../../core/resource";
import type { Color, int, StringName } from "../../variant";
import type { Texture2D } from "../resources/texture";
import { passOnChanges } from "./following";
import type { Font } from "./font";
import { asItem, describeItem, FALLBACKS, isItemKind, type ItemKind, type ItemValues } from "./item-kinds";
import type { StyleBox } from "./style-box";

/** On a `Theme`: one of its items, or undefined. */
export const ITEM = Symbol("item");
/** On a `Theme`: the names of a type's items of one kind. */
export const ITEM_NAMES = Symbol("itemNames");

/** Colours, constants, fonts, icons and style boxes, by name and by the class or variation that they are for. */
@engineClass()
export class Theme extends Resource {
  /** The font of all text that has no other. */
  @property()
  accessor defaultFont: Font | null = null;

  /** The size of all text that has no other. Below 1 there is none. */
  @property({ range: "-1,256,1,or_greater,suffix:px" })
  accessor defaultFontSize: int = -1;

  /** Whether there is a `defaultFont`. */
  hasDefaultFont(): boolean {
    return !!this.defaultFont;
  }

  /** Whether there is a `defaultFontSize`. */
  hasDefaultFontSize(): boolean {
    return this.defaultFontSize > 0;
  }

  /** A type's colour, or else black. */
  getColor(name: StringName, themeType: StringName): Color {
    return this[ITEM]("colors", name, themeType) ?? FALLBACKS.colors;
  }

  /** Whether a type has a colour of this name. */
  hasColor(name: StringName, themeType: StringName): boolean {
    return this[ITEM]("colors", name, themeType) !== undefined;
  }

  /** Gives a type a colour. */
  setColor(name: StringName, themeType: StringName, value: Color): void {
    this.#store("colors", name, themeType, value);
  }

  /** Takes a colour from a type. */
  clearColor(name: StringName, themeType: StringName): void {
    this.set(`${themeType}/colors/${name}`, null);
  }

  /** The names of a type's colours. */
  getColorList(themeType: StringName): string[] {
    return this[ITEM_NAMES]("colors", themeType);
  }

  /** A type's constant, or else 0. */
  getConstant(name: StringName, themeType: StringName): int {
    return this[ITEM]("constants", name, themeType) ?? FALLBACKS.constants;
  }

  /** Whether a type has a constant of this name. */
  hasConstant(name: StringName, themeType: StringName): boolean {
    return this[ITEM]("constants", name, themeType) !== undefined;
  }

  /** Gives a type a constant. */
  setConstant(name: StringName, themeType: StringName, value: int): void {
    this.#store("constants", name, themeType, value);
  }

  /** Takes a constant from a type. */
  clearConstant(name: StringName, themeType: StringName): void {
    this.set(`${themeType}/constants/${name}`, null);
  }

  /** The names of a type's constants. */
  getConstantList(themeType: StringName): string[] {
    return this[ITEM_NAMES]("constants", themeType);
  }

  /** A type's font, or else the default font. */
  getFont(name: StringName, themeType: StringName): Font {
    return this[ITEM]("fonts", name, themeType) ?? this.defaultFont ?? FALLBACKS.fonts;
  }

  /** Whether a type has a font of this name. */
  hasFont(name: StringName, themeType: StringName): boolean {
    return this[ITEM]("fonts", name, themeType) !== undefined;
  }

  /** Gives a type a font. */
  setFont(name: StringName, themeType: StringName, value: Font): void {
    this.#store("fonts", name, themeType, value);
  }

  /** Takes a font from a type. */
  clearFont(name: StringName, themeType: StringName): void {
    this.set(`${themeType}/fonts/${name}`, null);
  }

  /** The names of a type's fonts. */
  getFontList(themeType: StringName): string[] {
    return this[ITEM_NAMES]("fonts", themeType);
  }

  /** A type's font size, or else the default size. */
  getFontSize(name: StringName, themeType: StringName): int {
    return (
      this[ITEM]("font_sizes", name, themeType) ??
      asItem("font_sizes", this.defaultFontSize) ??
      FALLBACKS.font_sizes
    );
  }

  /** Whether a type has a font size of this name. */
  hasFontSize(name: StringName, themeType: StringName): boolean {
    return this[ITEM]("font_sizes", name, themeType) !== undefined;
  }

  /** Gives a type a font size. */
  setFontSize(name: StringName, themeType: StringName, value: int): void {
    this.#store("font_sizes", name, themeType, value);
  }

  /** Takes a font size from a type. */
  clearFontSize(name: StringName, themeType: StringName): void {
    this.set(`${themeType}/font_sizes/${name}`, null);
  }

  /** The names of a type's font sizes. */
  getFontSizeList(themeType: StringName): string[] {
    return this[ITEM_NAMES]("font_sizes", themeType);
  }

  /** A type's icon, or else an empty picture. */
  getIcon(name: StringName, themeType: StringName): Texture2D {
    return this[ITEM]("icons", name, themeType) ?? FALLBACKS.icons;
  }

  /** Whether a type has an icon of this name. */
  hasIcon(name: StringName, themeType: StringName): boolean {
    return this[ITEM]("icons", name, themeType) !== undefined;
  }

  /** Gives a type an icon. */
  setIcon(name: StringName, themeType: StringName, value: Texture2D): void {
    this.#store("icons", name, themeType, value);
  }

  /** Takes an icon from a type. */
  clearIcon(name: StringName, themeType: StringName): void {
    this.set(`${themeType}/icons/${name}`, null);
  }

  /** The names of a type's icons. */
  getIconList(themeType: StringName): string[] {
    return this[ITEM_NAMES]("icons", themeType);
  }

  /** A type's style box, or else an empty one. */
  getStylebox(name: StringName, themeType: StringName): StyleBox {
    return this[ITEM]("styles", name, themeType) ?? FALLBACKS.styles;
  }

  /** Whether a type has a style box of this name. */
  hasStylebox(name: StringName, themeType: StringName): boolean {
    return this[ITEM]("styles", name, themeType) !== undefined;
  }

  /** Gives a type a style box. */
  setStylebox(name: StringName, themeType: StringName, value: StyleBox): void {
    this.#store("styles", name, themeType, value);
  }

  /** Takes a style box from a type. */
  clearStylebox(name: StringName, themeType: StringName): void {
    this.set(`${themeType}/styles/${name}`, null);
  }

  /** The names of a type's style boxes. */
  getStyleboxList(themeType: StringName): string[] {
    return this[ITEM_NAMES]("styles", themeType);
  }

  /** The names of all types that have an item, or are a variation. */
  getTypeList(): string[] {
    return [...new Set(this.#keys().map(([type]) => type))];
  }

  /** Makes a type a variation of another, whose items it has unless it has its own. */
  setTypeVariation(themeType: StringName, baseType: StringName): void {
    this.set(`${themeType}/base_type`, baseType || null);
  }

  /** Makes a variation an ordinary type again. */
  clearTypeVariation(themeType: StringName): void {
    this.setTypeVariation(themeType, "");
  }

  /** The type that a variation is of, or nothing. */
  getTypeVariationBase(themeType: StringName): StringName {
    return String(this.get(`${themeType}/base_type`) ?? "");
  }

  /** Whether one type is a variation of another. */
  isTypeVariation(themeType: StringName, baseType: StringName): boolean {
    return !!baseType && this.getTypeVariationBase(themeType) === baseType;
  }

  /** Takes all that another theme has, in place of its own items of the same names. */
  mergeWith(other: Theme): void {
    for (const key of other.#keys().map((parts) => parts.join("/"))) this.set(key, other.get(key));
    if (other.hasDefaultFont()) this.defaultFont = other.defaultFont;
    if (other.hasDefaultFontSize()) this.defaultFontSize = other.defaultFontSize;
  }

  /** Removes every item and variation. */
  clear(): void {
    for (const parts of this.#keys()) writeExtra(this, parts.join("/"), undefined);
  }

  [ITEM]<Kind extends ItemKind>(kind: Kind, name: string, type: string): ItemValues[Kind] | undefined {
    return asItem(kind, this[STATE].extras?.get(`${type}/${kind}/${name}`));
  }

  [ITEM_NAMES](kind: ItemKind, type: string): string[] {
    return this.#keys().flatMap((parts) => (parts[0] === type && parts[1] === kind ? [parts[2]] : []));
  }

  [PROPERTY_CHANGED](name: string): void {
    if (name === "default_font" || name.includes("/")) passOnChanges(this, name);
    super[PROPERTY_CHANGED](name);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return this.#keys().map((parts) => {
      const [[group, kind], key] = [parts, parts.join("/")];
      return isItemKind(kind)
        ? describeItem(kind, key, group, { category: "Theme" })
        : describeProperty(key, "StringName", { group }, { category: "Theme" });
    });
  }

  /** The stored names, as type, kind and item, or as type and `base_type`. */
  #keys(): string[][] {
    return [...(this[STATE].extras?.keys() ?? [])]
      .map((key) => key.split("/"))
      .filter(([, kind, name]) => (name ? isItemKind(kind) : kind === "base_type"));
  }

  #store(kind: ItemKind, name: string, type: string, value: unknown): void {
    const key = `${type}/${kind}/${name}`;
    if (!/^\w*\/\w+\/\w+$/.test(key))
      throw new Error(
        `"${name}" of "${type}" cannot name a theme item. Use letters, digits and underscores.`,
      );
    this.set(key, coerce(describeItem(kind, key, type), value));
  }
}
