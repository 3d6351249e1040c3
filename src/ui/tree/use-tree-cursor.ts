import { useMemo, useRef, useState, type KeyboardEvent } from "react";
import type { ListedProps } from "./tree-props";
import { rowsIn } from "./tree-row";
import { findByPrefix, moveByKey, selectRow, type SelectKeys } from "./tree-selection";

const TYPE_AHEAD_MS = 700;

interface View {
  indexOf: (key: string | null | undefined) => number;
  scrollTo: (index: number) => void;
  pageSize: () => number;
}

/** The tree's current row, and the selection changes that clicks and keys ask for. */
export function useTreeCursor<T>(props: ListedProps<T>, { indexOf, scrollTo, pageSize }: View) {
  const { rows, selectedKeys, multiSelect, onSelectionChange, onToggle, onActivate } = props;
  const selected = useMemo(() => new Set(selectedKeys), [selectedKeys]);
  const [own, setOwn] = useState<{ key: string; anchor: string; selection: readonly string[] } | null>(null);
  const typed = useRef({ text: "", time: 0 });

  // A selection made from outside takes the cursor with it.
  const kept = useMemo(() => {
    if (!own || indexOf(own.key) < 0) return null;
    const unchanged =
      own.selection.length === selected.size && own.selection.every((key) => selected.has(key));
    return unchanged || selected.has(own.key) ? own : null;
  }, [own, selected, indexOf]);
  const cursor = useMemo(
    () => indexOf(kept?.key ?? [...selected].findLast((key) => indexOf(key) >= 0)),
    [kept, selected, indexOf],
  );

  const keyAt = (index: number): string => rows.row(index)!.key;

  function pick(index: number, keys: SelectKeys = {}) {
    const held = multiSelect ? keys : {};
    const anchor = kept && indexOf(kept.anchor) >= 0 ? indexOf(kept.anchor) : cursor;
    const selection = selectRow(rows, selected, index, anchor, held);
    setOwn({ key: keyAt(index), anchor: keyAt(held.range && anchor >= 0 ? anchor : index), selection });
    onSelectionChange(selection);
  }

  function point(index: number) {
    setOwn({ key: keyAt(index), anchor: keyAt(index), selection: [...selected] });
  }

  function go(index: number, keys: SelectKeys = {}) {
    if (index < 0) return;
    pick(index, keys);
    scrollTo(index);
  }

  /** Gives whether the key was used. */
  function handleKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const ctrl = event.ctrlKey || event.metaKey;
    const row = rows.row(cursor);
    const typing = typed.current.text !== "" && event.timeStamp - typed.current.time < TYPE_AHEAD_MS;
    if (event.altKey) return false;
    if (ctrl) {
      // Other Ctrl keys are left to the owner: Ctrl+Up moves a node, for one.
      if (!multiSelect || shiftKey || key.toLowerCase() !== "a") return false;
      onSelectionChange(rowsIn(rows).map((each) => each.key));
      return true;
    }

    const moved = moveByKey(key, cursor, rows.length, pageSize());
    if (moved !== undefined) go(moved, { range: shiftKey });
    else if (key === "ArrowRight" && row) {
      if (row.expandable && !row.expanded) onToggle?.(row, true, shiftKey);
      else if (rows.row(cursor + 1)?.depth === row.depth + 1) go(cursor + 1);
    } else if (key === "ArrowLeft" && row) {
      if (row.expandable && row.expanded) onToggle?.(row, false, shiftKey);
      else go(rows.placeOf(cursor).parent);
    } else if (key === "Enter" && row && onActivate) onActivate(row);
    else if (key === " " && !typing) {
      if (rows.length) pick(Math.max(cursor, 0), { toggle: true });
    } else if (key.length === 1) {
      typed.current = { text: (typing ? typed.current.text : "") + key, time: event.timeStamp };
      go(findByPrefix(rows, cursor, typed.current.text));
      return true;
    } else return false;
    typed.current.text = "";
    return true;
  }

  return { selected, cursor, pick, point, handleKey };
}
