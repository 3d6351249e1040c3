import { derive, quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import { type int, Vector2 } from "../../../variant";
import { Texture2D } from "../../resources/texture";
import { HORIZONTAL_ALIGNMENT_LEFT } from "../alignment";
import { MARK_ROOM } from "../button";
import { MEASURE } from "../layout-state";
import { textWidthOf } from "../themed-control";
import { ITEMS } from "./item-popup";
import { type MenuItem, RADIO_BUTTON } from "./menu-items";
import { ITEMS_CHANGED, PopupButton } from "./popup-button";

/** The room that the arrow takes, at the right. */
export const ARROW_WIDTH = 18;

/** A button that shows one choice, and opens a list of the others. */
@engineClass()
export class OptionButton extends PopupButton {
  constructor() {
    super();
    this[ITEMS].overlay = (index) => ({ checkable: RADIO_BUTTON, checked: index === this.selected });
    quietly(() => {
      this.alignment = HORIZONTAL_ALIGNMENT_LEFT;
      this.getPopup().indexPressed.connect((index) => chooseOption(this, index));
      this.getPopup().idFocused.connect((id) => emit(this, "item_focused", this.getItemIndex(id)));
    });
  }

  /** What it says. Selecting an item sets this, so it is not saved. */
  @property({ alias: true, shown: false })
  get text(): string {
    return super.text;
  }

  set text(value: string) {
    derive(() => (super.text = value));
  }

  /** The picture before the text. Selecting an item sets this, so it is not saved. */
  @property({ alias: true, shown: false, setter: "setButtonIcon", getter: "getButtonIcon" })
  get icon(): Texture2D | null {
    return super.icon;
  }

  set icon(value: Texture2D | null) {
    derive(() => (super.icon = value));
  }

  /** The index of the chosen item, or -1. Setting it emits nothing. */
  @property({ range: "-1,100,1,or_greater", setter: "select" })
  accessor selected: int = -1;

  /** Whether it is wide enough for every item, and not only for the chosen one. */
  @property()
  accessor fitToLongestItem: boolean = true;

  /** Whether choosing the chosen item again emits `itemSelected`. */
  @property({ getter: "getAllowReselect" })
  accessor allowReselect: boolean = false;

  /** How many items it has. */
  @property({ alias: true, stored: true, range: "0,100,1,or_greater" })
  get itemCount(): int {
    return this[ITEMS].count;
  }

  set itemCount(count: int) {
    // A file may give `selected` first, so only a shrinking list clears it.
    if (count < this.itemCount && this.selected >= count) this.selected = -1;
    this[ITEMS].count = count;
  }

  /** Emitted when the user chooses an item. */
  get itemSelected(): Signal<[index: int]> {
    return new Signal(this, "item_selected");
  }

  /** Emitted when the keyboard moves to an item of the open list. */
  get itemFocused(): Signal<[index: int]> {
    return new Signal(this, "item_focused");
  }

  /** Appends an item. The first that can be chosen is selected. An `id` of -1 becomes its index. */
  addItem(label: string, id: int = -1): void {
    this.addIconItem(null, label, id);
  }

  /** As `addItem`, with a picture. */
  addIconItem(texture: Texture2D | null, label: string, id: int = -1): void {
    const isFirst = this.selected < 0 && !this.hasSelectableItems();
    this[ITEMS].add({ text: label, icon: texture, id });
    if (isFirst) this.selected = this.itemCount - 1;
  }

  /** Appends a line between items, with or without a heading. */
  addSeparator(text = ""): void {
    this[ITEMS].add({ text, separator: true });
  }

  /** Removes an item. Any other that was chosen stays so. */
  removeItem(index: int): void {
    const [{ selected }, at] = [this, index < 0 ? index + this.itemCount : index];
    this[ITEMS].remove(index);
    if (selected >= at) this.selected = selected === at ? -1 : selected - 1;
  }

  /** Removes every item. */
  clear(): void {
    this.itemCount = 0;
  }

  /** Chooses an item, or with -1 none. It emits nothing. */
  select(index: int): void {
    if (index !== -1) this[ITEMS].at(index);
    this.selected = index;
  }

  /** The chosen item's id, or -1. */
  getSelectedId(): int {
    return this.#chosen?.id ?? -1;
  }

  /** The value kept with the chosen item, or null. */
  getSelectedMetadata(): unknown {
    return this.#chosen?.metadata ?? null;
  }

  /** Whether any item can be chosen. */
  hasSelectableItems(): boolean {
    return this.getSelectableItem() >= 0;
  }

  /** The index of the first item that can be chosen, or of the last, or -1. */
  getSelectableItem(fromLast = false): int {
    const canChoose = ({ disabled, separator }: MenuItem): boolean => !disabled && !separator;
    return fromLast ? this[ITEMS].all.findLastIndex(canChoose) : this[ITEMS].all.findIndex(canChoose);
  }

  /** The index of the first item with an id, or -1. */
  getItemIndex(id: int): int {
    return this[ITEMS].indexOf(id);
  }

  /** Whether an item is a line between others. */
  isItemSeparator(index: int): boolean {
    return this[ITEMS].at(index).separator;
  }

  /** What an item says. */
  getItemText(index: int): string {
    return this[ITEMS].at(index).text;
  }

  /** Changes what an item says. */
  setItemText(index: int, text: string): void {
    this[ITEMS].update(index, { text });
  }

  /** An item's picture, or null. */
  getItemIcon(index: int): Texture2D | null {
    return this[ITEMS].at(index).icon;
  }

  /** Gives an item a picture. */
  setItemIcon(index: int, icon: Texture2D | null): void {
    this[ITEMS].update(index, { icon });
  }

  /** An item's id. */
  getItemId(index: int): int {
    return this[ITEMS].at(index).id;
  }

  /** Changes an item's id. */
  setItemId(index: int, id: int): void {
    this[ITEMS].update(index, { id });
  }

  /** The value kept with an item, or null. */
  getItemMetadata(index: int): unknown {
    return this[ITEMS].at(index).metadata;
  }

  /** Keeps any value with an item. It is not saved. */
  setItemMetadata(index: int, metadata: unknown): void {
    this[ITEMS].update(index, { metadata });
  }

  /** An item's tooltip. */
  getItemTooltip(index: int): string {
    return this[ITEMS].at(index).tooltip;
  }

  /** Sets the text that shows while the pointer rests on an item. */
  setItemTooltip(index: int, tooltip: string): void {
    this[ITEMS].update(index, { tooltip });
  }

  /** Whether an item cannot be chosen. */
  isItemDisabled(index: int): boolean {
    return this[ITEMS].at(index).disabled;
  }

  /** Greys an item out, or lets it be chosen again. */
  setItemDisabled(index: int, disabled: boolean): void {
    this[ITEMS].update(index, { disabled });
  }

  /** Opens the list under the button, at the chosen item. */
  showPopup(): void {
    super.showPopup();
    this.getPopup().setFocusedItem(this.#chosen ? this.selected : this.getSelectableItem());
  }

  get [MARK_ROOM](): number {
    return ARROW_WIDTH;
  }

  [MEASURE](): Vector2 {
    const own = super[MEASURE]();
    const labels = this.fitToLongestItem && !this.clipText ? this[ITEMS].all.map(({ text }) => text) : [];
    const spare = Math.max(0, textWidthOf(this, labels) - textWidthOf(this, [this.text]));
    return own.add(new Vector2(spare + ARROW_WIDTH, 0));
  }

  [ITEMS_CHANGED](): void {
    super[ITEMS_CHANGED]();
    if (this.#chosen) this.#showChosen();
    this.updateMinimumSize();
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [
      ...this[ITEMS].describe("OptionButton", ["checkable", "checked"]),
      ...super[DYNAMIC_PROPERTIES](),
    ];
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "selected") this.#showChosen();
    else if (name === "item_count" && this.selected >= this.itemCount) this.#showChosen();
    else if (name === "fit_to_longest_item") this.updateMinimumSize();
  }

  get #chosen(): MenuItem | undefined {
    return this.selected >= 0 && this.selected < this.itemCount ? this[ITEMS].at(this.selected) : undefined;
  }

  #showChosen(): void {
    const { text = "", icon } = this.#chosen ?? {};
    Object.assign(this, { text, icon: icon instanceof Texture2D ? icon : null });
  }
}

function chooseOption(button: OptionButton, index: int): void {
  if (index === button.selected && !button.allowReselect) return;
  button.selected = index;
  emit(button, "item_selected", index);
}
