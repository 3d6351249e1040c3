import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { Rect2, Vector2 } from "../../../variant";
import { ARRANGE, arrangedChildrenOf, Container, largestMinimumOf } from "../container";
import { MEASURE } from "../layout-state";

/** Keeps its children in its middle, at their minimum sizes. */
@engineClass()
export class CenterContainer extends Container {
  /** Whether the children are centred on its top left corner instead. */
  @property({ getter: "isUsingTopLeft" })
  accessor useTopLeft: boolean = false;

  [MEASURE](): Vector2 {
    return this.useTopLeft ? Vector2.ZERO : largestMinimumOf(arrangedChildrenOf(this));
  }

  [ARRANGE](): void {
    const room = this.useTopLeft ? Vector2.ZERO : this.size;
    for (const child of arrangedChildrenOf(this)) {
      const size = child.getCombinedMinimumSize();
      this.fitChildInRect(child, new Rect2(room.sub(size).div(2).floor(), size));
    }
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "use_top_left") this.updateMinimumSize();
  }
}
