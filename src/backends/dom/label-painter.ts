import { type Label, VERTICAL_ALIGNMENT_FILL } from "../../scene/gui";
import { shownLinesOf, textStyleOf } from "../../scene/gui/label";
import { LabelSettings } from "../../scene/theme";
import { Vector2 } from "../../variant";
import { cssFontOf } from "./page-metrics";
import { createElement, cssColorOf, type Painting, setText } from "./painter";
import { applyStyleBox, cssColor } from "./style-box";

const TEXT_ALIGN = ["left", "center", "right", "justify"];
export const FIRST_ELLIPSIS = 3;
const JUSTIFY = ["flex-start", "center", "flex-end"];

/** Paints a label with the line breaks that layout chose, so that the text always fits its rect. */
export function paintLabel(label: Label): Painting {
  const element = createElement("div", "pz-control-label");
  const text = element.appendChild(document.createElement("span"));
  const update = (): void => {
    const [lines, height] = [shownLinesOf(label), label.getLineHeight()];
    const style = textStyleOf(label);
    const box = applyStyleBox(element, label, "normal");
    let { spacing } = style;
    if (label.verticalAlignment === VERTICAL_ALIGNMENT_FILL && lines.length > 1) {
      spacing = Math.max(spacing, (label.size.y - lines.length * height) / (lines.length - 1));
    }
    setText(text, lines.join("\n"));
    Object.assign(element.style, {
      ...inkOf(label),
      ...cssFontOf(style.font),
      fontSize: `${style.fontSize}px`,
      padding: box ? [1, 2, 3, 0].map((side) => `${box.getMargin(side)}px`).join(" ") : "",
      justifyContent: JUSTIFY[label.verticalAlignment] ?? "",
      overflow: label.clipText ? "clip" : "",
    });
    // CSS puts half the spacing around every line; Godot puts it only between them.
    Object.assign(text.style, {
      lineHeight: `${height + spacing}px`,
      marginBlock: `${-spacing / 2}px`,
      overflowX: label.textOverrunBehavior ? "clip" : "",
      textOverflow: label.textOverrunBehavior >= FIRST_ELLIPSIS ? "ellipsis" : "",
      textAlignLast: TEXT_ALIGN[label.horizontalAlignment] ?? "",
    });
  };
  return { element, update };
}

/** The colours of a label's text, its shadow and its outline. */
function inkOf(label: Label): Partial<CSSStyleDeclaration> {
  const settings = label.labelSettings instanceof LabelSettings ? label.labelSettings : undefined;
  const shadow = settings?.shadowColor ?? label.getThemeColor("font_shadow_color");
  const { x, y } =
    settings?.shadowOffset ??
    new Vector2(label.getThemeConstant("shadow_offset_x"), label.getThemeConstant("shadow_offset_y"));
  const outline = settings?.outlineColor ?? label.getThemeColor("font_outline_color");
  const outlineSize = settings?.outlineSize ?? label.getThemeConstant("outline_size");
  return {
    color: settings ? cssColor(settings.fontColor) : cssColorOf(label, "font_color"),
    textShadow: shadow.a > 0 ? `${x}px ${y}px ${cssColor(shadow)}` : "",
    webkitTextStroke: outlineSize > 0 ? `${outlineSize / 2}px ${cssColor(outline)}` : "",
  };
}
