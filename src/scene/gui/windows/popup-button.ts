import { quietly } from "../../../core/changes";
import { NOTIFIED, PROPERTY_CHANGED } from "../../../core/object-state";
import type { int, Rect2 } from "../../../variant";
import { Button } from "../button";
import { ITEMS } from "./item-popup";
import { MenuItems } from "./menu-items";
import { PopupMenu } from "./popup-menu";
import { popUpBelow } from "./popup-placement";
import { holders, isAttached } from "./screen";

/** Set by a button's painter: tells where on the page the button is. */
export const PAGE_RECT = Symbol("pageRect");
/** Called after any change to a button's items. */
export const ITEMS_CHANGED = Symbol("itemsChanged");

/** What `MenuButton` and `OptionButton` share: a menu whose items are saved with the button. */
export abstract class PopupButton extends Button {
  readonly [ITEMS]: MenuItems = new MenuItems(this, "popup/", () => this[ITEMS_CHANGED]());
  [PAGE_RECT]: (() => Rect2) | undefined;
  readonly #popup = new PopupMenu();

  constructor() {
    super();
    holders.set(this.#popup, this);
    this.#popup[ITEMS] = this[ITEMS];
    quietly(() => {
      this.toggleMode = true;
      this.actionMode = Button.ACTION_MODE_BUTTON_PRESS;
      this.pressed.connect(() => (this.#popup.visible ? this.#popup.hide() : this.showPopup()));
      this.#popup.visibilityChanged.connect(() => (this.buttonPressed = this.#popup.visible));
    });
  }

  /** The menu. It is not among the button's children. */
  getPopup(): PopupMenu {
    return this.#popup;
  }

  /** Opens the menu under the button. */
  showPopup(): void {
    if (!isAttached(this))
      throw new Error(`"${this.name || this.getClass()}" cannot open its menu outside the tree.`);
    popUpBelow(this.#popup, this[PAGE_RECT]?.() ?? this.getGlobalRect());
  }

  /** A property's value, by either spelling, or an item's, such as `popup/item_0/text`. */
  get(name: string): unknown {
    return (name.startsWith("popup/") ? this[ITEMS].valueAt(name) : undefined) ?? super.get(name);
  }

  [ITEMS_CHANGED](): void {
    this.#popup.childControlsChanged();
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    const isHidden = what === Button.NOTIFICATION_VISIBILITY_CHANGED && !this.isVisibleInTree();
    if (isHidden || what === Button.NOTIFICATION_EXIT_TREE) this.#popup.hide();
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "item_count" || name.startsWith("popup/item_")) this[ITEMS_CHANGED]();
  }
}
