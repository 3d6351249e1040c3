import { emit } from "../../../core/connections";
import { TextServer } from "../../../scene/gui";
import type { RichTextLabel } from "../../../scene/gui/long-text";
import { ShownTextures } from "../../../scene/gui/shown-textures";
import { styleMarginsOf } from "../../../scene/gui/style-margins";
import { setPaintedSize } from "../../../scene/gui/text/content-size";
import type { Link, Paragraph } from "../../../scene/gui/text/rich-document";
import { DOCUMENT } from "../../../scene/gui/text/rich-text-builder";
import { VIEW } from "../../../scene/gui/text/rich-text-label";
import { lineHeightOf } from "../../../scene/gui/text-metrics";
import { Vector2 } from "../../../variant";
import { imageUrlOf } from "../../image-url";
import { createElement, type Painting, setAttribute } from "../painter";
import { applyStyleBox } from "../style-box";
import { applyColors, applyFont, cssPadding, spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";
import { createParagraph, type RichParts, TEXT_ALIGN } from "./rich-paragraph";
import "./text.css";

const SIZES = ["bold_font_size", "italics_font_size", "mono_font_size"];

/** Paints rich text as elements and text nodes. Of text that only grows, just the new part is built. */
export function paintRichTextLabel(label: RichTextLabel): Painting {
  const element = createElement("div", "pz-control-rich");
  const page = element.appendChild(document.createElement("div"));
  const parts: RichParts = { links: new WeakMap(), pictures: new Map() };
  const textures = new ShownTextures(label);
  const listeners = new AbortController();
  let built = { paragraphs: [] as Paragraph[], count: 0, lastRuns: 0, look: "" };
  let isAtEnd = true;
  let followedTop = 0;
  listenToLinks(label, page, parts, listeners.signal);
  const noteSelection = (): void => {
    const selection = getSelection();
    if (!label[VIEW].wantsSelected)
      label[VIEW].selectedText = selection && page.contains(selection.anchorNode) ? String(selection) : "";
  };
  document.addEventListener("selectionchange", noteSelection, { signal: listeners.signal });

  const build = (): void => {
    const { paragraphs } = label[DOCUMENT];
    const look = String([
      label.tabSize,
      label.getThemeConstant("line_separation"),
      SIZES.map((size) => label.getThemeFontSize(size)),
    ]);
    const hasOnlyGrown = paragraphs === built.paragraphs && look === built.look;
    const kept = hasOnlyGrown
      ? built.count - Number(paragraphs[built.count - 1].runs.length !== built.lastRuns)
      : 0;
    if (kept === paragraphs.length) return;
    if (!kept) page.replaceChildren();
    else if (kept < built.count) page.lastChild!.remove();
    for (const paragraph of paragraphs.slice(kept)) page.append(createParagraph(label, paragraph, parts));
    built = { paragraphs, count: paragraphs.length, lastRuns: paragraphs.at(-1)!.runs.length, look };
    for (const image of parts.pictures.keys()) if (!page.contains(image)) parts.pictures.delete(image);
    textures.show([...new Set([...parts.pictures.values()].map(({ source }) => source))]);
  };

  const showPictures = (): void => {
    for (const [image, { source, width, height }] of parts.pictures) {
      const natural = source.getSize().max(1);
      const scale = width ? width / natural.x : height ? height / natural.y : 1;
      setAttribute(image, "src", imageUrlOf(source));
      Object.assign(image, { width: width || natural.x * scale, height: height || natural.y * scale });
    }
  };

  const followWishes = (): void => {
    const view = label[VIEW];
    const selection = getSelection();
    if (view.wantsSelected === "all") selection?.selectAllChildren(page);
    else if (view.wantsSelected && selection && page.contains(selection.anchorNode))
      selection.removeAllRanges();
    if (view.wantsParagraph !== undefined) {
      const paragraph = page.children[
        Math.max(0, Math.min(view.wantsParagraph, built.count - 1))
      ] as HTMLElement;
      element.scrollTop = paragraph.offsetTop + (view.wantsLine ?? 0) * parseFloat(element.style.lineHeight);
    } else if (label.scrollFollowing && isAtEnd) {
      element.scrollTop = element.scrollHeight;
      followedTop = element.scrollTop;
    }
    view.wantsSelected = view.wantsParagraph = undefined;
  };

  const update = (): void => {
    if (label.scrollFollowing && element.checkVisibility()) {
      const { scrollTop, scrollHeight, clientHeight } = element;
      isAtEnd = (isAtEnd && scrollTop >= followedTop) || scrollHeight - clientHeight - scrollTop < 2;
    }
    applyStyleBox(element, label, "normal");
    applyFont(element, label, "normal_font", "normal_font_size");
    applyColors(element, label, ["default_color", "selection_color"]);
    const lineHeight = lineHeightOf(label.getThemeFontSize("normal_font_size"));
    Object.assign(element.style, {
      padding: cssPadding(styleMarginsOf(label, "normal", Vector2.ZERO)),
      lineHeight: `${lineHeight + label.getThemeConstant("line_separation")}px`,
      textAlign: TEXT_ALIGN[label.horizontalAlignment] ?? "",
      justifyContent: ["", "safe center", "safe end"][label.verticalAlignment] ?? "",
      overflowY: label.scrollActive && !label.fitContent ? "auto" : "hidden",
      userSelect: label.selectionEnabled ? "text" : "none",
      tabSize: label.tabSize,
    });
    page.dataset.wrap = ["off", "anywhere", "word"][label.autowrapMode] ?? "smart";
    element.classList.toggle("pz-control-rich-links", label.metaUnderlined);
    element.classList.toggle("pz-control-rich-hints", label.hintUnderlined);
    build();
    showPictures();
    if (!element.checkVisibility()) return;
    const width =
      label.autowrapMode === TextServer.AUTOWRAP_OFF
        ? Math.ceil(parseFloat(getComputedStyle(page).width))
        : 0;
    setPaintedSize(label, new Vector2(width, page.offsetHeight));
    followWishes();
  };

  return {
    element,
    update,
    dispose() {
      listeners.abort();
      textures.show([]);
      setPaintedSize(label, undefined);
    },
  };
}

function listenToLinks(
  label: RichTextLabel,
  page: HTMLElement,
  { links }: RichParts,
  signal: AbortSignal,
): void {
  const linkAt = (target: EventTarget | null): Link | undefined => {
    const element = target instanceof Element ? target.closest(".pz-control-rich-link") : null;
    return element ? links.get(element) : undefined;
  };
  const follow = (event: Event): void => {
    const link = linkAt(event.target);
    if (!link) return;
    event.preventDefault();
    const name = (event.target as Element).textContent || spokenNameOf(label);
    runUserAction(name, () => emit(label, "meta_clicked", link.meta));
  };
  let hovered: Link | undefined;
  const hover = (link: Link | undefined): void => {
    const before = hovered;
    if (link === before) return;
    hovered = link;
    if (before) emit(label, "meta_hover_ended", before.meta);
    if (link) emit(label, "meta_hover_started", link.meta);
  };
  page.addEventListener("click", follow, { signal });
  page.addEventListener("keydown", (event) => event.key === "Enter" && follow(event), { signal });
  page.addEventListener("pointerover", ({ target }) => hover(linkAt(target)), { signal });
  page.addEventListener("pointerleave", () => hover(undefined), { signal });
}
