import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { Control } from "../../scene/gui/control";
import { MEASURE } from "../../scene/gui/layout-state";
import { Range } from "../../scene/gui/ranges";
import { textWidthOf } from "../../scene/gui/themed-control";
import { Vector2 } from "../../variant";
import { ROW_HEIGHT } from "./editor-property";

/** The inspector's number field, for any dock: type a number or arithmetic, step with the arrow keys, or drag. */
@engineClass()
export class EditorSpinSlider extends Range {
  constructor() {
    super();
    quietly(() => {
      this.step = 1;
      this.focusMode = Control.FOCUS_ALL;
      this.sizeFlagsVertical = Control.SIZE_FILL;
    });
  }

  /** Text before the number. */
  @property()
  accessor label: string = "";

  /** A unit after the number. */
  @property()
  accessor suffix: string = "";

  /** Whether the user cannot change the number. */
  @property()
  accessor readOnly: boolean = false;

  /** Whether it has no background. */
  @property()
  accessor flat: boolean = false;

  /** Whether the bar that shows the value's place between the limits is left out. */
  @property({ getter: "isHidingSlider" })
  accessor hideSlider: boolean = false;

  /** Whether it takes whole numbers only. */
  @property()
  accessor editingInteger: boolean = false;

  /** Emitted when a drag begins. */
  get grabbed(): Signal {
    return new Signal(this, "grabbed");
  }

  /** Emitted when a drag ends. */
  get ungrabbed(): Signal {
    return new Signal(this, "ungrabbed");
  }

  /** Emitted when the number's text gets the focus. */
  get valueFocusEntered(): Signal {
    return new Signal(this, "value_focus_entered");
  }

  /** Emitted when the number's text loses the focus. */
  get valueFocusExited(): Signal {
    return new Signal(this, "value_focus_exited");
  }

  [MEASURE](): Vector2 {
    return new Vector2(48 + textWidthOf(this, [this.label + this.suffix]), ROW_HEIGHT);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "label" || name === "suffix") this.updateMinimumSize();
  }
}
