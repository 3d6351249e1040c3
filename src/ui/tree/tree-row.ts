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

/** The visible rows of a tree, which need not exist until they are asked for. */
export interface RowList<T> {
  readonly length: number;
  /** Undefined outside the list. */
  row(index: number): TreeRow<T> | undefined;
  /** -1 for a key that no visible row has. */
  indexOf(key: string): number;
  /** The index of a row's parent, or -1; and its place among its siblings, which a screen reader cannot count here. */
  placeOf(index: number): { parent: number; position: number; size: number };
}

/** In pixels. */
export const ROW_HEIGHT = 24;

/** A list of rows that all exist. */
export function listOfRows<T>(rows: readonly TreeRow<T>[]): RowList<T> {
  const indices = new Map<string, number>();
  const parents = new Int32Array(rows.length);
  const positions = new Int32Array(rows.length);
  // Indexed by parent + 1, so that the top rows have a slot.
  const sizes = new Int32Array(rows.length + 1);
  rows.forEach((row, at) => {
    let parent = at - 1;
    while (parent >= 0 && rows[parent].depth >= row.depth) parent = parents[parent];
    parents[at] = parent;
    positions[at] = ++sizes[parent + 1];
    indices.set(row.key, at);
  });
  return {
    length: rows.length,
    row: (index) => rows[index],
    indexOf: (key) => indices.get(key) ?? -1,
    placeOf: (index) => ({
      parent: parents[index],
      position: positions[index],
      size: sizes[parents[index] + 1],
    }),
  };
}

/** The rows from one index up to another, by default all. */
export function rowsIn<T>(rows: RowList<T>, start = 0, end = rows.length): TreeRow<T>[] {
  return Array.from({ length: end - start }, (_, at) => rows.row(start + at)!);
}
