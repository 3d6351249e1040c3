import { load } from "../../../project/load";
import type { RichTextLabel } from "../../../scene/gui/long-text";
import type { Link, Paragraph, Picture, TextStyle } from "../../../scene/gui/text/rich-document";
import { lineHeightOf } from "../../../scene/gui/text-metrics";
import { Texture2D } from "../../../scene/resources/texture";
import { themedItemOf } from "../../../scene/theme/theme-lookup";
import { cssFontOf } from "../page-metrics";
import { createElement } from "../painter";
import { cssColor } from "../style-box";

/** The CSS for each `HORIZONTAL_ALIGNMENT_*`. */
export const TEXT_ALIGN = ["left", "center", "right", "justify"];
const NUMBERINGS: Record<string, string | undefined> = {
  a: "lower-alpha",
  A: "upper-alpha",
  i: "lower-roman",
  I: "upper-roman",
};

/** What the elements of rich text stand for. */
export interface RichParts {
  readonly links: WeakMap<Element, Link>;
  readonly pictures: Map<HTMLImageElement, Picture & { source: Texture2D }>;
}

/** The element of one paragraph. Its pictures get their addresses later, through `parts`. */
export function createParagraph(
  label: RichTextLabel,
  { runs, ordinal }: Paragraph,
  parts: RichParts,
): HTMLElement {
  const element = document.createElement("div");
  const { alignment = -1, indent = 0, list } = runs[0]?.style ?? {};
  element.style.textAlign = TEXT_ALIGN[alignment] ?? "";
  if (indent) element.style.marginLeft = `${indent * Math.max(label.tabSize, list ? 4 : 0) * 0.4}em`;
  if (list) {
    Object.assign(element.style, {
      display: "list-item",
      listStyleType: list.isOrdered
        ? (NUMBERINGS[list.marker] ?? "decimal")
        : `"${CSS.escape(list.marker)}  "`,
      counterSet: `list-item ${ordinal}`,
    });
  }
  let link: { of: Link; element: HTMLElement } | undefined;
  for (const { content, style } of runs) {
    if (style.link !== link?.of)
      link = style.link && { of: style.link, element: createLink(style.link, element, parts) };
    const run =
      typeof content === "string" ? createText(label, content, style) : createPicture(content, parts);
    if (style.hint) run.title = style.hint;
    (link?.element ?? element).append(run);
  }
  if (!runs.length) element.append(document.createElement("br"));
  return element;
}

/** It has no address: what a link does is for the script to say. */
function createLink(link: Link, paragraph: HTMLElement, { links }: RichParts): HTMLElement {
  const element = Object.assign(createElement("span", "pz-control-rich-link"), { role: "link", tabIndex: 0 });
  links.set(element, link);
  return paragraph.appendChild(element);
}

function createText(label: RichTextLabel, text: string, style: TextStyle): HTMLElement {
  const element = document.createElement(
    style.mono ? "code" : style.bold ? "b" : style.italic ? "i" : "span",
  );
  const face = style.mono ? "mono" : style.bold ? "bold" : style.italic ? "italics" : undefined;
  const font = face && themedItemOf(label, "fonts", `${face}_font`);
  const size = style.fontSize ?? (face && themedItemOf(label, "font_sizes", `${face}_font_size`));
  element.textContent = text;
  if (font) Object.assign(element.style, cssFontOf(font));
  if (style.bold) element.style.fontWeight ||= "bold";
  if (style.italic) element.style.fontStyle = "italic";
  if (style.color) element.style.color = cssColor(style.color);
  if (style.bgcolor) element.style.backgroundColor = cssColor(style.bgcolor);
  element.style.textDecorationLine =
    `${style.underline ? "underline" : ""} ${style.strikethrough ? "line-through" : ""}`.trim();
  if (size) {
    element.style.fontSize = `${size}px`;
    element.style.lineHeight = `${lineHeightOf(size) + label.getThemeConstant("line_separation")}px`;
  }
  return element;
}

function createPicture(picture: Picture, { pictures }: RichParts): HTMLElement {
  const source = typeof picture.source === "string" ? textureAt(picture.source) : picture.source;
  if (!(source instanceof Texture2D)) {
    const missing = createElement("span", "pz-control-rich-missing");
    missing.textContent =
      typeof picture.source === "string" ? `[no image at ${picture.source}]` : "[no image]";
    return missing;
  }
  const image = Object.assign(document.createElement("img"), { alt: "", draggable: false });
  pictures.set(image, { ...picture, source });
  return image;
}

/** Only the project's own files: text must not make the editor call a server, nor load a script. */
function textureAt(path: string): unknown {
  if (!/^uid:\/\/|^res:\/\/.*\.(png|jpe?g|webp|svg|tres)$/i.test(path)) return undefined;
  try {
    return load(path);
  } catch {
    return undefined;
  }
}
