import { derive } from "../../../core/changes";
import { childrenOf } from "../../../core/node-state";
import { Texture2D } from "../../resources/texture";
import { Control } from "../control";
import { LAYOUT, repaints } from "../layout-state";
import { remeasure } from "../lists/stored-items";
import type { TabBar } from "./tab-bar";
import { REPLACE_TABS, type Tab, TAB_FORMAT, TABS } from "./tabs";

interface Page {
  readonly tab: Tab;
  /** The child's name when it was last looked at. A title that equals it follows a renaming. */
  name: string;
  wasVisible: boolean;
  stop(): void;
}

/** Keeps a `TabContainer`'s children and the tabs of its bar in step. */
export class TabPages {
  /** The children that have a tab, in order. */
  all: Control[] = [];
  readonly #container: Control;
  readonly #bar: TabBar;
  readonly #pages = new Map<Control, Page>();
  #isShowing = false;

  constructor(container: Control, bar: TabBar) {
    this.#container = container;
    this.#bar = bar;
    bar.connect("tab_selected", () => this.show(() => true));
  }

  /** Gives each child a tab. While a scene is being built, no child's `visible` is written. */
  followChildren(): void {
    this.all = childrenOf(this.#container).filter(
      (child): child is Control => child instanceof Control && !child.topLevel,
    );
    for (const [child, page] of this.#pages) {
      if (this.all.includes(child)) continue;
      page.stop();
      this.#pages.delete(child);
      conceal(child, false);
    }
    const tabs = this.all.map((child, index) => (this.#pages.get(child) ?? this.#adopt(child, index)).tab);
    this.#bar[REPLACE_TABS](tabs);
    this.show(() => this.#container.isInsideTree());
  }

  /** Shows the current page alone. A page whose `visible` may not be written is only left unpainted. */
  show(mayWrite: (page: Control) => boolean): void {
    this.#followNames();
    const wasShowing = this.#isShowing;
    this.#isShowing = true;
    try {
      this.all.forEach((page, index) => {
        const isCurrent = index === this.#bar.currentTab;
        conceal(page, !isCurrent);
        this.#pages.get(page)!.wasVisible = page.visible;
        if (mayWrite(page)) derive(() => (page.visible = isCurrent));
      });
    } finally {
      this.#isShowing = wasShowing;
    }
    remeasure(this.#container);
  }

  /** Takes in the container's properties such as `tab_0/title`. */
  readStoredTabs(): void {
    this.all.forEach((_, index) => this.#bar[TABS].change(index, this.#storedTab(index)));
  }

  #storedTab(index: number): Partial<Tab> {
    const [title, icon, disabled, hidden] = ["title", "icon", "disabled", "hidden"].map((field) =>
      this.#container.get(`tab_${index}/${field}`),
    );
    return {
      ...(typeof title === "string" && { title }),
      ...(icon instanceof Texture2D && { icon }),
      ...(typeof disabled === "boolean" && { disabled }),
      ...(typeof hidden === "boolean" && { hidden }),
    };
  }

  #adopt(child: Control, index: number): Page {
    const onRenamed = (): void => this.#followNames();
    const onVisibility = (): void => this.#followVisibility(child);
    child.connect("renamed", onRenamed);
    child.connect("visibility_changed", onVisibility);
    const stop = (): void => {
      child.disconnect("renamed", onRenamed);
      child.disconnect("visibility_changed", onVisibility);
    };
    // Some versions of Godot keep a title in the child's metadata.
    const title = String(child.getMeta("_tab_name", child.name));
    const page = {
      tab: { ...TAB_FORMAT.blank, title, ...this.#storedTab(index) },
      name: child.name,
      wasVisible: child.visible,
      stop,
    };
    this.#pages.set(child, page);
    return page;
  }

  #followNames(): void {
    this.all.forEach((child, index) => {
      const page = this.#pages.get(child)!;
      if (page.name !== child.name && page.tab.title === page.name) this.#bar.setTabTitle(index, child.name);
      page.name = child.name;
    });
  }

  /** Showing a page turns to it, and hiding the current one turns away from it. */
  #followVisibility(child: Control): void {
    const page = this.#pages.get(child)!;
    // The signal also comes when an ancestor is shown or hidden.
    const hasChanged = page.wasVisible !== child.visible;
    page.wasVisible = child.visible;
    if (this.#isShowing || !hasChanged) return;
    const [bar, index] = [this.#bar, this.all.indexOf(child)];
    if (child.visible) bar.currentTab = index;
    else if (index !== bar.currentTab) return;
    else if (bar.deselectEnabled) bar.currentTab = -1;
    else if (bar.getPreviousTab() >= 0 && bar.getPreviousTab() !== index)
      bar.currentTab = bar.getPreviousTab();
    else if (!bar.selectNextAvailable()) bar.selectPreviousAvailable();
  }
}

function conceal(page: Control, isConcealed: boolean): void {
  if (page[LAYOUT].isConcealed === isConcealed) return;
  page[LAYOUT].isConcealed = isConcealed;
  repaints.notify(page);
}
