import { engineClass } from "../../../core/declare";
import { Vector2 } from "../../../variant";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";

const THEME: ThemeItems = { constants: { separation: 4 }, styles: ["separator"] };
const LEAST_LENGTH = 3;

/** A line between other controls. The theme constant `separation` is the room that it takes. */
@engineClass({ abstract: true })
export class Separator extends Control {
  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }
}

/** A horizontal line, for between the controls of a column. */
@engineClass()
export class HSeparator extends Separator {
  [MEASURE](): Vector2 {
    return new Vector2(LEAST_LENGTH, this.getThemeConstant("separation"));
  }
}

/** A vertical line, for between the controls of a row. */
@engineClass()
export class VSeparator extends Separator {
  [MEASURE](): Vector2 {
    return new Vector2(this.getThemeConstant("separation"), LEAST_LENGTH);
  }
}
