import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { evaluateExpression } from "../../../format/expression";
import { type float, type int, Vector2 } from "../../../variant";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { FIELD_PADDING, textHeightOf } from "../text/field-theme";
import { LineEdit } from "../text/line-edit";
import { textWidthOf, THEME_ITEMS, type ThemeItems } from "../themed-control";
import { decimalsOf, Range } from "./range";

/** On a `SpinBox`: drops what the user has typed, and shows the value. Returns whether there was any. */
export const REVERT = Symbol("revert");

const THEME: ThemeItems = { constants: { buttons_width: 16 }, fontSizes: ["font_size"] };

/** A field for a number, with arrows that step it. It works out arithmetic such as `2 * (3 + 4)`. */
@engineClass()
export class SpinBox extends Range {
  readonly #field = new LineEdit();
  /** What was last put in the field. Other text there is being typed, and is left alone. */
  #shown = "";

  constructor() {
    super();
    quietly(() => {
      this.sizeFlagsVertical = Control.SIZE_FILL;
      this.step = 1;
    });
    this.#field.textSubmitted.connect(() => this.apply());
    this.#field.focusEntered.connect(() => this.#show());
    this.#field.focusExited.connect(() => this.apply());
    this.#field.textChanged.connect(() => this.updateOnTextChanged && this.#takeTyped());
  }

  /** Where the number sits: a `HORIZONTAL_ALIGNMENT_*`. */
  @property({
    choices: "Left,Center,Right,Fill",
    setter: "setHorizontalAlignment",
    getter: "getHorizontalAlignment",
  })
  accessor alignment: int = 0;

  /** Whether the user can change the value. */
  @property()
  accessor editable: boolean = true;

  /** Whether the value follows each key, and does not wait for Enter or for the focus to leave. */
  @property({ getter: "getUpdateOnTextChanged" })
  accessor updateOnTextChanged: boolean = false;

  /** Text before the number, while it is not being edited. */
  @property()
  accessor prefix: string = "";

  /** Text after the number, such as a unit, while it is not being edited. */
  @property()
  accessor suffix: string = "";

  /** How far the arrows move the value. With 0 that is `step`. */
  @property({ range: "0,10000,0.0001,or_greater" })
  accessor customArrowStep: float = 0;

  /** Whether the number is selected when the field gets the focus. */
  @property()
  accessor selectAllOnFocus: boolean = false;

  /** The field inside it, which is not among its children. */
  getLineEdit(): LineEdit {
    return this.#field;
  }

  /** Takes the text in the field as the value, as Enter does. Text that is no number is dropped. */
  apply(): void {
    if (this.#field.text !== this.#shown) this.#takeTyped();
    this.#show();
  }

  /** Gives its field the keyboard focus. */
  grabFocus(): void {
    this.#field.grabFocus();
  }

  [REVERT](): boolean {
    const wasTyped = this.#field.text !== this.#shown;
    this.#show();
    return wasTyped;
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const affixes = `${this.prefix} ${this.suffix}`.trim();
    const text = Math.max(textWidthOf(this, ["MMMM"]), textWidthOf(this, [`0000 ${affixes}`]));
    const content = new Vector2(text + this.getThemeConstant("buttons_width"), textHeightOf(this));
    return content.add(FIELD_PADDING.mul(2));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    // The constructors of its bases write properties before its own fields exist.
    if (!(#field in this)) return;
    const field = this.#field;
    if (["alignment", "editable", "select_all_on_focus"].includes(name)) field.set(name, this.get(name));
    if (name === "prefix" || name === "suffix") this.updateMinimumSize();
    const isTyping = field.hasFocus() && field.text !== this.#shown;
    if (["value", "step", "prefix", "suffix"].includes(name) && !isTyping) this.#show();
  }

  #takeTyped(): void {
    let text = this.#field.text.trim();
    if (text.startsWith(this.prefix)) text = text.slice(this.prefix.length);
    if (text.endsWith(this.suffix)) text = text.slice(0, text.length - this.suffix.length);
    const typed = evaluateExpression(text);
    if (typed !== undefined) this.value = typed;
  }

  #show(): void {
    const decimals = Math.max(decimalsOf(this.step), this.minValue ? decimalsOf(Math.abs(this.minValue)) : 0);
    const number = String(Number(this.value.toFixed(decimals)));
    const parts = this.#field.isEditing() ? [number] : [this.prefix, number, this.suffix];
    this.#field.text = this.#shown = parts.filter(Boolean).join(" ");
  }
}

/** Does what the arrows do, `count` times. A negative count steps down. */
export function stepSpinBox(box: SpinBox, count: number): void {
  if (!box.editable) return;
  box.apply();
  box.value += count * (Math.max(box.customArrowStep, box.step) || 1);
}
