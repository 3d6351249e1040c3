import type { ReactNode } from "react";
import { Vector2 } from "../../variant";
import { Control } from "./control";
import { isInContainer, MEASURE, repaints } from "./layout-state";

/** Tells a `ReactControl` how large its painted content is. */
export const SET_CONTENT_SIZE = Symbol("setContentSize");

/** On a `ReactControl`: the stack of the code that made it, which tells whose its faults are. */
export const MADE_AT = Symbol("madeAt");

/**
 * Shows a React element wherever a `Control` goes. In a container, its content's size is its minimum
 * size, unless it expands.
 */
export class ReactControl extends Control {
  readonly [MADE_AT] = new Error().stack ?? "";
  #element: ReactNode;
  #contentSize = Vector2.ZERO;

  constructor(element: ReactNode = null) {
    super();
    this.#element = element;
  }

  /** What it shows. Setting it renders again, and components that stay keep their state. */
  get element(): ReactNode {
    return this.#element;
  }

  set element(value: ReactNode) {
    this.#element = value;
    repaints.notify(this);
  }

  [SET_CONTENT_SIZE](size: Vector2): void {
    if (size.equals(this.#contentSize)) return;
    this.#contentSize = size;
    this.updateMinimumSize();
  }

  [MEASURE](): Vector2 {
    const { width, height } = contentFitOf(this);
    return new Vector2(width ? this.#contentSize.x : 0, height ? this.#contentSize.y : 0);
  }
}

/** Along which axes a control takes its content's size, and whether that content may wrap to a given width. */
export function contentFitOf(control: Control): { width: boolean; height: boolean; wraps: boolean } {
  if (!isInContainer(control)) return { width: false, height: false, wraps: true };
  const isInRow = control.getParent()!.get("vertical") === false;
  const wraps = !isInRow && !!(control.sizeFlagsHorizontal & Control.SIZE_FILL);
  const height = !(control.sizeFlagsVertical & Control.SIZE_EXPAND);
  // What fills a column both ways is a whole screen, which must not push the column wider.
  return { width: !(control.sizeFlagsHorizontal & Control.SIZE_EXPAND) && (height || !wraps), height, wraps };
}
