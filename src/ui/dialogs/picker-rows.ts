import fuzzysort from "fuzzysort";
import type { IconSource } from "../icons/icon";
import type { TreeRow } from "../tree/tree-row";

/** One entry of a picker, with those inside it. */
export interface PickerItem<T> {
  key: string;
  label: string;
  item: T;
  icon?: IconSource;
  children?: readonly PickerItem<T>[];
}

/** The fuzzy score below which a label is too far from the query to show. */
const MIN_SCORE = 0.3;

/**
 * The rows to show. A query keeps the matches and their ancestors, and `best` is then the key of
 * the closest match that can be picked.
 */
export function pickerRows<T>(
  items: readonly PickerItem<T>[],
  query: string,
  collapsed: ReadonlySet<string>,
  canPick: (item: T) => boolean,
) {
  const rows: TreeRow<PickerItem<T>>[] = [];
  const needle = query.trim().toLowerCase();
  let best: string | undefined;
  let bestScore = 0;

  function scoreOf(label: string) {
    const score = fuzzysort.single(needle, label)?.score ?? 0;
    return label.toLowerCase().includes(needle) ? Math.max(score, MIN_SCORE) : score;
  }

  function visit(entry: PickerItem<T>, depth: number) {
    const pickable = canPick(entry.item);
    const score = needle ? scoreOf(entry.label) : 0;
    if (pickable && score >= MIN_SCORE && score > bestScore) [best, bestScore] = [entry.key, score];
    const expandable = !needle && !!entry.children?.length;
    const expanded = !!needle || !collapsed.has(entry.key);
    const count = rows.push({
      key: entry.key,
      item: entry,
      label: entry.label,
      depth,
      expandable,
      expanded,
      dimmed: !pickable,
    });
    if (expanded) for (const child of entry.children ?? []) visit(child, depth + 1);
    if (needle && score < MIN_SCORE && rows.length === count) rows.pop();
  }

  for (const entry of items) visit(entry, 0);
  return { rows, best };
}
