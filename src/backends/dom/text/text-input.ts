import { CARET, type TextField, TYPED } from "../../../scene/gui/text/caret";
import { runUserAction } from "../user-action";
import "./text.css";

/** Keeps an `<input>` or a `<textarea>` and a text field's text and caret alike. */
export class TextInput {
  readonly #field: TextField;
  readonly #input: HTMLInputElement | HTMLTextAreaElement;
  readonly #labelOf: () => string;
  readonly #listeners = new AbortController();
  /** Stands for one stay in the field, which is one undo step however many keys it takes. */
  #gesture = {};
  #shown: string | undefined;

  constructor(field: TextField, input: HTMLInputElement | HTMLTextAreaElement, labelOf: () => string) {
    this.#field = field;
    this.#input = input;
    this.#labelOf = labelOf;
    Object.assign(input, { spellcheck: false, autocomplete: "off", autocapitalize: "off" });
    this.on("input", () => {
      const text = (this.#shown = input.value);
      const [anchor, head] = this.#selection();
      field[CARET].isRequested = false;
      this.act(() => field[TYPED](text, anchor, head));
    });
    this.on("focus", () => (this.#gesture = {}));
    // `selectionchange` comes late, and not at all in some browsers.
    for (const type of ["selectionchange", "keydown", "keyup", "pointerup", "blur"] as const)
      this.on(type, () => this.#followCaret());
  }

  /** Listens to the element until this is disposed. */
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const input: HTMLElement = this.#input;
    input.addEventListener(type, listener, { signal: this.#listeners.signal });
  }

  /** Runs what a key sets off, as part of the undo step of this stay in the field. */
  act(action: () => void): void {
    runUserAction(this.#labelOf(), action, this.#gesture);
  }

  /** Shows the text, and leaves the caret where the user has it. Returns whether code has moved the caret. */
  update(): boolean {
    const [input, { text, [CARET]: caret }] = [this.#input, this.#field];
    const { isRequested } = caret;
    if (text === this.#shown && !isRequested) return false;
    const [anchor, head] =
      isRequested || this.#shown === undefined ? [caret.anchor, caret.head] : this.#selection();
    const { scrollLeft, scrollTop } = input;
    // A write would end a composition, and the browser's own undo.
    if (input.value !== text) Object.assign(input, { value: text, scrollLeft, scrollTop });
    input.setSelectionRange(
      Math.min(anchor, head),
      Math.max(anchor, head),
      head < anchor ? "backward" : "forward",
    );
    this.#shown = text;
    caret.isRequested = false;
    return isRequested;
  }

  dispose(): void {
    this.#listeners.abort();
  }

  #selection(): [anchor: number, head: number] {
    const { selectionStart, selectionEnd, selectionDirection } = this.#input;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    return selectionDirection === "backward" ? [end, start] : [start, end];
  }

  #followCaret(): void {
    const caret = this.#field[CARET];
    if (!caret.isRequested) caret.follow(...this.#selection());
  }
}
