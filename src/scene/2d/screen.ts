import { type Transform2D, Vector2 } from "../../variant";
import type { CanvasItem } from "./canvas-item";

/** What only a page knows. Its coordinates are the pixels from the top left corner of the editor's or the game's window. */
export interface Screen {
  pointer(): Vector2;
  /** Where an item is shown, or undefined if it is not. */
  transformOf(item: CanvasItem): Transform2D | undefined;
}

/** For a viewport that the 2D screen shows: from its pixels to those of the view, which is panned and zoomed. */
export const viewTransforms = new WeakMap<object, Transform2D>();

let screen: Screen = { pointer: () => Vector2.ZERO, transformOf: () => undefined };

/** The page, or with none a screen that shows nothing. */
export function currentScreen(): Screen {
  return screen;
}

/** Says which page items are shown in. */
export function setScreen(page: Screen): void {
  screen = page;
}
