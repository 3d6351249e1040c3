import type { Node } from "../../core/node";
import { Texture2D } from "../../scene/resources/texture";
import { type StyleBox, StyleBoxFlat, StyleBoxLine, StyleBoxTexture } from "../../scene/theme";
import { themedItemOf } from "../../scene/theme/theme-lookup";
import type { Color } from "../../variant";
import { imageUrlOf } from "../image-url";

const UNSTYLED = { background: "", borderColor: "", borderImage: "", borderRadius: "", boxShadow: "" };
const BARE = {
  background: "none",
  borderColor: "transparent",
  borderImage: "none",
  borderRadius: "0",
  boxShadow: "none",
};
/** The way out of a box at each `SIDE_*`. */
const OUTWARDS = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];
/** `SIDE_*` in the order that CSS lists sides in. */
const CSS_SIDES = [1, 2, 3, 0];

const styled = new WeakSet<HTMLElement>();

/** A colour in CSS. */
export function cssColor(color: Color): string {
  return `#${color.toHtml()}`;
}

/**
 * Gives an element the look of a control's style box, and returns that. Where no override or theme has the
 * item, the look is left to the style sheet. Sizes and padding are never touched: they are layout's.
 */
export function applyStyleBox(element: HTMLElement, control: Node, itemName: string): StyleBox | undefined {
  const box = themedItemOf(control, "styles", itemName);
  paintStyleBox(element, box);
  return box;
}

/** As `applyStyleBox`, with the style box itself. */
export function paintStyleBox(element: HTMLElement, box: StyleBox | undefined): void {
  if (box) {
    styled.add(element);
    Object.assign(element.style, { ...BARE, ...lookOf(box) });
  } else if (styled.delete(element)) Object.assign(element.style, UNSTYLED);
}

function lookOf(box: StyleBox): Partial<typeof BARE> {
  if (box instanceof StyleBoxFlat) return flatLookOf(box);
  if (box instanceof StyleBoxLine) {
    const size = box.vertical ? `${box.thickness}px 100%` : `100% ${box.thickness}px`;
    return { background: `linear-gradient(${cssColor(box.color)} 0 0) center / ${size} no-repeat` };
  }
  if (!(box instanceof StyleBoxTexture && box.texture instanceof Texture2D)) return {};
  const url = imageUrlOf(box.texture);
  const edges = CSS_SIDES.map((side) => box.getTextureMargin(side));
  const outsets = CSS_SIDES.map((side) => box.getExpandMargin(side));
  const slices = `${edges.join(" ")}${box.drawCenter ? " fill" : ""}`;
  return url ? { borderImage: `url("${url}") ${slices} / ${pixels(edges)} / ${pixels(outsets)}` } : {};
}

/** Borders and expand margins are sharp shadows, which take no room. */
function flatLookOf(box: StyleBoxFlat): Partial<typeof BARE> {
  const [fill, border] = [box.drawCenter ? cssColor(box.bgColor) : "transparent", cssColor(box.borderColor)];
  const bands = (color: string, reachOf: (side: number) => number, isInset: boolean): string[] => {
    const [reaches, inset] = [OUTWARDS.map((_, side) => reachOf(side)), isInset ? "inset " : ""];
    if (reaches.every((reach) => reach === reaches[0]))
      return reaches[0] > 0 ? [`${inset}0 0 0 ${reaches[0]}px ${color}`] : [];
    return reaches.flatMap((reach, side) => {
      const offset = OUTWARDS[side].map((way) => way * (isInset ? -reach : reach));
      return reach > 0 ? [`${inset}${pixels(offset)} ${color}`] : [];
    });
  };
  const { shadowSize, shadowOffset } = box;
  const shadow = pixels([shadowOffset.x, shadowOffset.y, shadowSize, shadowSize / 2]);
  const shadows = [
    ...bands(border, (side) => box.getBorderWidth(side) - box.getExpandMargin(side), true),
    ...bands(fill, (side) => box.getExpandMargin(side) - box.getBorderWidth(side), false),
    ...bands(border, (side) => (box.getBorderWidth(side) ? box.getExpandMargin(side) : 0), false),
    ...(shadowSize > 0 ? [`${shadow} ${cssColor(box.shadowColor)}`] : []),
  ];
  return {
    background: fill,
    borderRadius: pixels([0, 1, 2, 3].map((corner) => box.getCornerRadius(corner))),
    boxShadow: shadows.join(", ") || "none",
  };
}

function pixels(lengths: number[]): string {
  return lengths.map((length) => `${length}px`).join(" ");
}
