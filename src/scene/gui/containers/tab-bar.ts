import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { DYNAMIC_PROPERTIES, PROPERTY_CHANGED } from "../../../core/object-state";
import type { PropertyInfo } from "../../../core/property-info";
import { Signal } from "../../../core/signal";
import type { int, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { remeasure, StoredItems } from "../lists/stored-items";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import {
  availableTab,
  HOLDER,
  measureTabs,
  REPLACE_TABS,
  type Tab,
  TAB_FORMAT,
  TAB_THEME,
  TABS,
} from "./tabs";

/** A row of tabs, of which one is current. `TabContainer` also switches between pages. */
@engineClass()
export class TabBar extends Control {
  /** The tabs gather at the left. */
  static readonly ALIGNMENT_LEFT = 0;
  /** The tabs gather in the middle. */
  static readonly ALIGNMENT_CENTER = 1;
  /** The tabs gather at the right. */
  static readonly ALIGNMENT_RIGHT = 2;
  /** No tab has a close button. */
  static readonly CLOSE_BUTTON_SHOW_NEVER = 0;
  /** The current tab has a close button. */
  static readonly CLOSE_BUTTON_SHOW_ACTIVE_ONLY = 1;
  /** Every tab has a close button. */
  static readonly CLOSE_BUTTON_SHOW_ALWAYS = 2;

  [HOLDER]: Control | undefined;
  readonly [TABS]: StoredItems<Tab> = new StoredItems(this, TAB_FORMAT, () =>
    remeasure(this[HOLDER] ?? this),
  );
  /** A file names the current tab before there are any, so this may be past the end. */
  #wanted = -1;
  #previous = -1;

  /** The index of the tab that is chosen, or -1. */
  @property({ range: "-1,4096,1" })
  get currentTab(): int {
    const count = this.tabCount;
    return count ? Math.min(Math.max(this.#wanted, this.deselectEnabled ? -1 : 0), count - 1) : this.#wanted;
  }

  set currentTab(index: int) {
    if (index !== -1 && this.tabCount && (this[HOLDER] ?? this).isInsideTree()) this[TABS].checked(index);
    this.#previous = this.currentTab;
    this.#wanted = index;
  }

  /** Where the tabs gather: an `ALIGNMENT_*`. */
  @property({ choices: "Left,Center,Right" })
  accessor tabAlignment: int = 0;

  /** Whether it may be narrower than its tabs, which then scroll. */
  @property({ getter: "getClipTabs" })
  accessor clipTabs: boolean = true;

  /** Which tabs have a close button: a `CLOSE_BUTTON_*`. */
  @property({ choices: "Show Never,Show Active Only,Show Always" })
  accessor tabCloseDisplayPolicy: int = 0;

  /** The width past which a title is cut short, or 0 for none. */
  @property({ range: "0,99999,1,suffix:px" })
  accessor maxTabWidth: int = 0;

  /** Whether a right click also chooses a tab. */
  @property({ getter: "getSelectWithRmb" })
  accessor selectWithRmb: boolean = false;

  /** Whether no tab need be current. A click on the current one then leaves none. */
  @property({ getter: "getDeselectEnabled" })
  accessor deselectEnabled: boolean = false;

  /** How many tabs there are. */
  @property({ alias: true, stored: true, range: "0,4096,1" })
  get tabCount(): int {
    return this[TABS].all.length;
  }

  set tabCount(count: int) {
    this[TABS].resize(count);
  }

  constructor() {
    super();
    quietly(() => (this.focusMode = Control.FOCUS_ALL));
  }

  /** Emitted when another tab becomes the current one. */
  get tabChanged(): Signal<[tab: int]> {
    return new Signal(this, "tab_changed");
  }

  /** Emitted when a tab is chosen, even by a click on the current one. */
  get tabSelected(): Signal<[tab: int]> {
    return new Signal(this, "tab_selected");
  }

  /** Emitted when a tab is clicked. */
  get tabClicked(): Signal<[tab: int]> {
    return new Signal(this, "tab_clicked");
  }

  /** Emitted when the pointer comes over a tab. */
  get tabHovered(): Signal<[tab: int]> {
    return new Signal(this, "tab_hovered");
  }

  /** Emitted when a tab is right-clicked. */
  get tabRmbClicked(): Signal<[tab: int]> {
    return new Signal(this, "tab_rmb_clicked");
  }

  /** Emitted when the user asks to close a tab. It stays until a script removes it. */
  get tabClosePressed(): Signal<[tab: int]> {
    return new Signal(this, "tab_close_pressed");
  }

  /** Adds a tab at the end. The first becomes the current one. */
  addTab(title = "", icon: Texture2D | null = null): void {
    const index = this[TABS].add({ title, icon });
    if (index === 0 && this.currentTab === 0 && this.isInsideTree()) emit(this, "tab_changed", 0);
  }

  /** Removes a tab. If it was the current one, a neighbour takes over. */
  removeTab(index: int): void {
    this[REPLACE_TABS](this[TABS].all.toSpliced(this[TABS].checked(index), 1));
  }

  /** Moves a tab to another index. */
  moveTab(from: int, to: int): void {
    this[REPLACE_TABS](this[TABS].moved(from, to));
  }

  /** Removes every tab. */
  clearTabs(): void {
    this[REPLACE_TABS]([]);
  }

  /** The tab that was current before this one, or -1. */
  getPreviousTab(): int {
    return this.#previous;
  }

  /** Chooses the next tab that is neither hidden nor disabled. Returns whether there was one. */
  selectNextAvailable(): boolean {
    return this.#step(1);
  }

  /** Chooses the nearest earlier tab that is neither hidden nor disabled. Returns whether there was one. */
  selectPreviousAvailable(): boolean {
    return this.#step(-1);
  }

  /** What a tab says. */
  getTabTitle(index: int): string {
    return this[TABS].at(index).title;
  }

  /** Sets what a tab says. */
  setTabTitle(index: int, title: string): void {
    this[TABS].change(index, { title });
  }

  /** The text that shows while the pointer rests on a tab. */
  getTabTooltip(index: int): string {
    return this[TABS].at(index).tooltip;
  }

  /** Sets a tab's tooltip. */
  setTabTooltip(index: int, tooltip: string): void {
    this[TABS].change(index, { tooltip });
  }

  /** The picture before a tab's title. */
  getTabIcon(index: int): Texture2D | null {
    return this[TABS].at(index).icon;
  }

  /** Sets the picture before a tab's title. */
  setTabIcon(index: int, icon: Texture2D | null): void {
    this[TABS].change(index, { icon });
  }

  /** Whether the user cannot choose a tab. */
  isTabDisabled(index: int): boolean {
    return this[TABS].at(index).disabled;
  }

  /** Keeps the user from choosing a tab, or allows it again. */
  setTabDisabled(index: int, disabled: boolean): void {
    this[TABS].change(index, { disabled });
  }

  /** Whether a tab is left out of the bar. */
  isTabHidden(index: int): boolean {
    return this[TABS].at(index).hidden;
  }

  /** Leaves a tab out of the bar, or puts it back. */
  setTabHidden(index: int, hidden: boolean): void {
    this[TABS].change(index, { hidden });
  }

  /** The value that a script keeps with a tab. */
  getTabMetadata(index: int): unknown {
    return this[TABS].at(index).metadata;
  }

  /** Keeps any value with a tab. */
  setTabMetadata(index: int, metadata: unknown): void {
    this[TABS].change(index, { metadata });
  }

  /** A property's value by name, including such as `tab_0/title`. */
  get(name: string): unknown {
    return (name.startsWith("tab_") ? this[TABS].read(name) : undefined) ?? super.get(name);
  }

  #step(direction: 1 | -1): boolean {
    const index = availableTab(this, this.currentTab, direction);
    if (index >= 0) this.currentTab = index;
    return index >= 0;
  }

  [REPLACE_TABS](tabs: readonly Tab[]): void {
    const index = this.currentTab;
    const [current, previous] = [
      this[TABS].all[this.#wanted < 0 ? index : this.#wanted],
      this[TABS].all[this.#previous],
    ];
    const wasEmpty = !this.tabCount;
    this[TABS].replace(tabs);
    this.#previous = tabs.indexOf(previous);
    if (current)
      this.#wanted = tabs.includes(current) ? tabs.indexOf(current) : Math.min(index, tabs.length - 1);
    const hasChanged = current ? !tabs.includes(current) : wasEmpty && !!tabs[this.currentTab];
    if (hasChanged && (this[HOLDER] ?? this).isInsideTree()) emit(this, "tab_changed", this.currentTab);
  }

  get [THEME_ITEMS](): ThemeItems {
    return TAB_THEME;
  }

  [MEASURE](): Vector2 {
    return measureTabs(this);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [...super[DYNAMIC_PROPERTIES](), ...this[TABS].describe("TabBar")];
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name.startsWith("tab_")) this[TABS].absorb(name);
    if (/tab|deselect/.test(name)) remeasure(this[HOLDER] ?? this);
    if (name !== "current_tab" || !this.tabCount || this.currentTab === this.#previous) return;
    emit(this, "tab_selected", this.currentTab);
    emit(this, "tab_changed", this.currentTab);
  }
}
