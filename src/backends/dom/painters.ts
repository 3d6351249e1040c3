import { BaseButton, Button, type Control, Label } from "../../scene/gui";
import { CheckBox, CheckButton } from "../../scene/gui/buttons";
import { LinkButton, TextureButton } from "../../scene/gui/buttons";
import { ColorRect, NinePatchRect, Panel, PanelContainer, Separator } from "../../scene/gui/containers";
import { ScrollContainer, SplitContainer } from "../../scene/gui/containers";
import { TextureRect } from "../../scene/gui/containers";
import { ProgressBar, ScrollBar, Slider, SpinBox } from "../../scene/gui/ranges";
import { LineEdit } from "../../scene/gui/text/line-edit";
import { MenuButton, OptionButton } from "../../scene/gui/windows";
import { paintButton } from "./button-painter";
import { paintCheck } from "./buttons/check-painter";
import { paintLinkButton } from "./buttons/link-painter";
import { paintBaseButton } from "./buttons/pressable";
import { paintTextureButton } from "./buttons/texture-button-painter";
import { paintColorRect, paintPanel, paintSeparator } from "./containers/panel-painters";
import { paintNinePatchRect, paintTextureRect } from "./containers/panel-painters";
import { paintScrollContainer } from "./containers/scroll-painter";
import { paintSplitContainer } from "./containers/split-painter";
import { paintLabel } from "./label-painter";
import { startLentPainting } from "./lent-painters";
import type { Painter, Painting } from "./painter";
import { paintProgressBar } from "./ranges/progress-bar-painter";
import { paintScrollBar } from "./ranges/scroll-bar-painter";
import { paintSlider } from "./ranges/slider-painter";
import { paintSpinBox } from "./ranges/spin-box-painter";
import { paintLineEdit } from "./text/line-edit-painter";
import { paintPopupButton } from "./windows/popup-button-painter";

/** Paints the controls of one class, and passes on any other. */
export function painterFor<Kind extends Control>(kind: new () => Kind, paint: Painter<Kind>) {
  return (control: Control): Painting | undefined => (control instanceof kind ? paint(control) : undefined);
}

/** The first that fits is used, so a class comes before its base. */
const PAINTERS = [
  painterFor(MenuButton, paintPopupButton),
  painterFor(OptionButton, paintPopupButton),
  painterFor(CheckBox, paintCheck),
  painterFor(CheckButton, paintCheck),
  painterFor(LinkButton, paintLinkButton),
  painterFor(TextureButton, paintTextureButton),
  painterFor(ProgressBar, paintProgressBar),
  painterFor(ScrollBar, paintScrollBar),
  painterFor(Slider, paintSlider),
  painterFor(SpinBox, paintSpinBox),
  painterFor(LineEdit, paintLineEdit),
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
];

/** Adds painters that are tried before these. */
export function addPainters(painters: typeof PAINTERS): void {
  PAINTERS.unshift(...painters);
}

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
