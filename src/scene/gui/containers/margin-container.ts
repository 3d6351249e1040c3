import { engineClass } from "../../../core/declare";
import { Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, largestMinimumOf } from "../container";
import { MEASURE } from "../layout-state";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";

const THEME: ThemeItems = { constants: { margin_left: 0, margin_top: 0, margin_right: 0, margin_bottom: 0 } };

/** Keeps its children away from its edges, by the theme constants `margin_left`, `margin_top` and so on. */
@engineClass()
export class MarginContainer extends Container {
  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const [begin, end] = this.#margins();
    return largestMinimumOf(arrangedChildrenOf(this)).add(begin).add(end);
  }

  [ARRANGE](): void {
    const [begin, end] = this.#margins();
    const inside = new Rect2(begin, this.size.sub(begin).sub(end).floor());
    for (const child of arrangedChildrenOf(this)) this.fitChildInRect(child, inside);
  }

  #margins(): [begin: Vector2, end: Vector2] {
    const at = (side: string): number => this.getThemeConstant(`margin_${side}`);
    return [new Vector2(at("left"), at("top")), new Vector2(at("right"), at("bottom"))];
  }
}
