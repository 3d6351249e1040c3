import type { Control } from "../control";
import { repaints } from "../layout-state";

/** A text field's `Caret`. */
export const CARET = Symbol("caret");
/** On a text field: takes the text that the user's typing has left in it. */
export const TYPED = Symbol("typed");

/** A control whose text the user edits. */
export interface TextField extends Control {
  text: string;
  readonly [CARET]: Caret;
  [TYPED](text: string, anchor: number, head: number): void;
}

/** The caret and selection of a text field, as offsets into its text. They are never saved or undone. */
export class Caret {
  /** True while code has moved it and the page has yet to follow. */
  isRequested = false;
  readonly #field: TextField;
  readonly #onMove: (() => void) | undefined;
  #anchor = 0;
  #head = 0;

  constructor(field: TextField, onMove?: () => void) {
    this.#field = field;
    this.#onMove = onMove;
  }

  /** The end of the selection that stays where it is. */
  get anchor(): number {
    return this.#within(this.#anchor);
  }

  /** Where the caret is. */
  get head(): number {
    return this.#within(this.#head);
  }

  get from(): number {
    return Math.min(this.anchor, this.head);
  }

  get to(): number {
    return Math.max(this.anchor, this.head);
  }

  /** Moves it from code. */
  move(anchor: number, head = anchor): void {
    this.isRequested = true;
    this.follow(anchor, head);
    repaints.notify(this.#field);
  }

  /** Notes where the user has put it. */
  follow(anchor: number, head: number): void {
    const before = this.head;
    [this.#anchor, this.#head] = [this.#within(anchor), this.#within(head)];
    if (this.head !== before) this.#onMove?.();
  }

  /** Replaces a stretch of the text. The caret and selection stay with the characters that they were at. */
  replace(from: number, to: number, inserted: string): void {
    const { text } = this.#field;
    const shift = (at: number): number =>
      at >= to ? at + inserted.length - (to - from) : Math.min(at, from + inserted.length);
    const [anchor, head] = [shift(this.anchor), shift(this.head)];
    this.#field.text = text.slice(0, from) + inserted + text.slice(to);
    this.move(anchor, head);
  }

  #within(offset: number): number {
    return Math.max(0, Math.min(Math.trunc(offset) || 0, this.#field.text.length));
  }
}
