import { BaseButton, Button, type Control, Label } from "../../scene/gui";
import { ReactControl } from "../../scene/gui/react-control";
import { MenuButton, OptionButton } from "../../scene/gui/windows";
import { paintBaseButton, paintButton } from "./button-painter";
import { paintLabel } from "./label-painter";
import { startLentPainting } from "./lent-painters";
import type { Painter, Painting } from "./painter";
import { paintReactControl } from "./react-painter";
import { paintPopupButton } from "./windows/popup-button-painter";

function painterFor<Kind extends Control>(kind: new () => Kind, paint: Painter<Kind>) {
  return (control: Control): Painting | undefined => (control instanceof kind ? paint(control) : undefined);
}

/** The first that fits is used, so a class comes before its base. */
const PAINTERS = [
  painterFor(MenuButton, paintPopupButton),
  painterFor(OptionButton, paintPopupButton),
  painterFor(Button, paintButton),
  painterFor(BaseButton, paintBaseButton),
  painterFor(Label, paintLabel),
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
