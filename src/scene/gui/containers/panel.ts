import { quietly } from "../../../core/changes";
import { engineClass } from "../../../core/declare";
import { Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, largestMinimumOf } from "../container";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";

/** The theme items of a control whose background is the style box `panel`. */
export const PANEL_THEME: ThemeItems = { styles: ["panel"] };

/** A background, drawn with the style box `panel`. */
@engineClass()
export class Panel extends Control {
  get [THEME_ITEMS](): ThemeItems {
    return PANEL_THEME;
  }
}

/** Draws the style box `panel`, and keeps its children inside that box's content margins. */
@engineClass()
export class PanelContainer extends Container {
  constructor() {
    super();
    quietly(() => (this.mouseFilter = Control.MOUSE_FILTER_STOP));
  }

  get [THEME_ITEMS](): ThemeItems {
    return PANEL_THEME;
  }

  [MEASURE](): Vector2 {
    return largestMinimumOf(arrangedChildrenOf(this)).add(panelMarginsOf(this));
  }

  [ARRANGE](): void {
    const inside = insidePanel(this);
    for (const child of arrangedChildrenOf(this)) this.fitChildInRect(child, inside);
  }
}

/** The width and height that the margins of a control's `panel` take up. */
export function panelMarginsOf(control: Control): Vector2 {
  return control.getThemeStylebox("panel").getMinimumSize();
}

/** What the margins of a control's `panel` leave of an area, which by default is all of the control. */
export function insidePanel(control: Control, area = new Rect2(Vector2.ZERO, control.size)): Rect2 {
  const panel = control.getThemeStylebox("panel");
  return new Rect2(area.position.add(panel.getOffset()), area.size.sub(panel.getMinimumSize()).max(0));
}
