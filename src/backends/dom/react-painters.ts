import {
  ColorPicker,
  ColorPickerButton,
  FileDialog,
  ItemList,
  TabBar,
  TabContainer,
  Tree,
} from "../../scene/gui/composites";
import { ReactControl } from "../../scene/gui/react-control";
import { paintColorPickerButton } from "./buttons/color-button-painter";
import { paintColorPicker } from "./buttons/color-picker-painter";
import { paintTabBar, paintTabContainer } from "./containers/tab-painters";
import { paintItemList } from "./lists/item-list-painter";
import { paintTree } from "./lists/tree-painter";
import { addPainters, painterFor } from "./painters";
import { paintReactControl } from "./react-painter";
import { paintFileBrowser } from "./windows/file-browser-painter";
import { fileBrowser } from "./windows/window-body";

/** Adds the painters that need React. They stand apart so that most games need not load it. */
export function addReactPainters(): void {
  fileBrowser.paint = (window) => (window instanceof FileDialog ? paintFileBrowser(window) : undefined);
  addPainters([
    painterFor(ColorPickerButton, paintColorPickerButton),
    painterFor(ColorPicker, paintColorPicker),
    painterFor(TabBar, paintTabBar),
    painterFor(TabContainer, paintTabContainer),
    painterFor(ItemList, paintItemList),
    painterFor(Tree, paintTree),
    painterFor(ReactControl, paintReactControl),
  ]);
}
