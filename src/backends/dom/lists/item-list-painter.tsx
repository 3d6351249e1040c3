import { ItemList } from "../../../scene/gui/composites";
import {
  activateItem,
  pressList,
  pressListKey,
  searchList,
} from "../../../scene/gui/lists/item-list-gestures";
import {
  hasIconsOnTop,
  itemIconSizeOf,
  itemRectOf,
  ITEMS,
  MARKS,
} from "../../../scene/gui/lists/item-list-layout";
import { SURFACE } from "../../../scene/gui/lists/list-surface";
import { boxStyleOf, newIdPrefix } from "../containers/part-looks";
import { Picture } from "../containers/parts";
import type { Painting } from "../painter";
import { cssColor } from "../style-box";
import { paintList } from "./list-painting";

/** Paints the items that are in view, as a list box. */
export function paintItemList(list: ItemList): Painting {
  const id = newIdPrefix();
  return paintList(list, {
    role: "listbox",
    press: (at, button, keys) => pressList(list, at, button, keys),
    activate: (at) => activateItem(list, list.getItemAtPosition(at, true)),
    pressKey: (key, keys) => pressListKey(list, key, keys),
    search: (typed) => searchList(list, typed),
    isMultiple: () => list.selectMode !== ItemList.SELECT_SINGLE,
    render() {
      const columns = [...Array(list[SURFACE].layout.lefts.length - 1).keys()];
      return list[SURFACE].rowsInView()
        .flatMap((row) => columns.map((column) => row * columns.length + column))
        .filter((index) => index < list.itemCount)
        .map((index) => <Option key={index} list={list} index={index} id={id + index} />);
    },
  });
}

function Option({ list, index, id }: { list: ItemList; index: number; id: string }) {
  const [item, isStacked] = [list[ITEMS].at(index), hasIconsOnTop(list)];
  const style = {
    ...boxStyleOf(itemRectOf(list[SURFACE].layout, index)),
    color: item.color && cssColor(item.color),
    backgroundColor: item.background && !item.selected ? cssColor(item.background) : undefined,
  };
  const wraps = isStacked && list.maxTextLines > 1;
  return (
    <div
      id={id}
      role="option"
      className={`pz-control-row pz-control-option${isStacked ? " pz-control-stacked" : ""}`}
      style={style}
      title={(item.hasTooltip && (item.tooltip || item.text)) || undefined}
      aria-selected={item.selected}
      aria-disabled={item.disabled || undefined}
      aria-posinset={index + 1}
      aria-setsize={list.itemCount}
      data-cursor={item === list[MARKS].cursor || undefined}
    >
      <Picture texture={item.icon} size={itemIconSizeOf(list, item)} tint={item.iconModulate} />
      {item.text && (
        <span
          className={wraps ? "pz-control-wrapped-text" : "pz-control-cut-text"}
          style={wraps ? { WebkitLineClamp: list.maxTextLines } : undefined}
        >
          {item.text}
        </span>
      )}
    </div>
  );
}
