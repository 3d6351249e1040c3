import { describeProperty, type PropertyInfo } from "../../core/property-info";
import { Color, type int } from "../../variant";
import { Texture2D } from "../resources/texture";
import { Font } from "./font";
import { StyleBox, StyleBoxEmpty } from "./style-box";

/** What each kind of theme item holds, by the kind's name in files. */
export interface ItemValues {
  colors: Color;
  constants: int;
  fonts: Font;
  font_sizes: int;
  icons: Texture2D;
  styles: StyleBox;
}

export type ItemKind = keyof ItemValues;

const KINDS: Record<ItemKind, { type: string; range?: string; holds(value: unknown): boolean }> = {
  colors: { type: "Color", holds: (value) => value instanceof Color },
  constants: { type: "int", range: "-16384,16384", holds: (value) => typeof value === "number" },
  fonts: { type: "Font", holds: (value) => value instanceof Font },
  font_sizes: {
    type: "int",
    range: "1,256,1,or_greater,suffix:px",
    holds: (value) => typeof value === "number" && value > 0,
  },
  icons: { type: "Texture2D", holds: (value) => value instanceof Texture2D },
  styles: { type: "StyleBox", holds: (value) => value instanceof StyleBox },
};

/** What a script gets for an item that nothing has. */
export const FALLBACKS: Readonly<ItemValues> = {
  colors: new Color(),
  constants: 0,
  fonts: new Font(),
  font_sizes: 16,
  // New each time, since a script may change what it gets.
  get icons() {
    return new Texture2D();
  },
  get styles() {
    return new StyleBoxEmpty();
  },
};

/** Whether a part of a stored name is a kind of item. */
export function isItemKind(name: string): name is ItemKind {
  return Object.hasOwn(KINDS, name);
}

/** A stored value, if it can serve as an item of a kind. A file may hold anything. */
export function asItem<Kind extends ItemKind>(kind: Kind, value: unknown): ItemValues[Kind] | undefined {
  return KINDS[kind].holds(value) ? (value as ItemValues[Kind]) : undefined;
}

/** Describes the property that holds an item. */
export function describeItem(
  kind: ItemKind,
  key: string,
  group: string,
  rest?: Partial<PropertyInfo>,
): PropertyInfo {
  return describeProperty(key, KINDS[kind].type, { range: KINDS[kind].range, group }, rest);
}
