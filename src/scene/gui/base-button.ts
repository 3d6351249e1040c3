import { quietly } from "../../core/changes";
import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { declarationOf, writeProperty } from "../../core/property-access";
import { Signal } from "../../core/signal";
import { callVirtual } from "../../core/user-code";
import type { int, Vector2 } from "../../variant";
import { Shortcut } from "../input/shortcut";
import { ButtonGroup, joinGroup } from "./buttons/button-group";
import { Control } from "./control";

/** On a button: what the pointer is doing to it, which its painter keeps up to date. */
export const POINTER = Symbol("pointer");

/** The base of all that can be pressed. It draws nothing itself. */
@engineClass()
export class BaseButton extends Control {
  /** At rest. */
  static readonly DRAW_NORMAL = 0;
  /** Held down, or on. */
  static readonly DRAW_PRESSED = 1;
  /** Under the pointer. */
  static readonly DRAW_HOVER = 2;
  /** Greyed out. */
  static readonly DRAW_DISABLED = 3;
  /** On, and under the pointer. */
  static readonly DRAW_HOVER_PRESSED = 4;

  /** A press counts as soon as the mouse button goes down. */
  static readonly ACTION_MODE_BUTTON_PRESS = 0;
  /** A press counts when the mouse button is let go over it. */
  static readonly ACTION_MODE_BUTTON_RELEASE = 1;

  readonly [POINTER] = { isOver: false, isHeld: false };
  #isOn = false;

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
  @property({ alias: true, stored: true, setter: "setPressed", getter: "isPressed" })
  get buttonPressed(): boolean {
    return this.#isOn;
  }

  // It announces its own write. What its group and the handlers then change are edits too, which can be undone.
  set buttonPressed(pressed: boolean) {
    const before = this.#isOn;
    this.setPressedNoSignal(pressed);
    if (this.#isOn !== before && this.toggleMode) tellToggled(this);
  }

  /** When a click counts: an `ACTION_MODE_*`. */
  @property({ choices: "Button Press,Button Release" })
  accessor actionMode: int = 1;

  /** The mouse buttons that press it: `MOUSE_BUTTON_MASK_*` flags. */
  @property({ flags: "Mouse Left:1,Mouse Right:2,Mouse Middle:4" })
  accessor buttonMask: int = 1;

  /** The toggle buttons of which only one is on at a time. */
  @property()
  accessor buttonGroup: ButtonGroup | null = null;

  /** Keys that press it, for as long as it is on screen. */
  @property({ group: "Shortcut" })
  accessor shortcut: Shortcut | null = null;

  /** Whether its tooltip names its shortcut. */
  @property({ group: "Shortcut", getter: "isShortcutInTooltipEnabled" })
  accessor shortcutInTooltip: boolean = true;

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

  /** Sets `buttonPressed` without emitting `toggled`, and without turning off the others in its group. */
  setPressedNoSignal(pressed: boolean): void {
    const store = (isOn: boolean): void => void (this.#isOn = isOn);
    writeProperty(this, declarationOf(this, "button_pressed")!, pressed, () => this.#isOn, store);
  }

  /** Its tooltip, with the keys of its shortcut. */
  getTooltip(atPosition?: Vector2): string {
    const [text, { shortcut }] = [super.getTooltip(atPosition), this];
    if (!this.shortcutInTooltip || !(shortcut instanceof Shortcut) || !shortcut.hasValidEvent()) return text;
    return `${text || shortcut.resourceName} (${shortcut.getAsText()})`.trim();
  }

  /** Whether the pointer is over it. */
  isHovered(): boolean {
    return this[POINTER].isOver;
  }

  /** The state that it is drawn in: a `DRAW_*`. */
  getDrawMode(): int {
    const { isOver, isHeld } = this[POINTER];
    if (this.disabled) return BaseButton.DRAW_DISABLED;
    if (isHeld) return BaseButton.DRAW_PRESSED;
    if (this.toggleMode && this.#isOn)
      return isOver ? BaseButton.DRAW_HOVER_PRESSED : BaseButton.DRAW_PRESSED;
    return isOver ? BaseButton.DRAW_HOVER : BaseButton.DRAW_NORMAL;
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "button_group" && this.buttonGroup instanceof ButtonGroup) joinGroup(this.buttonGroup, this);
  }
}

/** Does what a user's click does. */
export function pressButton(button: BaseButton): void {
  if (button.disabled) return;
  if (button.toggleMode) {
    const staysOn = !!button.buttonGroup && !button.buttonGroup.allowUnpress;
    button.setPressedNoSignal(staysOn || !button.buttonPressed);
    tellToggled(button, true);
  }
  callVirtual(button, "_pressed");
  emit(button, "pressed");
}

function tellToggled(button: BaseButton, isClick = false): void {
  const { buttonPressed: isOn, buttonGroup: group } = button;
  if (group instanceof ButtonGroup && (isOn || isClick)) {
    for (const other of group.getButtons()) if (other !== button) other.buttonPressed = false;
    emit(group, "pressed", button);
  }
  callVirtual(button, "_toggled", isOn);
  emit(button, "toggled", isOn);
}
