import { engineClass, property } from "../../core/declare";
import { Resource } from "../../core/resource";
import type { int } from "../../variant";
import { KEY_MASK_ALT, KEY_MASK_CTRL, KEY_MASK_META, KEY_MASK_SHIFT } from "./buttons-and-masks";
import { commandMask, keycodeText, modifierNamesOf } from "./key-names";

/** Something that the user did with the keyboard or the mouse. */
@engineClass({ abstract: true })
export class InputEvent extends Resource {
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
}
