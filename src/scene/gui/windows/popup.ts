import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass } from "../../../core/declare";
import { NOTIFIED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { type int, Rect2, Vector2 } from "../../../variant";
import { MEASURE_CONTENTS, Window } from "./window";
import { CONTENT_AREA } from "./window-frame";

const PANEL_PADDING = new Vector2(6, 6);

/** A window with no title bar, which hides on Escape or on a click outside. It starts hidden. */
@engineClass()
export class Popup extends Window {
  constructor() {
    super();
    const flags = {
      visible: false,
      wrapControls: true,
      unresizable: true,
      borderless: true,
      popupWindow: true,
    };
    quietly(() => Object.assign(this, flags));
  }

  /** Emitted when it is hidden. */
  get popupHide(): Signal {
    return new Signal(this, "popup_hide");
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Window.NOTIFICATION_WM_CLOSE_REQUEST) this.hide();
    else if (what === Window.NOTIFICATION_VISIBILITY_CHANGED && !this.visible) emit(this, "popup_hide");
  }
}

/** A popup whose controls are stretched over it, inside a margin. */
@engineClass()
export class PopupPanel extends Popup {
  [CONTENT_AREA](size: Vector2): Rect2 {
    return new Rect2(PANEL_PADDING, size.sub(PANEL_PADDING.mul(2)).max(0));
  }

  [MEASURE_CONTENTS](): Vector2 {
    return super[MEASURE_CONTENTS]().add(PANEL_PADDING.mul(2));
  }
}
