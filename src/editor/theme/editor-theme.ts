import { derive } from "../../core/changes";
import { isKnownClass, lineageOf } from "../../core/class-lineage";
import { ENGINE_CLASSES } from "../../core/declare";
import type { Dispose } from "../../core/listeners";
import { UNSAVED } from "../../core/resource";
import { CompressedTexture2D, IMAGE, type Texture2D } from "../../scene/resources/texture";
import { FontVariation, StyleBoxFlat, SystemFont, Theme } from "../../scene/theme";
import type { ItemKind, ItemValues } from "../../scene/theme/item-kinds";
import { ITEM, ITEM_NAMES } from "../../scene/theme/theme";
import { editorThemeChanges, setEditorLook } from "../../scene/theme/theme-lookup";
import { Color, type StringName } from "../../variant";
import type { Editor } from "../editor";
import { ACTION_ICON_NAMES } from "./action-icons";
import { DARK_PALETTE, EDITOR_COLORS, ICON_TINTS, type Token } from "./palette";

/** What the page supplies to the editor's theme. */
export interface Appearance {
  /** A colour as `#rrggbb`. */
  colorOf(token: Token): string;
  /** The SVG shapes, on a grid of 24, of the first of some icon names that has any. */
  glyphOf(names: readonly string[]): string;
}

/** On the editor's theme: takes the colours and glyphs of an `Appearance`. */
export const SET_APPEARANCE = Symbol("setAppearance");

const ICONS = "EditorIcons";
const ICON_SIZE = 16;
const ACTIONS = new Set<string>(ACTION_ICON_NAMES);
const HEADLESS: Appearance = {
  colorOf: (token) => DARK_PALETTE[token],
  glyphOf: () => '<circle cx="12" cy="12" r="10"/>',
};
const FONT_SIZES = { main: 13, bold: 13, title: 15, source: 13, output_source: 12, doc: 13 };
const HEADER_SIZES = { HeaderSmall: 13, HeaderMedium: 15, HeaderLarge: 17 };
const BACKGROUNDS: [name: string, type: string, token: Token][] = [
  ["Background", "EditorStyles", "bg"],
  ["Content", "EditorStyles", "panel"],
  ["panel", "Panel", "field"],
  ["panel", "Tree", "field"],
  ["panel", "ItemList", "field"],
];

/** The editor's colours, fonts and icons under Godot's names. An icon is made when it is first asked for. */
export class EditorTheme extends Theme {
  readonly #icons = new Map<string, Texture2D>();
  #appearance = HEADLESS;

  constructor() {
    super();
    derive(() => {
      const bold = Object.assign(new FontVariation(), { variationEmbolden: 0.7 });
      const code = Object.assign(new SystemFont(), {
        fontNames: ["ui-monospace", "Menlo", "Consolas", "monospace"],
      });
      for (const [name, size] of Object.entries(FONT_SIZES)) {
        const isBold = name === "bold" || name === "title";
        this.setFont(
          name,
          "EditorFonts",
          name.endsWith("source") ? code : isBold ? bold : new FontVariation(),
        );
        this.setFontSize(`${name}_size`, "EditorFonts", size);
      }
      for (const [variation, size] of Object.entries(HEADER_SIZES)) {
        this.setFont("font", variation, bold);
        this.setFontSize("font_size", variation, size);
      }
      for (const [name, type] of BACKGROUNDS) this.setStylebox(name, type, new StyleBoxFlat());
      this.setConstant("class_icon_size", "Editor", ICON_SIZE);
    });
    this[SET_APPEARANCE](HEADLESS);
  }

  /** An icon. One of the editor's that it lacks is a question mark. */
  getIcon(name: StringName, themeType: StringName): Texture2D {
    return super.getIcon(this.hasIcon(name, themeType) ? name : "FileBroken", themeType);
  }

  [SET_APPEARANCE](appearance: Appearance): void {
    this.#appearance = appearance;
    const colorOf = (token: Token): Color => Color.html(appearance.colorOf(token));
    derive(() => {
      for (const [token, names] of Object.entries(EDITOR_COLORS))
        for (const name of names.split(" ")) this.setColor(name, "Editor", colorOf(token as Token));
      this.setColor("font_color", "Control", colorOf("text"));
      this.setConstant("dark_theme", "Editor", Number(colorOf("panel").getLuminance() < 0.5));
      for (const [name, type, token] of BACKGROUNDS)
        this.getStylebox(name, type).set("bg_color", colorOf(token));
      for (const [name, icon] of this.#icons) this.#paint(icon, name);
      editorThemeChanges.notify();
    });
  }

  [ITEM]<Kind extends ItemKind>(kind: Kind, name: string, type: string): ItemValues[Kind] | undefined {
    const stored = super[ITEM](kind, name, type);
    if (stored !== undefined || kind !== "icons" || type !== ICONS) return stored;
    if (!this.#icons.has(name) && (ACTIONS.has(name) || isKnownClass(name)))
      this.#icons.set(name, this.#paint(Object.assign(new CompressedTexture2D(), { [UNSAVED]: true }), name));
    return this.#icons.get(name) as ItemValues[Kind] | undefined;
  }

  [ITEM_NAMES](kind: ItemKind, type: string): string[] {
    const made = kind === "icons" && type === ICONS ? [...ACTIONS, ...ENGINE_CLASSES.keys()] : [];
    return [...new Set([...made, ...super[ITEM_NAMES](kind, type)])];
  }

  #paint(icon: Texture2D, name: string): Texture2D {
    const names = lineageOf(name);
    const color = this.#appearance.colorOf(names.map((it) => ICON_TINTS.get(it)).find(Boolean) ?? "text");
    const size = `width="${ICON_SIZE}" height="${ICON_SIZE}" viewBox="0 0 24 24"`;
    const pen = `fill="none" color="${color}" stroke="${color}" stroke-width="1.75" stroke-linecap="round" stroke-linejoin="round"`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${pen}>${this.#appearance.glyphOf(names)}</svg>`;
    icon[IMAGE] = {
      bytes: new TextEncoder().encode(svg),
      mimeType: "image/svg+xml",
      width: ICON_SIZE,
      height: ICON_SIZE,
    };
    icon.emitChanged();
    return icon;
  }
}

/** Has every control's theme lookups end in the editor's theme, until the result is called. */
export function installEditorTheme({ theme, scenes }: Editor): Dispose {
  return setEditorLook({
    theme,
    covers: (node) => node.isInsideTree() && !scenes.all.some(({ holder }) => holder.isAncestorOf(node)),
  });
}
