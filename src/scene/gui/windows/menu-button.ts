import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { DYNAMIC_PROPERTIES } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import type { int } from "../../../variant";
import { ITEMS } from "./item-popup";
import { PopupButton } from "./popup-button";

/** A button that opens a menu. Fill it through `getPopup()`, and listen to that menu's `idPressed`. */
@engineClass()
export class MenuButton extends PopupButton {
  constructor() {
    super();
    quietly(() => Object.assign(this, { flat: true, focusMode: PopupButton.FOCUS_ACCESSIBILITY }));
  }

  /** How many items the menu has. */
  @property({ alias: true, stored: true, range: "0,100,1,or_greater" })
  get itemCount(): int {
    return this[ITEMS].count;
  }

  set itemCount(count: int) {
    this[ITEMS].count = count;
  }

  /** Emitted just before the menu opens: the time to bring its items up to date. */
  get aboutToPopup(): Signal {
    return new Signal(this, "about_to_popup");
  }

  /** Emits `aboutToPopup`, and opens the menu under the button. */
  showPopup(): void {
    emit(this, "about_to_popup");
    super.showPopup();
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [...this[ITEMS].describe("MenuButton"), ...super[DYNAMIC_PROPERTIES]()];
  }
}
