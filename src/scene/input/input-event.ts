import { engineClass, property } from "../../core/declare";
import { Resource } from "../../core/resource";
import type { float, int, StringName } from "../../variant";
import { actionNamed, type ActionStatus, AS_BINDING, STATUS_FOR, strongestOf, switchStatus } from "./actions";
import { KEY_MASK_ALT, KEY_MASK_CTRL, KEY_MASK_META, KEY_MASK_SHIFT } from "./buttons-and-masks";
import { commandMask, keycodeText, modifierNamesOf } from "./key-names";

declare module "../../core/later-classes" {
  interface LaterClasses {
    InputEvent: InputEvent;
  }
}

/** Something that the user did with a keyboard, mouse, touch screen or joypad. */
@engineClass({ abstract: true })
export class InputEvent extends Resource {
  /** The `device` of a mouse event that stands for a touch, and the other way round. */
  static readonly DEVICE_ID_EMULATION = -1;

  /** Which joypad it came from. In the input map, -1 stands for any. */
  @property()
  accessor device: int = 0;

  /** Whether it concerns an action. With `exactMatch`, further modifiers and the other end of an axis do not. */
  isAction(action: StringName, exactMatch = false): boolean {
    return !!this[STATUS_FOR](action, exactMatch);
  }

  /** Whether it presses an action. A held key's repeats count only with `allowEcho`. */
  isActionPressed(action: StringName, allowEcho = false, exactMatch = false): boolean {
    return !!this[STATUS_FOR](action, exactMatch)?.pressed && (allowEcho || !this.isEcho());
  }

  /** Whether it releases an action. */
  isActionReleased(action: StringName, exactMatch = false): boolean {
    return this[STATUS_FOR](action, exactMatch)?.pressed === false;
  }

  /** How hard it presses an action, from 0 to 1. */
  getActionStrength(action: StringName, exactMatch = false): float {
    return this[STATUS_FOR](action, exactMatch)?.strength ?? 0;
  }

  /** Whether it is of a kind that an action can be bound to. */
  isActionType(): boolean {
    return !!this[AS_BINDING] || this.isClass("InputEventAction");
  }

  /** Whether the system took the pointer or the touch away. */
  isCanceled(): boolean {
    return false;
  }

  /** Whether a key or button went down. */
  isPressed(): boolean {
    return false;
  }

  /** Whether it is anything but a key or button going down. */
  isReleased(): boolean {
    return !this.isPressed();
  }

  /** Whether it repeats a key that is being held. */
  isEcho(): boolean {
    return false;
  }

  /** Whether both are about the same key or button and, with `exactMatch`, the same modifiers. */
  isMatch(_event: InputEvent | null, _exactMatch = true): boolean {
    return false;
  }

  /** What it is, for people to read: `Ctrl+S`, `Left Mouse Button`. */
  asText(): string {
    return this.getClass();
  }

  [AS_BINDING]?(event: InputEvent, exactMatch: boolean, deadzone: number): ActionStatus | undefined;

  [STATUS_FOR](action: string, exactMatch: boolean): ActionStatus | undefined {
    const { events, deadzone } = actionNamed(action);
    let status: ActionStatus | undefined;
    for (const binding of events)
      status = strongestOf(status, binding[AS_BINDING]?.(this, exactMatch, deadzone));
    return status;
  }
}

/** An event that knows which of Shift, Ctrl, Alt and Meta were held. */
@engineClass({ abstract: true })
export class InputEventWithModifiers extends InputEvent {
  /** Stands for Command on macOS and for Ctrl elsewhere, in place of `ctrlPressed` and `metaPressed`. */
  @property()
  accessor commandOrControlAutoremap: boolean = false;

  /** Whether Alt was held. */
  @property()
  accessor altPressed: boolean = false;

  /** Whether Shift was held. */
  @property()
  accessor shiftPressed: boolean = false;

  /** Whether Ctrl was held. */
  @property()
  accessor ctrlPressed: boolean = false;

  /** Whether Command or the Windows key was held. */
  @property()
  accessor metaPressed: boolean = false;

  /** The `KEY_MASK_*` bits of the modifiers that were held. */
  getModifiersMask(): int {
    const command = (this.ctrlPressed ? KEY_MASK_CTRL : 0) | (this.metaPressed ? KEY_MASK_META : 0);
    const others = (this.shiftPressed ? KEY_MASK_SHIFT : 0) | (this.altPressed ? KEY_MASK_ALT : 0);
    return others | (this.commandOrControlAutoremap ? commandMask() : command);
  }

  /** Whether Command was held on macOS, or Ctrl elsewhere. */
  isCommandOrControlPressed(): boolean {
    return !!(this.getModifiersMask() & commandMask());
  }

  /** The modifiers that were held, such as `Ctrl+Shift`. */
  asText(): string {
    return modifierNamesOf(this.getModifiersMask()).join("+");
  }
}

/** A key going down, repeating or coming up. */
@engineClass()
export class InputEventKey extends InputEventWithModifiers {
  /** Whether the key went down. */
  @property()
  accessor pressed: boolean = false;

  /** The `KEY_*` that the key is in the user's layout. */
  @property()
  accessor keycode: int = 0;

  /** The `KEY_*` that is in the key's place on a US keyboard. */
  @property()
  accessor physicalKeycode: int = 0;

  /** The code point that the key typed, or 0. */
  @property()
  accessor unicode: int = 0;

  /** Whether it repeats a key that is being held. */
  @property()
  accessor echo: boolean = false;

  /** Whether the key went down. */
  isPressed(): boolean {
    return this.pressed;
  }

  /** Whether it repeats a key that is being held. */
  isEcho(): boolean {
    return this.echo;
  }

  /** The `keycode` with the `KEY_MASK_*` bits of the modifiers. */
  getKeycodeWithModifiers(): int {
    return this.keycode | this.getModifiersMask();
  }

  /** The `physicalKeycode` with the `KEY_MASK_*` bits of the modifiers. */
  getPhysicalKeycodeWithModifiers(): int {
    return this.physicalKeycode | this.getModifiersMask();
  }

  /** Whether both are about the same key and, with `exactMatch`, the same modifiers. */
  isMatch(event: InputEvent | null, exactMatch = true): boolean {
    if (!(event instanceof InputEventKey)) return false;
    if (exactMatch && event.getModifiersMask() !== this.getModifiersMask()) return false;
    if (this.keycode) return this.keycode === event.keycode;
    return !!this.physicalKeycode && this.physicalKeycode === event.physicalKeycode;
  }

  /** The `keycode` and modifiers as text, such as `Ctrl+S`. */
  asTextKeycode(): string {
    return this.keycode ? keycodeText(this.getKeycodeWithModifiers()) : "(Unset)";
  }

  /** The `physicalKeycode` and modifiers as text. */
  asTextPhysicalKeycode(): string {
    return this.physicalKeycode ? keycodeText(this.getPhysicalKeycodeWithModifiers()) : "(Unset)";
  }

  /** The key and modifiers as text, such as `Ctrl+S`. */
  asText(): string {
    const isPhysical = !this.keycode && this.physicalKeycode;
    return isPhysical ? `${this.asTextPhysicalKeycode()} (Physical)` : this.asTextKeycode();
  }

  [AS_BINDING](event: InputEvent, exactMatch: boolean): ActionStatus | undefined {
    return statusWithModifiers(this, event, exactMatch);
  }
}

/** What an event does to an action that is bound to a key or mouse button. A press needs the binding's modifiers, and a release does not. */
export function statusWithModifiers(
  binding: InputEventWithModifiers,
  event: InputEvent,
  exactMatch: boolean,
): ActionStatus | undefined {
  if (!binding.isMatch(event, exactMatch)) return undefined;
  const missing = binding.getModifiersMask() & ~(event as InputEventWithModifiers).getModifiersMask();
  return missing && event.isPressed() ? undefined : switchStatus(event.isPressed());
}
