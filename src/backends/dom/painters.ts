import { BaseButton, Button, type Control, Label } from "../../scene/gui";
import { CheckBox, CheckButton, ColorPicker, ColorPickerButton } from "../../scene/gui/buttons";
import { LinkButton, TextureButton } from "../../scene/gui/buttons";
import { ColorRect, NinePatchRect, Panel, PanelContainer, Separator } from "../../scene/gui/containers";
import { ScrollContainer, SplitContainer, TabBar, TabContainer } from "../../scene/gui/containers";
import { TextureRect } from "../../scene/gui/containers";
import { ItemList, Tree } from "../../scene/gui/lists";
import { ProgressBar, ScrollBar, Slider, SpinBox } from "../../scene/gui/ranges";
import { LineEdit, RichTextLabel, TextEdit } from "../../scene/gui/text";
import { ReactControl } from "../../scene/gui/react-control";
import { MenuButton, OptionButton } from "../../scene/gui/windows";
import { paintButton } from "./button-painter";
import { paintCheck } from "./buttons/check-painter";
import { paintColorPickerButton } from "./buttons/color-button-painter";
import { paintColorPicker } from "./buttons/color-picker-painter";
import { paintLinkButton } from "./buttons/link-painter";
import { paintBaseButton } from "./buttons/pressable";
import { paintTextureButton } from "./buttons/texture-button-painter";
import { paintColorRect, paintPanel, paintSeparator } from "./containers/panel-painters";
import { paintNinePatchRect, paintTextureRect } from "./containers/panel-painters";
import { paintScrollContainer } from "./containers/scroll-painter";
import { paintSplitContainer } from "./containers/split-painter";
import { paintTabBar, paintTabContainer } from "./containers/tab-painters";
import { paintLabel } from "./label-painter";
import { startLentPainting } from "./lent-painters";
import { paintItemList } from "./lists/item-list-painter";
import { paintTree } from "./lists/tree-painter";
import type { Painter, Painting } from "./painter";
import { paintProgressBar } from "./ranges/progress-bar-painter";
import { paintScrollBar } from "./ranges/scroll-bar-painter";
import { paintSlider } from "./ranges/slider-painter";
import { paintSpinBox } from "./ranges/spin-box-painter";
import { paintReactControl } from "./react-painter";
import { paintLineEdit } from "./text/line-edit-painter";
import { paintRichTextLabel } from "./text/rich-text-painter";
import { paintTextEdit } from "./text/text-edit-painter";
import { paintPopupButton } from "./windows/popup-button-painter";

function painterFor<Kind extends Control>(kind: new () => Kind, paint: Painter<Kind>) {
  return (control: Control): Painting | undefined => (control instanceof kind ? paint(control) : undefined);
}

/** The first that fits is used, so a class comes before its base. */
const PAINTERS = [
  painterFor(MenuButton, paintPopupButton),
  painterFor(OptionButton, paintPopupButton),
  painterFor(CheckBox, paintCheck),
  painterFor(CheckButton, paintCheck),
  painterFor(ColorPickerButton, paintColorPickerButton),
  painterFor(ColorPicker, paintColorPicker),
  painterFor(LinkButton, paintLinkButton),
  painterFor(TextureButton, paintTextureButton),
  painterFor(ProgressBar, paintProgressBar),
  painterFor(ScrollBar, paintScrollBar),
  painterFor(Slider, paintSlider),
  painterFor(SpinBox, paintSpinBox),
  painterFor(LineEdit, paintLineEdit),
  painterFor(TextEdit, paintTextEdit),
  painterFor(RichTextLabel, paintRichTextLabel),
  painterFor(Button, paintButton),
  painterFor(BaseButton, paintBaseButton),
  painterFor(Label, paintLabel),
  painterFor(PanelContainer, paintPanel),
  painterFor(Panel, paintPanel),
  painterFor(Separator, paintSeparator),
  painterFor(ColorRect, paintColorRect),
  painterFor(TextureRect, paintTextureRect),
  painterFor(NinePatchRect, paintNinePatchRect),
  painterFor(ScrollContainer, paintScrollContainer),
  painterFor(SplitContainer, paintSplitContainer),
  painterFor(TabBar, paintTabBar),
  painterFor(TabContainer, paintTabContainer),
  painterFor(ItemList, paintItemList),
  painterFor(Tree, paintTree),
  painterFor(ReactControl, paintReactControl),
];

/** Starts painting a control. One that only places its children has no painting. */
export function startPainting(control: Control): Painting | undefined {
  const lent = startLentPainting(control);
  if (lent) return lent;
  for (const paint of PAINTERS) {
    const painting = paint(control);
    if (painting) return painting;
  }
  return undefined;
}
