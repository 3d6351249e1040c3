import { Color, Rect2, Vector2 } from "../../variant";
import { Texture2D } from "../resources/texture";
import { type StyleBox, StyleBoxLine } from "../theme/style-box";
import { StyleBoxFlat } from "../theme/style-box-flat";
import { StyleBoxTexture } from "../theme/style-box-texture";
import type { DrawCommand } from "./drawing";

const FOUR = [0, 1, 2, 3];

/** What a style box, as it is now, draws over a rectangle. */
export function styleBoxCommands(box: StyleBox, area: Rect2): DrawCommand[] {
  if (box instanceof StyleBoxLine) {
    const { position, end } = area;
    const middle = box.thickness / 2;
    const run = box.vertical
      ? [new Vector2(position.x + middle, position.y), new Vector2(position.x + middle, end.y)]
      : [new Vector2(position.x, position.y + middle), new Vector2(end.x, position.y + middle)];
    return box.thickness > 0
      ? [{ kind: "path", runs: [run], isClosed: false, color: box.color, width: box.thickness }]
      : [];
  }
  if (!(box instanceof StyleBoxFlat || box instanceof StyleBoxTexture)) return [];
  const rect = area.growIndividual(
    box.expandMarginLeft,
    box.expandMarginTop,
    box.expandMarginRight,
    box.expandMarginBottom,
  );
  if (box instanceof StyleBoxTexture) return ninePatchOf(box, rect);
  return [
    {
      kind: "box",
      rect,
      radii: FOUR.map((corner) => Math.max(box.getCornerRadius(corner), 0)),
      borders: FOUR.map((side) => Math.max(box.getBorderWidth(side), 0)),
      fill: box.drawCenter ? box.bgColor : undefined,
      color: box.borderColor,
      shadow:
        box.shadowSize > 0
          ? { color: box.shadowColor, size: box.shadowSize, offset: box.shadowOffset }
          : undefined,
    },
  ];
}

function ninePatchOf(box: StyleBoxTexture, rect: Rect2): DrawCommand[] {
  const { texture } = box;
  if (!(texture instanceof Texture2D)) return [];
  const cellOf = ({ position, end }: Rect2, column: number, row: number): Rect2 => {
    const xs = [position.x, position.x + box.textureMarginLeft, end.x - box.textureMarginRight, end.x];
    const ys = [position.y, position.y + box.textureMarginTop, end.y - box.textureMarginBottom, end.y];
    return new Rect2(
      xs[column],
      ys[row],
      Math.max(xs[column + 1] - xs[column], 0),
      Math.max(ys[row + 1] - ys[row], 0),
    );
  };
  const whole = new Rect2(Vector2.ZERO, texture.getSize());
  return Array.from({ length: 9 }, (_, cell) => [cell % 3, Math.floor(cell / 3)])
    .filter(([column, row]) => box.drawCenter || column !== 1 || row !== 1)
    .map(([column, row]) => ({
      kind: "image",
      texture,
      rect: cellOf(rect, column, row),
      source: cellOf(whole, column, row),
      color: new Color(1, 1, 1, 1),
    }));
}
