import { type Color, type float, type int, snapped } from "../../../variant";
import type { Texture2D } from "../../resources/texture";

/** What a cell holds. The values are those of `TreeItem.CELL_MODE_*`. */
export const CELL_MODE = { string: 0, check: 1, range: 2, icon: 3 } as const;

export interface CellButton {
  id: int;
  texture: Texture2D | null;
  disabled: boolean;
  tooltip: string;
  color?: Color;
}

/** One column of one `TreeItem`. */
export class Cell {
  mode: int = CELL_MODE.string;
  text = "";
  suffix = "";
  tooltip = "";
  alignment: int = 0;
  icon: Texture2D | null = null;
  iconMaxWidth: int = 0;
  iconModulate: Color | undefined;
  color: Color | undefined;
  background: { color: Color; isOutline: boolean } | undefined;
  metadata: unknown = null;
  editable = false;
  selectable = true;
  selected = false;
  checked = false;
  indeterminate = false;
  value: float = 0;
  min: float = 0;
  max: float = 100;
  step: float = 1;
  buttons: CellButton[] = [];
}

/** The choices of a range cell whose text lists them, as in "Off,Low,High:5". */
export function choicesOf({ mode, text }: Cell): { label: string; value: number }[] {
  if (mode !== CELL_MODE.range || !text) return [];
  return text.split(",").map((choice, index) => {
    const [label, value] = choice.split(":");
    return { label, value: value ? Number(value) : index };
  });
}

/** The nearest value that a range cell can hold. */
export function fittedValue(cell: Cell, value: float): float {
  if (choicesOf(cell).length) return value;
  // Rounding keeps a step such as 0.1 from leaving binary noise.
  const stepped = cell.step > 0 ? Number(snapped(value, cell.step).toPrecision(14)) : value;
  return Math.min(Math.max(stepped, cell.min), cell.max);
}

/** What a cell says. */
export function shownTextOf(cell: Cell): string {
  if (cell.mode === CELL_MODE.icon) return "";
  const choice = choicesOf(cell).find(({ value }) => value === cell.value);
  const text = cell.mode === CELL_MODE.range ? (choice?.label ?? String(cell.value)) : cell.text;
  return cell.suffix ? `${text} ${cell.suffix}` : text;
}
