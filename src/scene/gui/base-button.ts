import { quietly } from "../../core/changes";
import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { callVirtual } from "../../core/user-code";
import { Control } from "./control";

/** The base of all that can be pressed. It draws nothing itself. */
@engineClass()
export class BaseButton extends Control {
  #isSilent = false;

  constructor() {
    super();
    quietly(() => (this.focusMode = Control.FOCUS_ALL));
  }

  /** Called when the button is pressed, before `pressed` is emitted. */
  _pressed?(): void;
  /** Called when the button goes on or off, before `toggled` is emitted. */
  _toggled?(toggledOn: boolean): void;

  /** Whether it is greyed out and cannot be pressed. */
  @property()
  accessor disabled: boolean = false;

  /** Whether each press turns it on or off. */
  @property()
  accessor toggleMode: boolean = false;

  /** Whether it is on, in toggle mode. Changing this emits `toggled`, but not `pressed`. */
  @property({ setter: "setPressed", getter: "isPressed" })
  accessor buttonPressed: boolean = false;

  /** Emitted when it is clicked, or pressed with the keyboard. */
  get pressed(): Signal {
    return new Signal(this, "pressed");
  }

  /** Emitted when it goes on or off, in toggle mode. */
  get toggled(): Signal<[toggledOn: boolean]> {
    return new Signal(this, "toggled");
  }

  /** Emitted when it starts being held down. */
  get buttonDown(): Signal {
    return new Signal(this, "button_down");
  }

  /** Emitted when it is let go. */
  get buttonUp(): Signal {
    return new Signal(this, "button_up");
  }

  /** Sets `buttonPressed` without emitting `toggled`. */
  setPressedNoSignal(pressed: boolean): void {
    this.#isSilent = true;
    try {
      this.buttonPressed = pressed;
    } finally {
      this.#isSilent = false;
    }
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "button_pressed" && this.toggleMode && !this.#isSilent) tellToggled(this);
  }
}

/** Does what a user's click does. */
export function pressButton(button: BaseButton): void {
  if (button.disabled) return;
  if (button.toggleMode) {
    // Told from inside the setter, what the handlers change would count as derived, and could not be undone.
    button.setPressedNoSignal(!button.buttonPressed);
    tellToggled(button);
  }
  callVirtual(button, "_pressed");
  emit(button, "pressed");
}

function tellToggled(button: BaseButton): void {
  const isOn = button.buttonPressed;
  callVirtual(button, "_toggled", isOn);
  emit(button, "toggled", isOn);
}
