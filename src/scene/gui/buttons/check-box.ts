import { quietly } from "../../../core/changes";
import { engineClass } from "../../../core/declare";
import { Vector2 } from "../../../variant";
import { HORIZONTAL_ALIGNMENT_LEFT } from "../alignment";
import { Button, iconOf, MARK_ROOM, PADDING } from "../button";
import { MEASURE } from "../layout-state";

/** A box that is ticked or not, before its text. In a `ButtonGroup` it is a radio button. */
@engineClass()
export class CheckBox extends Button {
  constructor() {
    super();
    makeCheckable(this);
  }

  get [PADDING](): Vector2 {
    return new Vector2(4, 3);
  }

  get [MARK_ROOM](): number {
    return markRoomOf(this);
  }

  [MEASURE](): Vector2 {
    return super[MEASURE]().add(new Vector2(markRoomOf(this), 0));
  }
}

/** A switch that is on or off, after its text. */
@engineClass()
export class CheckButton extends Button {
  constructor() {
    super();
    makeCheckable(this);
  }

  get [PADDING](): Vector2 {
    return new Vector2(4, 3);
  }

  get [MARK_ROOM](): number {
    return markRoomOf(this);
  }

  [MEASURE](): Vector2 {
    return super[MEASURE]().add(new Vector2(markRoomOf(this), 0));
  }
}

/** The width that the box or the switch takes, with the gap between it and the rest. */
export function markRoomOf(button: CheckBox | CheckButton): number {
  const gap = button.text || iconOf(button) ? button.getThemeConstant("h_separation") + 3 : 0;
  return (button instanceof CheckButton ? 28 : 16) + gap;
}

function makeCheckable(button: Button): void {
  quietly(() => {
    button.toggleMode = true;
    button.alignment = HORIZONTAL_ALIGNMENT_LEFT;
  });
}
