import { type RowList, rowsIn } from "./tree-row";

type Rows = RowList<unknown>;

/** The keys held: `toggle` is Ctrl and `range` is Shift. */
export interface SelectKeys {
  toggle?: boolean;
  range?: boolean;
}

/** The selection after picking the row at `index`. A range runs from `anchor`, which is -1 if there is none. */
export function selectRow(
  rows: Rows,
  selected: ReadonlySet<string>,
  index: number,
  anchor: number,
  { toggle, range }: SelectKeys,
): string[] {
  const { key } = rows.row(index)!;
  if (range && anchor >= 0) {
    const run = rowsIn(rows, Math.min(anchor, index), Math.max(anchor, index) + 1).map((row) => row.key);
    if (anchor > index) run.reverse();
    return toggle ? [...new Set([...selected, ...run])] : run;
  }
  if (!toggle) return [key];
  return selected.has(key) ? [...selected].filter((other) => other !== key) : [...selected, key];
}

/** The row that typed letters lead to, or -1. Repeating one letter cycles through the rows that start with it. */
export function findByPrefix(rows: Rows, current: number, typed: string): number {
  const letters = [...typed.toLowerCase()];
  const cycling = letters.every((letter) => letter === letters[0]);
  const prefix = cycling ? letters[0] : letters.join("");
  const from = Math.max(0, cycling ? current + 1 : current);
  for (let offset = 0; offset < rows.length; offset++) {
    const at = (from + offset) % rows.length;
    if (rows.row(at)!.label.toLowerCase().startsWith(prefix)) return at;
  }
  return -1;
}

/** The row that a movement key leads to, or `undefined` for any other key. */
export function moveByKey(key: string, current: number, count: number, page: number): number | undefined {
  const targets: Record<string, number> = {
    ArrowDown: current + 1,
    ArrowUp: current - 1,
    PageDown: current + page,
    PageUp: current - page,
    Home: 0,
    End: count - 1,
  };
  return count > 0 && key in targets ? Math.max(0, Math.min(count - 1, targets[key])) : undefined;
}
