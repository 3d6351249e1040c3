import { ChevronDown, ChevronRight } from "lucide-react";
import type { MouseEvent } from "react";
import { derive } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { Tree, type TreeItem } from "../../../scene/gui/composites";
import { repaints } from "../../../scene/gui/layout-state";
import { SURFACE } from "../../../scene/gui/lists/list-surface";
import { shownTextOf } from "../../../scene/gui/lists/tree-cell";
import { activateTreeAt, pressTree, pressTreeKey, searchTree } from "../../../scene/gui/lists/tree-gestures";
import { areaOf, canFold, indentOf } from "../../../scene/gui/lists/tree-layout";
import { ITEM, TREE } from "../../../scene/gui/lists/tree-state";
import type { Vector2 } from "../../../variant";
import { boxStyleOf, newIdPrefix } from "../containers/part-looks";
import { drags } from "../drag-data";
import type { Painting } from "../painter";
import { runUserAction } from "../user-action";
import { MOUSE_BUTTONS, paintList, pointIn } from "./list-painting";
import { TEXT_ALIGNMENTS, TreeCell } from "./tree-cell-view";

const DROP_SECTIONS = ["before", "on", "after"];

/** Paints the rows that are in view, the columns' titles, and where a drag would drop. */
export function paintTree(tree: Tree): Painting {
  const id = newIdPrefix();
  let draggedOver: Vector2 | undefined;
  const painting = paintList(tree, {
    role: "tree",
    press: (at, button, keys) => pressTree(tree, at, button, keys),
    activate: (at) => activateTreeAt(tree, at),
    pressKey: (key, keys) => pressTreeKey(tree, key, keys),
    search: (typed) => searchTree(tree, typed),
    isMultiple: () => tree.selectMode === Tree.SELECT_MULTI,
    render() {
      const { rows, rowOf } = tree[SURFACE].layout;
      const { editing } = tree[TREE];
      const target = draggedOver && tree.dropModeFlags ? tree.getItemAtPosition(draggedOver) : null;
      const section = target ? DROP_SECTIONS[tree.getDropSectionAtPosition(draggedOver!) + 1] : undefined;
      // A cell that is being typed in stays, however far it is scrolled away.
      const shown = new Set(tree[SURFACE].rowsInView()).add((editing && rowOf.get(editing.item)) ?? -1);
      return (
        <>
          {tree.columnTitlesVisible && <Titles tree={tree} />}
          {[...shown]
            .filter((row) => row >= 0)
            .sort((a, b) => a - b)
            .map((row) => {
              const { item } = rows[row];
              return (
                <Row
                  key={item[ITEM].key}
                  tree={tree}
                  row={row}
                  id={id + item[ITEM].key}
                  drop={item === target ? section : undefined}
                />
              );
            })}
        </>
      );
    },
  });

  const { element } = painting;
  const dragTo = (at: Vector2 | undefined): void => {
    draggedOver = at;
    repaints.notify(tree);
  };
  element.ondragover = (event) => dragTo(pointIn(tree, event));
  element.ondragleave = () => dragTo(undefined);
  const stop = drags.add((isBeginning) => {
    if (isBeginning || element.closest("[inert]")) return;
    dragTo(undefined);
    // Scripts allow a drop anew in each `_canDropData`.
    derive(() => (tree.dropModeFlags = Tree.DROP_MODE_DISABLED));
  });
  const dispose = (): void => {
    stop();
    element.ondragover = element.ondragleave = null;
    painting.dispose?.();
  };
  return { ...painting, dispose };
}

function Titles({ tree }: { tree: Tree }) {
  const { tops, lefts } = tree[SURFACE].layout;
  return (
    <div className="pz-control-titles" style={{ height: tops[0] }} data-own-input>
      {lefts.slice(1).map((right, column) => {
        const { title, titleAlignment } = tree[TREE].column(column);
        const click = ({ button }: MouseEvent): void =>
          runUserAction(title, () => emit(tree, "column_title_clicked", column, MOUSE_BUTTONS[button]));
        const style = { width: right - lefts[column], textAlign: TEXT_ALIGNMENTS[titleAlignment] };
        return (
          <div
            key={column}
            className="pz-control-cut-text"
            style={style}
            onClick={click}
            onAuxClick={click}
            onContextMenu={(event) => event.preventDefault()}
          >
            {title}
          </div>
        );
      })}
    </div>
  );
}

function Row({ tree, row, id, drop }: { tree: Tree; row: number; id: string; drop: string | undefined }) {
  const { layout } = tree[SURFACE];
  const { item, depth } = layout.rows[row];
  const [folds, columns] = [canFold(tree, item), [...Array(tree.columns).keys()]];
  const Arrow = item.collapsed ? ChevronRight : ChevronDown;
  const arrow = (
    <span
      className="pz-control-fold"
      style={{ marginLeft: indentOf(tree, layout.rows[row]), width: tree.hideFolding ? 2 : undefined }}
    >
      {folds && <Arrow size={14} />}
    </span>
  );
  return (
    <div
      id={id}
      role="treeitem"
      className={`pz-control-row${tree.selectMode === Tree.SELECT_ROW || tree.columns === 1 ? " pz-control-whole-row" : ""}`}
      style={boxStyleOf(areaOf(layout, item, -1)!)}
      aria-label={nameOf(item, columns)}
      aria-level={depth + 1}
      aria-posinset={item.getIndex() + 1}
      aria-setsize={item.getParent()?.getChildCount() ?? 1}
      aria-expanded={folds ? !item.collapsed : undefined}
      aria-selected={item[ITEM].isSelected}
      data-cursor={item === tree.getSelected() || undefined}
      data-drop={drop}
    >
      {columns.map((column) => (
        <TreeCell
          key={column}
          tree={tree}
          item={item}
          column={column}
          width={layout.lefts[column + 1] - layout.lefts[column]}
        >
          {column === 0 && arrow}
        </TreeCell>
      ))}
    </div>
  );
}

function nameOf(item: TreeItem, columns: number[]): string {
  return columns
    .map((column) => shownTextOf(item[ITEM].cell(column)))
    .filter(Boolean)
    .join(" ");
}
