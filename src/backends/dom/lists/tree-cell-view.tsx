import { Check, ChevronsUpDown, Minus } from "lucide-react";
import { type FocusEvent, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { emit } from "../../../core/connections";
import type { Tree, TreeItem } from "../../../scene/gui/composites";
import { textureSizeOf } from "../../../scene/gui/containers/shown-textures";
import { type CellButton, CELL_MODE, choicesOf, shownTextOf } from "../../../scene/gui/lists/tree-cell";
import { finishEdit } from "../../../scene/gui/lists/tree-gestures";
import { buttonWidthOf } from "../../../scene/gui/lists/tree-layout";
import { type CellPlace, ITEM, TREE } from "../../../scene/gui/lists/tree-state";
import { MOUSE_BUTTON_LEFT } from "../../../scene/input";
import { Picture } from "../containers/parts";
import { cssColor } from "../style-box";
import { runUserAction } from "../user-action";
import { labelOf } from "./list-painting";

/** CSS for each `HORIZONTAL_ALIGNMENT_*`. */
export const TEXT_ALIGNMENTS = ["left", "center", "right"] as const;

interface CellProps {
  tree: Tree;
  item: TreeItem;
  column: number;
}

/** One cell of a tree. Its children come before its content. */
export function TreeCell({
  tree,
  item,
  column,
  width,
  children,
}: CellProps & { width: number; children: ReactNode }) {
  const [cell, { editing, cursor }] = [item[ITEM].cell(column), tree[TREE]];
  const [text, { background }] = [shownTextOf(cell), cell];
  const style = {
    width,
    color: cell.color && cssColor(cell.color),
    backgroundColor:
      background && !background.isOutline && !cell.selected ? cssColor(background.color) : undefined,
    boxShadow: background?.isOutline ? `inset 0 0 0 1px ${cssColor(background.color)}` : undefined,
  };
  return (
    <div
      className="pz-control-cell"
      style={style}
      title={cell.tooltip || text || undefined}
      data-selected={cell.selected || undefined}
      data-cursor-cell={(cursor?.item === item && cursor.column === column) || undefined}
    >
      {children}
      <div className="pz-control-cell-content" data-centred={cell.mode === CELL_MODE.icon || undefined}>
        {cell.mode === CELL_MODE.check && (
          <span
            role="checkbox"
            className="pz-control-cell-check"
            aria-label={text || tree.getColumnTitle(column) || item.getText(0) || labelOf(tree)}
            aria-checked={cell.indeterminate ? "mixed" : cell.checked}
            aria-disabled={!cell.editable || undefined}
          >
            {cell.indeterminate ? (
              <Minus size={12} strokeWidth={3} />
            ) : (
              cell.checked && <Check size={12} strokeWidth={3} />
            )}
          </span>
        )}
        <Picture
          texture={cell.icon}
          size={textureSizeOf(cell.icon, cell.iconMaxWidth)}
          tint={cell.iconModulate}
        />
        {editing?.item === item && editing.column === column ? (
          <CellEditor tree={tree} place={editing} />
        ) : (
          text && (
            <span
              className="pz-control-cut-text"
              style={{ flex: 1, textAlign: TEXT_ALIGNMENTS[cell.alignment] }}
            >
              {text}
            </span>
          )
        )}
        {cell.mode === CELL_MODE.range && cell.editable && editing?.item !== item && (
          <ChevronsUpDown size={12} />
        )}
      </div>
      {cell.buttons.map((button, index) => (
        <ButtonInCell key={index} tree={tree} item={item} column={column} button={button} />
      ))}
    </div>
  );
}

/** The tree hears its clicks by their position. Tab reaches those of the cursor's row. */
function ButtonInCell({ tree, item, column, button }: CellProps & { button: CellButton }) {
  const press = (): void =>
    runUserAction(button.tooltip || labelOf(tree), () =>
      emit(tree, "button_clicked", item, column, button.id, MOUSE_BUTTON_LEFT),
    );
  return (
    <button
      type="button"
      className="pz-control-cell-button"
      style={{ width: buttonWidthOf(button) }}
      title={button.tooltip || undefined}
      aria-label={button.tooltip || `Button ${button.id}`}
      disabled={button.disabled}
      tabIndex={item === tree.getSelected() ? 0 : -1}
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ detail }) => detail === 0 && press()}
    >
      <Picture texture={button.texture} size={textureSizeOf(button.texture)} tint={button.color} />
    </button>
  );
}

function CellEditor({ tree, place }: { tree: Tree; place: CellPlace }) {
  const field = useRef<HTMLInputElement & HTMLSelectElement>(null);
  const cell = place.item[ITEM].cell(place.column);
  const [choices, isRange] = [choicesOf(cell), cell.mode === CELL_MODE.range];
  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    if (field.current instanceof HTMLInputElement) field.current.select();
  }, []);

  const finish = (typed?: string): void => {
    if (tree[TREE].editing === place) runUserAction(labelOf(tree), () => finishEdit(tree, typed));
  };
  const leave = (typed?: string): void => {
    const list = field.current?.closest<HTMLElement>(".pz-control-list");
    finish(typed);
    list?.focus({ preventScroll: true });
  };
  const shared = {
    ref: field,
    className: "pz-control-cell-editor",
    defaultValue: isRange ? cell.value : cell.text,
    "aria-label": tree.getColumnTitle(place.column) || "Value",
    "data-own-input": true,
    onBlur: ({ target }: FocusEvent<HTMLInputElement | HTMLSelectElement>) =>
      finish(target.value === String(shared.defaultValue) ? undefined : target.value),
    onKeyDown(event: KeyboardEvent<HTMLInputElement | HTMLSelectElement>) {
      if ((event.key !== "Enter" && event.key !== "Escape") || event.nativeEvent.isComposing) return;
      // A dialog around the tree would take these as its own answer.
      event.preventDefault();
      event.stopPropagation();
      leave(event.key === "Enter" ? event.currentTarget.value : undefined);
    },
  };
  if (!choices.length) {
    const limits = isRange && { type: "number", min: cell.min, max: cell.max, step: cell.step || "any" };
    return <input {...shared} {...limits} spellCheck={false} />;
  }
  return (
    <select {...shared} onChange={({ target }) => leave(target.value)}>
      {choices.map(({ label, value }, index) => (
        <option key={index} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
