import { GodotObject } from "../../../core/godot-object";
import { Color, type float, type int } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { followTexture } from "../containers/shown-textures";
import { type Cell, CELL_MODE, type CellButton, fittedValue } from "./tree-cell";
import { ITEM, ItemState } from "./tree-state";

/** The methods for what the cells of a `TreeItem` hold. It inherits them. */
export abstract class TreeItemCells extends GodotObject {
  /** The cell holds text. */
  static readonly CELL_MODE_STRING = 0;
  /** The cell holds a check box, and text. */
  static readonly CELL_MODE_CHECK = 1;
  /** The cell holds a number, or one of the choices that its text lists, as in "Off,Low,High". */
  static readonly CELL_MODE_RANGE = 2;
  /** The cell holds only an icon. */
  static readonly CELL_MODE_ICON = 3;

  readonly [ITEM] = new ItemState();

  /** What kind of cell it is: a `CELL_MODE_*`. */
  getCellMode(column: int): int {
    return this[ITEM].cell(column).mode;
  }

  /** Makes a cell of another kind. That empties it, so do this first. */
  setCellMode(column: int, mode: int): void {
    if (!Object.values<int>(CELL_MODE).includes(mode))
      throw new RangeError(`A cell cannot have mode ${mode}. Use a CELL_MODE_* constant.`);
    if (mode === this.getCellMode(column)) return;
    this.#change(column, { mode, text: "", icon: null, checked: false, value: 0, min: 0, max: 100, step: 1 });
  }

  /** What a cell says. */
  getText(column: int): string {
    return this[ITEM].cell(column).text;
  }

  /** Sets what a cell says. */
  setText(column: int, text: string): void {
    this.#change(column, { text: String(text) });
  }

  /** What follows a cell's text or number. */
  getSuffix(column: int): string {
    return this[ITEM].cell(column).suffix;
  }

  /** Sets what follows a cell's text or number, such as a unit. */
  setSuffix(column: int, suffix: string): void {
    this.#change(column, { suffix });
  }

  /** The text that shows while the pointer rests on a cell. */
  getTooltipText(column: int): string {
    return this[ITEM].cell(column).tooltip;
  }

  /** Sets a cell's tooltip. With none, its text is shown. */
  setTooltipText(column: int, tooltip: string): void {
    this.#change(column, { tooltip });
  }

  /** Where a cell's text sits. */
  getTextAlignment(column: int): int {
    return this[ITEM].cell(column).alignment;
  }

  /** Sets where a cell's text sits: a `HORIZONTAL_ALIGNMENT_*`. */
  setTextAlignment(column: int, alignment: int): void {
    this.#change(column, { alignment });
  }

  /** The picture before a cell's text. */
  getIcon(column: int): Texture2D | null {
    return this[ITEM].cell(column).icon;
  }

  /** Sets the picture before a cell's text. */
  setIcon(column: int, icon: Texture2D | null): void {
    this.#change(column, { icon });
  }

  /** The width that a cell's icon is scaled down to, or 0. */
  getIconMaxWidth(column: int): int {
    return this[ITEM].cell(column).iconMaxWidth;
  }

  /** Sets the width that a cell's icon is scaled down to. */
  setIconMaxWidth(column: int, iconMaxWidth: int): void {
    this.#change(column, { iconMaxWidth });
  }

  /** The colour that a cell's icon is multiplied by. */
  getIconModulate(column: int): Color {
    return this[ITEM].cell(column).iconModulate ?? new Color(1, 1, 1);
  }

  /** Tints a cell's icon. */
  setIconModulate(column: int, iconModulate: Color): void {
    this.#change(column, { iconModulate });
  }

  /** The value that a script keeps with a cell. */
  getMetadata(column: int): unknown {
    return this[ITEM].cell(column).metadata;
  }

  /** Keeps any value with a cell. */
  setMetadata(column: int, metadata: unknown): void {
    this.#change(column, { metadata });
  }

  /** Whether the user can change a cell. */
  isEditable(column: int): boolean {
    return this[ITEM].cell(column).editable;
  }

  /** Sets whether the user can change a cell. */
  setEditable(column: int, editable: boolean): void {
    this.#change(column, { editable });
  }

  /** Whether a cell can be selected. */
  isSelectable(column: int): boolean {
    return this[ITEM].cell(column).selectable;
  }

  /** Sets whether a cell can be selected. */
  setSelectable(column: int, selectable: boolean): void {
    this.#change(column, { selectable });
  }

  /** Whether a cell's box is checked. */
  isChecked(column: int): boolean {
    return this[ITEM].cell(column).checked;
  }

  /** Checks a cell's box, or clears it. */
  setChecked(column: int, checked: boolean): void {
    this.#change(column, { checked, indeterminate: false });
  }

  /** Whether a cell's box is neither checked nor clear. */
  isIndeterminate(column: int): boolean {
    return this[ITEM].cell(column).indeterminate;
  }

  /** Sets whether a cell's box is neither checked nor clear. */
  setIndeterminate(column: int, indeterminate: boolean): void {
    this.#change(column, { indeterminate, checked: this.isChecked(column) && !indeterminate });
  }

  /** A range cell's number. */
  getRange(column: int): float {
    return this[ITEM].cell(column).value;
  }

  /** Sets a range cell's number, within its limits and on its step. */
  setRange(column: int, value: float): void {
    this.#change(column, { value: fittedValue(this[ITEM].cell(column), value) });
  }

  /** Sets a range cell's limits and step. */
  setRangeConfig(column: int, min: float, max: float, step: float): void {
    this.#change(column, { min, max, step });
  }

  /** A cell's own text colour. */
  getCustomColor(column: int): Color {
    return this[ITEM].cell(column).color ?? new Color();
  }

  /** Gives a cell's text a colour. */
  setCustomColor(column: int, color: Color): void {
    this.#change(column, { color });
  }

  /** Goes back to the theme's text colour. */
  clearCustomColor(column: int): void {
    this.#change(column, { color: undefined });
  }

  /** A cell's own background colour. */
  getCustomBgColor(column: int): Color {
    return this[ITEM].cell(column).background?.color ?? new Color();
  }

  /** Fills a cell with a colour, or only outlines it. */
  setCustomBgColor(column: int, color: Color, justOutline = false): void {
    this.#change(column, { background: { color, isOutline: justOutline } });
  }

  /** Takes away a cell's background colour. */
  clearCustomBgColor(column: int): void {
    this.#change(column, { background: undefined });
  }

  /** Adds a button at the end of a cell. Its `id`, by default its index, comes with the tree's `buttonClicked`. */
  addButton(column: int, texture: Texture2D | null, id: int = -1, disabled = false, tooltipText = ""): void {
    const { buttons } = this[ITEM].cell(column);
    this.#change(column, {
      buttons: [...buttons, { id: id < 0 ? buttons.length : id, texture, disabled, tooltip: tooltipText }],
    });
  }

  /** Removes a button. */
  eraseButton(column: int, buttonIndex: int): void {
    const button = this.#button(column, buttonIndex);
    this.#change(column, { buttons: this[ITEM].cell(column).buttons.filter((other) => other !== button) });
  }

  /** Removes the buttons of every cell. */
  clearButtons(): void {
    for (let column = 0; column < (this[ITEM].tree?.columns ?? 0); column++)
      this.#change(column, { buttons: [] });
  }

  /** How many buttons a cell has. */
  getButtonCount(column: int): int {
    return this[ITEM].cell(column).buttons.length;
  }

  /** A button's id. */
  getButtonId(column: int, buttonIndex: int): int {
    return this.#button(column, buttonIndex).id;
  }

  /** The index of the button with an id, or -1. */
  getButtonById(column: int, id: int): int {
    return this[ITEM].cell(column).buttons.findIndex((button) => button.id === id);
  }

  /** A button's picture. */
  getButton(column: int, buttonIndex: int): Texture2D | null {
    return this.#button(column, buttonIndex).texture;
  }

  /** Sets a button's picture. */
  setButton(column: int, buttonIndex: int, texture: Texture2D | null): void {
    this.#button(column, buttonIndex).texture = texture;
    this.#change(column, {});
  }

  /** Whether a button is dimmed, and deaf to clicks. */
  isButtonDisabled(column: int, buttonIndex: int): boolean {
    return this.#button(column, buttonIndex).disabled;
  }

  /** Disables a button, or enables it again. */
  setButtonDisabled(column: int, buttonIndex: int, disabled: boolean): void {
    this.#button(column, buttonIndex).disabled = disabled;
    this.#change(column, {});
  }

  /** A button's tooltip. */
  getButtonTooltipText(column: int, buttonIndex: int): string {
    return this.#button(column, buttonIndex).tooltip;
  }

  /** Sets a button's tooltip, which also names it to a screen reader. */
  setButtonTooltipText(column: int, buttonIndex: int, tooltip: string): void {
    this.#button(column, buttonIndex).tooltip = tooltip;
    this.#change(column, {});
  }

  /** The colour that a button's picture is multiplied by. */
  getButtonColor(column: int, buttonIndex: int): Color {
    return this.#button(column, buttonIndex).color ?? new Color(1, 1, 1);
  }

  /** Tints a button's picture. */
  setButtonColor(column: int, buttonIndex: int, color: Color): void {
    this.#button(column, buttonIndex).color = color;
    this.#change(column, {});
  }

  #button(column: int, index: int): CellButton {
    const { buttons } = this[ITEM].cell(column);
    if (!buttons[index])
      throw new RangeError(`Column ${column} has no button ${index}: it has ${buttons.length}.`);
    return buttons[index];
  }

  #change(column: int, values: Partial<Cell>): void {
    const state = this[ITEM];
    const { icon, buttons } = Object.assign(state.cell(column), values);
    if (!state.tree) return;
    followTexture(state.tree, icon);
    for (const { texture } of buttons) followTexture(state.tree, texture);
    state.touch();
  }
}
