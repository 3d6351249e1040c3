import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { NOTIFIED, PROPERTY_CHANGED } from "../../../core/object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "../../../core/property-hints";
import { Signal } from "../../../core/signal";
import { type int, Rect2, Vector2, Vector2i } from "../../../variant";
import { BoxContainer, HBoxContainer } from "../box-container";
import { Button } from "../button";
import { Control } from "../control";
import { Label } from "../label";
import { FRAMING } from "../layout-state";
import { TextServer } from "../text-server";
import { DialogParts } from "./dialog-parts";
import { holders } from "./screen";
import { MEASURE_CONTENTS, Window } from "./window";
import { CONTENT_AREA } from "./window-frame";

/** A dialog's `DialogParts`. */
export const PARTS = Symbol("parts");
/** What the OK button says while `okButtonText` is empty. */
export const DEFAULT_OK_TEXT = Symbol("defaultOkText");
/** Does what the OK button does. */
export const ACCEPT = Symbol("accept");

const PADDING = new Vector2(14, 14);
const BUTTON_SIZE = new Vector2(76, 28);
const BUTTON_GAP = 8;
/** Enough for a title, and for wrapped text not to become a column. */
const LEAST_WIDTH = 260;

/** A modal window with a message and an OK button. Its controls are stretched over the room above the buttons. */
@engineClass()
export class AcceptDialog extends Window {
  readonly [PARTS]: DialogParts = new DialogParts(this[FRAMING]);
  readonly #label = new Label();
  readonly #buttons = new HBoxContainer();
  readonly #ok = new Button();

  constructor() {
    super();
    holders.set(this[PARTS], this);
    quietly(() => {
      Object.assign(this, { visible: false, title: "Alert!", wrapControls: true, exclusive: true });
      Object.assign(this.#label, { visible: false, sizeFlagsVertical: Control.SIZE_FILL });
      Object.assign(this.#ok, { text: "OK", customMinimumSize: BUTTON_SIZE });
      this.#ok.pressed.connect(() => this[ACCEPT]());
      this.#buttons.alignment = BoxContainer.ALIGNMENT_END;
      this.#buttons.addThemeConstantOverride("separation", BUTTON_GAP);
      this.#buttons.addChild(this.#ok);
      this[PARTS].add(this.#label, () => this[CONTENT_AREA](this[FRAMING].size));
      this[PARTS].add(this.#buttons, () => {
        const [{ x, y }, height] = [this[FRAMING].size, this.#buttons.getCombinedMinimumSize().y];
        return new Rect2(PADDING.x, y - PADDING.y - height, x - 2 * PADDING.x, height);
      });
    });
  }

  /** What the OK button says, in place of the dialog's own word. */
  @property()
  accessor okButtonText: string = "";

  /** The message. */
  @property({ group: "Dialog", hint: PROPERTY_HINT_MULTILINE_TEXT, setter: "setText", getter: "getText" })
  accessor dialogText: string = "";

  /** Whether OK closes it. Turn this off to check what was entered first. */
  @property({ group: "Dialog", setter: "setHideOnOk", getter: "getHideOnOk" })
  accessor dialogHideOnOk: boolean = true;

  /** Whether Escape cancels it. */
  @property({ group: "Dialog", setter: "setCloseOnEscape", getter: "getCloseOnEscape" })
  accessor dialogCloseOnEscape: boolean = true;

  /** Whether the message is wrapped to the dialog's width, and so does not widen it. */
  @property({ group: "Dialog", setter: "setAutowrap", getter: "hasAutowrap" })
  accessor dialogAutowrap: boolean = false;

  /** Emitted when OK is pressed. */
  get confirmed(): Signal {
    return new Signal(this, "confirmed");
  }

  /** Emitted by a cancel button, the cross and Escape, which also close it. */
  get canceled(): Signal {
    return new Signal(this, "canceled");
  }

  /** Emitted when a button that `addButton` gave an action is pressed. The dialog stays open. */
  get customAction(): Signal<[action: string]> {
    return new Signal(this, "custom_action");
  }

  /** The OK button. */
  getOkButton(): Button {
    return this.#ok;
  }

  /** The label that shows `dialogText`. */
  getLabel(): Label {
    return this.#label;
  }

  /** Adds a button to the left of the others, or to their right. With an `action`, it emits `customAction`. */
  addButton(text: string, right = false, action = ""): Button {
    const button = Object.assign(new Button(), { text, customMinimumSize: BUTTON_SIZE });
    this.#buttons.addChild(button);
    if (!right) this.#buttons.moveChild(button, 0);
    if (action) button.pressed.connect(() => emit(this, "custom_action", action));
    return button;
  }

  /** Adds a button that cancels the dialog. */
  addCancelButton(name = ""): Button {
    const button = this.addButton(name || "Cancel");
    button.pressed.connect(() => this.#cancel());
    return button;
  }

  /** Takes away a button that `addButton` or `addCancelButton` made. */
  removeButton(button: Button): void {
    if (button === this.#ok) throw new Error("The OK button cannot be removed. Hide it instead.");
    this.#buttons.removeChild(button);
  }

  /** Makes Enter in a `LineEdit` press OK. */
  registerTextEnter(lineEdit: Control): void {
    lineEdit.connect("text_submitted", () => this.#ok.disabled || this[ACCEPT]());
  }

  [ACCEPT](): void {
    if (this.dialogHideOnOk) this.hide();
    emit(this, "confirmed");
  }

  [DEFAULT_OK_TEXT](): string {
    return "OK";
  }

  [CONTENT_AREA](size: Vector2): Rect2 {
    return new Rect2(PADDING, size.sub(this.#margins).max(0));
  }

  [MEASURE_CONTENTS](): Vector2 {
    const message = this.#label.visible ? this.#label.getCombinedMinimumSize() : Vector2.ZERO;
    const width = Math.max(LEAST_WIDTH, this.#buttons.getCombinedMinimumSize().x);
    return super[MEASURE_CONTENTS]().max(message).max(new Vector2(width, 0)).add(this.#margins);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Window.NOTIFICATION_WM_CLOSE_REQUEST) this.#cancel();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "dialog_text")
      Object.assign(this.#label, { text: this.dialogText, visible: !!this.dialogText });
    else if (name === "ok_button_text") this.#ok.text = this.okButtonText || this[DEFAULT_OK_TEXT]();
    else if (name === "dialog_autowrap")
      this.#label.autowrapMode = this.dialogAutowrap
        ? TextServer.AUTOWRAP_WORD_SMART
        : TextServer.AUTOWRAP_OFF;
  }

  get #margins(): Vector2 {
    return new Vector2(2 * PADDING.x, 3 * PADDING.y + this.#buttons.getCombinedMinimumSize().y);
  }

  #cancel(): void {
    this.hide();
    emit(this, "canceled");
  }
}

/** A dialog with OK and Cancel. */
@engineClass()
export class ConfirmationDialog extends AcceptDialog {
  readonly #cancelButton = quietly(() => this.addCancelButton());

  constructor() {
    super();
    const sizes = { size: new Vector2i(200, 100), minSize: new Vector2i(200, 70) };
    quietly(() => Object.assign(this, { title: "Please Confirm...", ...sizes }));
  }

  /** What the cancel button says. */
  @property()
  accessor cancelButtonText: string = "Cancel";

  /** The cancel button. */
  getCancelButton(): Button {
    return this.#cancelButton;
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "cancel_button_text") this.#cancelButton.text = this.cancelButtonText;
  }
}
