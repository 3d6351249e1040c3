import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { NOTIFIED, PROPERTY_CHANGED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { type int, Rect2, Vector2 } from "../../../variant";
import type { Texture2D } from "../../resources/texture";
import { ARRANGE, Container, largestMinimumOf } from "../container";
import { Control } from "../control";
import { MEASURE } from "../layout-state";
import { remeasure } from "../lists/stored-items";
import { THEME_ITEMS, type ThemeItems } from "../themed-control";
import { insidePanel, PANEL_THEME, panelMarginsOf } from "./panel";
import { TabBar } from "./tab-bar";
import { TabPages } from "./tab-pages";
import { HOLDER, measureTabs, TAB_THEME } from "./tabs";

const THEME: ThemeItems = { ...TAB_THEME, ...PANEL_THEME };

/** Shows one of its children at a time, with a tab for each. A tab's title is at first its child's name. */
@engineClass()
export class TabContainer extends Container {
  /** The tabs are above the page. */
  static readonly POSITION_TOP = 0;
  /** The tabs are below the page. */
  static readonly POSITION_BOTTOM = 1;

  readonly #bar = new TabBar();
  readonly #pages = new TabPages(this, this.#bar);

  /** Where the tabs gather: a `TabBar.ALIGNMENT_*`. */
  @property({ choices: "Left,Center,Right" })
  get tabAlignment(): int {
    return this.#bar.tabAlignment;
  }

  set tabAlignment(value: int) {
    this.#bar.tabAlignment = value;
  }

  /** The index of the child that shows, or -1. Setting it hides the others. */
  @property({ range: "-1,4096,1" })
  get currentTab(): int {
    return this.#bar.currentTab;
  }

  set currentTab(value: int) {
    this.#bar.currentTab = value;
  }

  /** Which side the tabs are on: a `POSITION_*`. */
  @property({ choices: "Top,Bottom" })
  accessor tabsPosition: int = 0;

  /** Whether it may be narrower than its tabs, which then scroll. */
  @property({ getter: "getClipTabs" })
  get clipTabs(): boolean {
    return this.#bar.clipTabs;
  }

  set clipTabs(value: boolean) {
    this.#bar.clipTabs = value;
  }

  /** Whether the tabs show. Without them, only a script can turn the page. */
  @property({ getter: "areTabsVisible" })
  accessor tabsVisible: boolean = true;

  /** Whether it is large enough for every page, and not only for the one that shows. */
  @property({ getter: "getUseHiddenTabsForMinSize" })
  accessor useHiddenTabsForMinSize: boolean = false;

  /** Whether no page need show. A click on the current tab then hides its page. */
  @property({ getter: "getDeselectEnabled" })
  get deselectEnabled(): boolean {
    return this.#bar.deselectEnabled;
  }

  set deselectEnabled(value: boolean) {
    this.#bar.deselectEnabled = value;
  }

  constructor() {
    super();
    this.#bar[HOLDER] = this;
    for (const signal of ["tab_selected", "tab_changed", "tab_clicked", "tab_hovered"])
      this.#bar.connect(signal, (tab: int) => emit(this, signal, tab));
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

  /** The bar that holds the tabs, for such as close buttons. It is not a child, and its tabs follow the children. */
  getTabBar(): TabBar {
    return this.#bar;
  }

  /** How many tabs there are. */
  getTabCount(): int {
    return this.#bar.tabCount;
  }

  /** The child that a tab shows, or null if there is no such tab. */
  getTabControl(index: int): Control | null {
    return this.#pages.all[index] ?? null;
  }

  /** The child that shows, or null. */
  getCurrentTabControl(): Control | null {
    return this.getTabControl(this.currentTab);
  }

  /** The index of a child's tab, or -1. */
  getTabIdxFromControl(control: Control): int {
    return this.#pages.all.indexOf(control);
  }

  /** The tab that was current before this one, or -1. */
  getPreviousTab(): int {
    return this.#bar.getPreviousTab();
  }

  /** Chooses the next tab that is neither hidden nor disabled. Returns whether there was one. */
  selectNextAvailable(): boolean {
    return this.#bar.selectNextAvailable();
  }

  /** Chooses the nearest earlier tab that is neither hidden nor disabled. Returns whether there was one. */
  selectPreviousAvailable(): boolean {
    return this.#bar.selectPreviousAvailable();
  }

  /** What a tab says. */
  getTabTitle(index: int): string {
    return this.#bar.getTabTitle(index);
  }

  /** Sets what a tab says. */
  setTabTitle(index: int, title: string): void {
    this.#bar.setTabTitle(index, title);
  }

  /** The text that shows while the pointer rests on a tab. */
  getTabTooltip(index: int): string {
    return this.#bar.getTabTooltip(index);
  }

  /** Sets a tab's tooltip. */
  setTabTooltip(index: int, tooltip: string): void {
    this.#bar.setTabTooltip(index, tooltip);
  }

  /** The picture before a tab's title. */
  getTabIcon(index: int): Texture2D | null {
    return this.#bar.getTabIcon(index);
  }

  /** Sets the picture before a tab's title. */
  setTabIcon(index: int, icon: Texture2D | null): void {
    this.#bar.setTabIcon(index, icon);
  }

  /** Whether the user cannot choose a tab. */
  isTabDisabled(index: int): boolean {
    return this.#bar.isTabDisabled(index);
  }

  /** Keeps the user from choosing a tab, or allows it again. */
  setTabDisabled(index: int, disabled: boolean): void {
    this.#bar.setTabDisabled(index, disabled);
  }

  /** Whether a tab is left out of the bar. */
  isTabHidden(index: int): boolean {
    return this.#bar.isTabHidden(index);
  }

  /** Leaves a tab out of the bar, or puts it back. */
  setTabHidden(index: int, hidden: boolean): void {
    this.#bar.setTabHidden(index, hidden);
    if (hidden && index === this.currentTab && !this.selectNextAvailable()) this.selectPreviousAvailable();
  }

  /** The value that a script keeps with a tab. */
  getTabMetadata(index: int): unknown {
    return this.#bar.getTabMetadata(index);
  }

  /** Keeps any value with a tab. */
  setTabMetadata(index: int, metadata: unknown): void {
    this.#bar.setTabMetadata(index, metadata);
  }

  get [THEME_ITEMS](): ThemeItems {
    return THEME;
  }

  [MEASURE](): Vector2 {
    const current = this.getCurrentTabControl();
    const counted = this.#pages.all.filter((page) => this.useHiddenTabsForMinSize || page === current);
    const page = largestMinimumOf(counted).add(panelMarginsOf(this));
    const tabs = this.tabsVisible ? measureTabs(this.#bar) : Vector2.ZERO;
    return new Vector2(Math.max(page.x, tabs.x), page.y + tabs.y);
  }

  [ARRANGE](): void {
    const inside = insidePanel(this, pageAreaOf(this));
    for (const page of this.#pages.all) this.fitChildInRect(page, inside);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === Control.NOTIFICATION_CHILD_ORDER_CHANGED) this.#pages.followChildren();
    if (what === Control.NOTIFICATION_ENTER_TREE) this.#pages.show((page) => !page.owner);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (/^tab_\d+\//.test(name)) this.#pages.readStoredTabs();
    else if (name.includes("tabs")) remeasure(this);
  }
}

/** The part of a tab container that its tabs leave. */
export function pageAreaOf(container: TabContainer): Rect2 {
  const tabs = container.tabsVisible ? measureTabs(container.getTabBar()).y : 0;
  const top = container.tabsPosition === TabContainer.POSITION_TOP ? tabs : 0;
  return new Rect2(0, top, container.size.x, container.size.y - tabs);
}
