/** One visible row. A tree is given as a flat list of these, in display order. */
export interface TreeRow<T> {
  key: string;
  item: T;
  /** 0 for a top row. */
  depth: number;
  label: string;
  expandable?: boolean;
  expanded?: boolean;
  dimmed?: boolean;
  tooltip?: string;
}

/** In pixels. */
export const ROW_HEIGHT = 24;

/** The index of a row's parent, or -1. */
export function parentIndex(rows: readonly TreeRow<unknown>[], index: number): number {
  let at = index - 1;
  while (at >= 0 && rows[at].depth >= rows[index].depth) at--;
  return at;
}

/** Each row's place among its siblings and their number, which a screen reader cannot count in a virtual list. */
export function siblingPlaces(
  rows: readonly TreeRow<unknown>[],
): (index: number) => { position: number; size: number } {
  const parents = new Int32Array(rows.length);
  const positions = new Int32Array(rows.length);
  // Indexed by parent + 1, so that the top rows have a slot.
  const sizes = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => {
    let parent = at - 1;
    while (parent >= 0 && rows[parent].depth >= row.depth) parent = parents[parent];
    parents[at] = parent;
    positions[at] = ++sizes[parent + 1];
  });
  return (index) => ({ position: positions[index], size: sizes[parents[index] + 1] });
}
