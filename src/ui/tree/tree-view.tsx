import { defaultRangeExtractor, useVirtualizer, type Range } from "@tanstack/react-virtual";
import { ChevronRight } from "lucide-react";
import {
  useCallback,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type DragEvent,
  type MouseEvent,
} from "react";
import { classNames } from "../class-names";
import { ContextMenu } from "../menus/context-menu";
import { RenameField } from "./rename-field";
import type { TreeViewProps } from "./tree-props";
import { listOfRows, ROW_HEIGHT, rowsIn, type TreeRow } from "./tree-row";
import { useTreeCursor } from "./use-tree-cursor";
import { useTreeDrop } from "./use-tree-drop";
import { useTreeScroll } from "./use-tree-scroll";
import "./tree-view.css";

const REMOTE_KEYS = ["ArrowUp", "ArrowDown", "PageUp", "PageDown"];
const rowHeight = () => ROW_HEIGHT;
const onControl = (event: MouseEvent) =>
  !!(event.target as Element).closest("button, input, a, .pz-tree-arrow");

/** A controlled, virtualised tree. It fills its parent, which needs a definite height. */
export function TreeView<T>(given: TreeViewProps<T>) {
  const rows = useMemo(() => ("placeOf" in given.rows ? given.rows : listOfRows(given.rows)), [given.rows]);
  const props = { ...given, rows };
  const { renamingKey, onToggle, onActivate, onDragStart, contextMenu } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const menuKey = useRef<string | null>(null);
  const [draggedKey, setDraggedKey] = useState<string | null>(null);
  const indexOf = useCallback(
    (key: string | null | undefined) => (typeof key === "string" ? rows.indexOf(key) : -1),
    [rows],
  );
  const renaming = indexOf(renamingKey);
  const dragged = indexOf(draggedKey);

  const { scrollTo, pageSize } = useTreeScroll(scroller, props.revealKey, indexOf(props.revealKey));
  const { selected, cursor, pick, point, handleKey } = useTreeCursor(props, { indexOf, scrollTo, pageSize });
  const drop = useTreeDrop(props, scroller);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: rowHeight,
    overscan: 10,
    // These rows hold focus or a drag, which would be lost if scrolling unmounted them.
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), cursor, renaming, dragged])]
          .filter((at) => at >= 0)
          .sort((a, b) => a - b),
      [cursor, renaming, dragged],
    ),
  });

  const focus = () => scroller.current?.focus({ preventScroll: true });
  useLayoutEffect(() => scrollTo(renaming), [renaming, scrollTo]);
  useImperativeHandle(props.ref, () => ({
    focus,
    reveal: (key) => scrollTo(indexOf(key)),
    navigate(event) {
      if (REMOTE_KEYS.includes(event.key) && handleKey(event)) event.preventDefault();
    },
  }));

  function startDrag(event: DragEvent, row: TreeRow<T>) {
    setDraggedKey(row.key);
    onDragStart?.(
      selected.has(row.key) ? rowsIn(rows).filter((each) => selected.has(each.key)) : [row],
      event.dataTransfer,
    );
  }

  function renderRow(index: number) {
    const row = rows.row(index)!;
    const { position, size } = rows.placeOf(index);
    const trailing = props.renderTrailing?.(row);
    return (
      <div
        key={row.key}
        id={`${id}-${index}`}
        role="treeitem"
        aria-level={row.depth + 1}
        aria-posinset={position}
        aria-setsize={size}
        aria-selected={selected.has(row.key)}
        aria-expanded={row.expandable ? !!row.expanded : undefined}
        className={classNames(
          "pz-tree-row",
          row.dimmed && "pz-tree-dimmed",
          index === cursor && "pz-tree-cursor",
        )}
        data-drop={drop.target?.row?.key === row.key ? drop.target.position : undefined}
        style={{ top: index * ROW_HEIGHT, "--pz-depth": row.depth } as CSSProperties}
        draggable={!!onDragStart && index !== renaming}
        onDragStart={(event) => index !== renaming && startDrag(event, row)}
        onDragEnd={() => {
          setDraggedKey(null);
          props.onDragEnd?.();
        }}
        // Selecting on release lets a row be dragged to a panel that shows the current selection.
        onClick={(event) =>
          onControl(event) || pick(index, { toggle: event.ctrlKey || event.metaKey, range: event.shiftKey })
        }
        onDoubleClick={(event) => {
          if (onControl(event) || event.ctrlKey || event.metaKey) return;
          if (onActivate) onActivate(row);
          else if (row.expandable) onToggle?.(row, !row.expanded, false);
        }}
        onContextMenu={() => {
          menuKey.current = row.key;
          if (selected.has(row.key)) point(index);
          else pick(index);
        }}
      >
        {row.expandable ? (
          <span
            className="pz-tree-arrow"
            aria-hidden
            onClick={(event) => onToggle?.(row, !row.expanded, event.shiftKey)}
          >
            <ChevronRight size={14} />
          </span>
        ) : (
          <span className="pz-tree-leaf" />
        )}
        {props.renderIcon && (
          <span className="pz-icon pz-tree-icon" aria-hidden>
            {props.renderIcon(row)}
          </span>
        )}
        {index === renaming ? (
          <RenameField
            name={row.label}
            onDone={(name, byKey) => {
              if (byKey) focus();
              if (name === null) props.onRenameCancel?.();
              else props.onRename?.(row, name);
            }}
          />
        ) : (
          <span className="pz-tree-label pz-ellipsis" title={row.tooltip}>
            {row.label}
          </span>
        )}
        {trailing && <span className="pz-tree-trailing">{trailing}</span>}
      </div>
    );
  }

  const tree = (
    <div
      className={classNames("pz-tree-frame", props.framed && "pz-tree-framed", props.className)}
      onContextMenuCapture={() => (menuKey.current = null)}
    >
      <div
        ref={scroller}
        role="tree"
        tabIndex={0}
        className="pz-tree"
        aria-label={props.label}
        aria-multiselectable={props.multiSelect}
        aria-activedescendant={cursor < 0 ? undefined : `${id}-${cursor}`}
        data-drop={drop.target?.row === null ? "inside" : undefined}
        onKeyDown={(event) => {
          if (event.target !== event.currentTarget || !handleKey(event)) return;
          event.preventDefault();
          event.stopPropagation();
        }}
        onClick={(event) => {
          const plain = !event.ctrlKey && !event.metaKey && !event.shiftKey;
          if (props.multiSelect && plain && selected.size && event.target === event.currentTarget)
            props.onSelectionChange([]);
        }}
        {...drop.handlers}
      >
        <div className="pz-tree-rows" style={{ height: rows.length * ROW_HEIGHT }}>
          {virtualizer.getVirtualItems().map((item) => renderRow(item.index))}
        </div>
      </div>
      {!rows.length && props.empty && <div className="pz-tree-empty">{props.empty}</div>}
    </div>
  );
  return contextMenu ? (
    <ContextMenu items={() => contextMenu(rows.row(indexOf(menuKey.current)) ?? null)}>{tree}</ContextMenu>
  ) : (
    tree
  );
}
