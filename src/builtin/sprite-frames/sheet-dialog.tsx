import { type ReactElement, useState } from "react";
import { imageUrlOf } from "../../backends/image-url";
import type { Texture2D } from "../../scene";
import { Button, FormDialog, FormRow, NumberField, showDialog } from "../../ui";
import { Vector2 } from "../../variant";
import { cellsOf, cut, type Cutting } from "./frame-edits";

const ROWS = [
  { key: "counts", names: ["Columns", "Rows"], min: 1, max: 64 },
  { key: "offset", names: ["Offset X", "Offset Y"], min: 0, max: 4096 },
  { key: "separation", names: ["Separation X", "Separation Y"], min: 0, max: 4096 },
] as const;

function SheetDialog({
  sheet,
  close,
}: {
  sheet: Texture2D;
  close(frames?: Texture2D[]): void;
}): ReactElement {
  const size = sheet.getSize();
  const [cutting, setCutting] = useState<Cutting>(() => {
    // A strip of squares is the most common sheet.
    const strip = size.div(Math.min(size.x, size.y));
    const isStrip =
      strip.equals(strip.floor()) && !strip.equals(Vector2.ONE) && strip.x * strip.y <= ROWS[0].max;
    return { counts: isStrip ? strip : new Vector2(4, 4), offset: Vector2.ZERO, separation: Vector2.ZERO };
  });
  const [picked, setPicked] = useState<number[]>([]);
  const cells = cellsOf(size, cutting);
  const percent = (pixels: number, whole: number): string => `${(pixels / whole) * 100}%`;
  return (
    <FormDialog
      title="Select Frames"
      size="large"
      confirmLabel={`Add ${picked.length} ${picked.length === 1 ? "Frame" : "Frames"}`}
      canSubmit={picked.length > 0}
      onClose={() => close()}
      onSubmit={() =>
        picked.length &&
        close(
          cut(
            sheet,
            picked.map((index) => cells[index]),
          ),
        )
      }
    >
      <div className="pz-sheet">
        <div className="pz-sheet-room">
          <div
            className="pz-sheet-cells"
            style={{ aspectRatio: size.aspect(), width: `min(100cqw, ${100 * size.aspect()}cqh)` }}
          >
            <img src={imageUrlOf(sheet)} alt="" draggable={false} />
            {cells.map(({ position, size: cell }, index) => (
              <button
                key={index}
                type="button"
                aria-label={`Cell ${index}`}
                aria-pressed={picked.includes(index)}
                style={{
                  left: percent(position.x, size.x),
                  top: percent(position.y, size.y),
                  width: percent(cell.x, size.x),
                  height: percent(cell.y, size.y),
                }}
                onClick={() =>
                  setPicked(picked.includes(index) ? picked.filter((it) => it !== index) : [...picked, index])
                }
              >
                {picked.includes(index) && <span>{picked.indexOf(index)}</span>}
              </button>
            ))}
          </div>
        </div>
        <div className="pz-sheet-fields">
          {ROWS.flatMap(({ key, names, min, max }) =>
            names.map((label, at) => (
              <FormRow key={label} label={label}>
                <NumberField
                  {...{ min, max }}
                  value={cutting[key][at ? "y" : "x"]}
                  integer
                  hideSlider
                  onChange={(value) => {
                    setCutting({ ...cutting, [key]: cutting[key][at ? "withY" : "withX"](value) });
                    setPicked([]);
                  }}
                />
              </FormRow>
            )),
          )}
          <p>
            {cells.length
              ? `Each cell is ${cells[0].size.x} × ${cells[0].size.y} px. Click them in the order in which they play.`
              : "The picture is too small for these cells."}
          </p>
          <Button onClick={() => setPicked(cells.map((_, index) => index))}>Select All</Button>
          <Button onClick={() => setPicked([])}>Select None</Button>
        </div>
      </div>
    </FormDialog>
  );
}

/** Asks how to cut a sprite sheet, and which cells to take. */
export function pickCells(sheet: Texture2D): Promise<Texture2D[] | undefined> {
  return showDialog<Texture2D[]>((close) => <SheetDialog sheet={sheet} close={close} />);
}
