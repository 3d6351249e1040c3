import { Rect2, Vector2 } from "../../variant";
import { HORIZONTAL_ALIGNMENT_FILL } from "../gui/alignment";
import { breakLines, fontMetrics } from "../gui/text-metrics";
import type { TextRun } from "../resources/text-picture";
import { Font } from "../theme/font";

/** What decides where a 3D label's letters go. */
export interface TextSettings {
  readonly text: string;
  readonly uppercase: boolean;
  readonly font: Font | null;
  readonly fontSize: number;
  readonly lineSpacing: number;
  readonly autowrapMode: number;
  readonly width: number;
  readonly horizontalAlignment: number;
  readonly verticalAlignment: number;
}

/** Laid-out text, in pixels from the label's anchor, with Y down. */
export interface TextBlock {
  readonly box: Rect2;
  readonly runs: readonly TextRun[];
}

const DEFAULT_FONT = new Font();
/** For each alignment, the share of the text that lies left of the anchor, and the share above it. */
const LEFT_SHARES = [0, 0.5, 1, 0.5];
const TOP_SHARES = [0, 0.5, 1, 0];

/** Breaks a label's text into lines, and aligns each of them to the anchor. */
export function layOutText(settings: TextSettings): TextBlock {
  const { text, fontSize, lineSpacing, width, horizontalAlignment } = settings;
  if (!text || fontSize < 1) return { box: new Rect2(), runs: [] };
  const font = settings.font instanceof Font ? settings.font : DEFAULT_FONT;
  const widthOf = (part: string): number => fontMetrics().widthOf(part, fontSize, font);
  const lines = breakLines(
    settings.uppercase ? text.toUpperCase() : text,
    settings.autowrapMode,
    width > 0 ? width : Infinity,
    widthOf,
  );
  const [lineHeight, widths] = [font.getHeight(fontSize), lines.map(widthOf)];
  const step = lineHeight + lineSpacing;
  const top = -(lines.length * step - lineSpacing) * (TOP_SHARES[settings.verticalAlignment] ?? 0);
  const fullWidth = width > 0 ? width : widths.reduce((a, b) => Math.max(a, b));
  const blocks = lines.map((line, at): TextBlock => {
    // As in Godot, the last of several lines is not spread.
    const isSpread = horizontalAlignment === HORIZONTAL_ALIGNMENT_FILL && (at === 0 || at < lines.length - 1);
    const words = isSpread ? line.split(/(?<=\s)(?=\S)/) : [line];
    const slack = words.length > 1 ? Math.max(fullWidth - widths[at], 0) : 0;
    const size = new Vector2(widths[at] + slack, lineHeight);
    const corner = new Vector2(-size.x * (LEFT_SHARES[horizontalAlignment] ?? 0), top + at * step);
    let start = corner.add(new Vector2(0, font.getAscent(fontSize)));
    const runs = words.map((word) => {
      const run = { text: word, start, width: words.length > 1 ? widthOf(word) : widths[at] };
      start = start.withX(start.x + run.width + slack / Math.max(words.length - 1, 1));
      return run;
    });
    return { box: new Rect2(corner, size), runs };
  });
  return {
    box: blocks.map(({ box }) => box).reduce((a, b) => a.merge(b)),
    runs: blocks.flatMap(({ runs }) => runs),
  };
}
