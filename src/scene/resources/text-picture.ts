import type { Color, Vector2 } from "../../variant";
import type { Font } from "../theme/font";
import { Texture2D } from "./texture";

/** A piece of text that is painted in one go. */
export interface TextRun {
  readonly text: string;
  /** The left end of its baseline, in pixels from the picture's top left. */
  readonly start: Vector2;
  readonly width: number;
}

/** All that a back end needs to paint text. */
export interface Lettering {
  readonly size: Vector2;
  readonly runs: readonly TextRun[];
  readonly font: Font | undefined;
  readonly fontSize: number;
  readonly color: Color;
  /** Its `reach` is in pixels to each side of a letter's edge. */
  readonly outline?: { readonly color: Color; readonly reach: number; readonly isInFront: boolean };
}

/** A texture that the back end paints from laid-out text. Scripts never meet one. */
export class TextPicture extends Texture2D {
  /** `letteringOf` gives the same object until the picture emits `changed`. */
  constructor(readonly letteringOf: () => Lettering) {
    super();
  }
}
