import { Node } from "../../../core/node";
import type { Rect2 } from "../../../variant";
import type { Control } from "../control";
import { invalidatePlace } from "../layout";
import { FRAMING, type Framing } from "../layout-state";
import type { WindowFrame } from "./window-frame";

/** Holds a dialog's own controls. They are laid out in its frame, though they are not among its children. */
export class DialogParts extends Node {
  readonly [FRAMING]: Framing;
  readonly #frame: WindowFrame;
  readonly #slots = new Map<Control, () => Rect2>();

  constructor(frame: WindowFrame) {
    super();
    this.#frame = frame;
    this[FRAMING] = {
      get size() {
        return frame.size;
      },
      get fontSize() {
        return frame.fontSize;
      },
      get metrics() {
        return frame.metrics;
      },
      origin: () => frame.origin(),
      slotOf: (child) => this.#slots.get(child)?.(),
      contentChanged() {
        // Taller buttons leave the children less room, even in a window of the same size.
        frame.children.forEach(invalidatePlace);
        frame.contentChanged();
      },
    };
  }

  /** Adds a control, which is put wherever `slot` says. */
  add(control: Control, slot: () => Rect2): void {
    this.#slots.set(control, slot);
    this.#frame.parts.push(control);
    this.addChild(control);
  }
}
