import { ROW_HEIGHT, type RowList, type TreeRow } from "./tree-row";

export type DropPosition = "before" | "inside" | "after";

/** A place to drop. A null row is the empty space below the last one. */
export interface DropTarget<T> {
  row: TreeRow<T> | null;
  position: DropPosition;
}

/** The accepted place nearest to `y`, in pixels from the top of the first row. */
export function findDropTarget<T>(
  rows: RowList<T>,
  y: number,
  accepts: (row: TreeRow<T> | null, position: DropPosition) => boolean,
): DropTarget<T> | null {
  const exact = Math.max(0, y) / ROW_HEIGHT;
  const index = Math.floor(exact);
  if (index >= rows.length) return accepts(null, "inside") ? { row: null, position: "inside" } : null;
  const row = rows.row(index)!;
  const next = rows.row(index + 1);
  const fraction = exact - index;
  const inside: DropTarget<T> = { row, position: "inside" };
  // The gap under an open row is above its first child, and not after the whole branch.
  const below: DropTarget<T> =
    next && next.depth > row.depth ? { row: next, position: "before" } : { row, position: "after" };
  const edge: DropTarget<T> = fraction < 0.5 ? { row, position: "before" } : below;
  const candidates = fraction < 0.25 || fraction > 0.75 ? [edge, inside] : [inside, edge];
  return candidates.find((target) => accepts(target.row, target.position)) ?? null;
}
