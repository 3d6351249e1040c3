import { lineageOf } from "../../core/class-lineage";
import { type Dispose, Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { NODE } from "../../core/node-state";
import { STATE } from "../../core/object-state";
import { membersOf } from "../../core/user-code";
import { asItem, type ItemKind, type ItemValues } from "./item-kinds";
import { ITEM, Theme } from "./theme";

/** What the file spelling of every theme override starts with. */
export const THEME_OVERRIDE = "theme_override_";

/** Tells whatever shows controls that the editor went from dark to light, or back. */
export const editorThemeChanges = new Listeners<[]>();

/** The theme that scripts' lookups reach last. Painters have the page's style sheets in its place. */
interface EditorLook {
  readonly theme: Theme;
  /** Whether a node is part of the editor, as opposed to a scene that is being edited. */
  covers(node: Node): boolean;
}

let editorLook: EditorLook | undefined;

/** Sets the editor's theme, until the result is called. */
export function setEditorLook(look: EditorLook): Dispose {
  editorLook = look;
  return () => void (editorLook === look && (editorLook = undefined));
}

/** The name that an override is stored under. */
export function overrideKeyOf(kind: ItemKind, name: string): string {
  return `${THEME_OVERRIDE}${kind}/${name}`;
}

/** The themes of a node and of the controls and windows above it, nearest first. */
export function themesOver(node: Node): Theme[] {
  const themes: Theme[] = [];
  for (let at: Node | null = node; at; at = at[NODE].parent) {
    const { theme } = membersOf(at);
    if (theme instanceof Theme) themes.push(theme);
  }
  return themes;
}

/** Whether a lookup's type means the node itself. */
export function isOwnType(node: Node, type: string): boolean {
  return !type || type === node.getClass() || type === variationOf(node);
}

/** The item that an override, or else the nearest theme that has it, gives a node. */
export function themedItemOf<Kind extends ItemKind>(
  node: Node,
  kind: Kind,
  name: string,
  type = "",
): ItemValues[Kind] | undefined {
  const override = asItem(kind, node[STATE].extras?.get(overrideKeyOf(kind, name)));
  if (override !== undefined && isOwnType(node, type)) return override;
  return firstItem(themesOver(node), node, kind, name, type);
}

/** The item that the editor's theme has for a node, or for a type such as `EditorIcons`. */
export function editorItemOf<Kind extends ItemKind>(
  node: Node,
  kind: Kind,
  name: string,
  type: string,
): ItemValues[Kind] | undefined {
  const item = editorLook && firstItem([editorLook.theme], node, kind, name, type);
  return item !== undefined && (type || editorLook!.covers(node)) ? item : undefined;
}

function firstItem<Kind extends ItemKind>(
  themes: Theme[],
  node: Node,
  kind: Kind,
  name: string,
  type: string,
) {
  if (!themes.length) return undefined;
  const types = isOwnType(node, type)
    ? [...withBases(variationOf(node), themes), ...lineageOf(node.getClass())]
    : withBases(type, themes).flatMap(lineageOf);
  for (const theme of themes) {
    for (const candidate of types) {
      const item = theme[ITEM](kind, name, candidate);
      if (item !== undefined) return item;
    }
  }
  return undefined;
}

function variationOf(node: Node): string {
  const { themeTypeVariation } = membersOf(node);
  return typeof themeTypeVariation === "string" ? themeTypeVariation : "";
}

/** A type, then the type that it is a variation of, and so on. */
function withBases(type: string, themes: Theme[]): string[] {
  const types: string[] = [];
  for (let at: string | undefined = type; at && !types.includes(at);) {
    const variation: string = at;
    types.push(variation);
    at = themes.map((theme) => theme.getTypeVariationBase(variation)).find(Boolean);
  }
  return types;
}
