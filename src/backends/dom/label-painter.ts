import { type Label, VERTICAL_ALIGNMENT_FILL } from "../../scene/gui";
import { linesOf } from "../../scene/gui/label";
import { createElement, cssColorOf, type Painting, setText } from "./painter";

const TEXT_ALIGN = ["left", "center", "right", "justify"];
const JUSTIFY = ["flex-start", "center", "flex-end"];

/** Paints a label with the line breaks that layout chose, so that the text always fits its rect. */
export function paintLabel(label: Label): Painting {
  const element = createElement("div", "pz-control-label");
  const text = element.appendChild(document.createElement("span"));
  const update = (): void => {
    const [lines, height] = [linesOf(label), label.getLineHeight()];
    let spacing = label.getThemeConstant("line_spacing");
    if (label.verticalAlignment === VERTICAL_ALIGNMENT_FILL && lines.length > 1) {
      spacing = Math.max(spacing, (label.size.y - lines.length * height) / (lines.length - 1));
    }
    setText(text, lines.join("\n"));
    Object.assign(element.style, {
      color: cssColorOf(label, "font_color"),
      fontSize: `${label.getThemeFontSize("font_size")}px`,
      justifyContent: JUSTIFY[label.verticalAlignment] ?? "",
      overflow: label.clipText ? "clip" : "",
    });
    // CSS puts half the spacing around every line; Godot puts it only between them.
    Object.assign(text.style, {
      lineHeight: `${height + spacing}px`,
      marginBlock: `${-spacing / 2}px`,
      textAlignLast: TEXT_ALIGN[label.horizontalAlignment] ?? "",
    });
  };
  return { element, update };
}
