import { X } from "lucide-react";
import type { MouseEvent } from "react";
import { emit } from "../../../core/connections";
import { Control } from "../../../scene/gui";
import { type TabBar, TabContainer } from "../../../scene/gui/composites";
import { pageAreaOf } from "../../../scene/gui/containers/tab-container";
import {
  availableTab,
  clickTab,
  HOLDER,
  isClosable,
  tabIconSizeOf,
  TABS,
} from "../../../scene/gui/containers/tabs";
import { Rect2 } from "../../../variant";
import { createElement, type Painting, setAttribute } from "../painter";
import { applyStyleBox } from "../style-box";
import { runUserAction } from "../user-action";
import { applyTextLook, boxStyleOf, newIdPrefix } from "./part-looks";
import { partsIn, Picture } from "./parts";

/** Paints a row of tabs. The row has the focus, and the arrow keys choose among them. */
export function paintTabBar(bar: TabBar): Painting {
  const element = createElement("div", "pz-control-tabs");
  const [parts, id, themed] = [partsIn(element), newIdPrefix(), bar[HOLDER] ?? bar];
  let revealed = -1;
  element.role = "tablist";
  element.onkeydown = (event) => {
    const current = bar.currentTab;
    const targets: Record<string, number | undefined> = {
      ArrowRight: availableTab(bar, current, 1),
      ArrowLeft: availableTab(bar, current, -1),
      Home: availableTab(bar, -1, 1),
      End: availableTab(bar, bar.tabCount, -1),
    };
    const target = targets[event.key];
    if (event.key === "Delete" && bar[TABS].all[current] && isClosable(bar, current))
      askToClose(bar, current);
    else if (target === undefined) return;
    else if (target >= 0) runUserAction(bar.getTabTitle(target), () => (bar.currentTab = target));
    event.preventDefault();
  };
  element.onwheel = (event) => {
    if (element.scrollWidth <= element.clientWidth || !event.deltaY) return;
    event.preventDefault();
    element.scrollLeft += event.deltaY;
  };

  const update = (): void => {
    applyTextLook(element, themed, ["font_selected_color", "font_unselected_color"]);
    element.style.justifyContent = `safe ${["start", "center", "end"][bar.tabAlignment] ?? "start"}`;
    parts.render(
      bar[TABS].all.map(
        ({ hidden }, index) => hidden || <TabFace key={index} bar={bar} index={index} id={id + index} />,
      ),
    );
    const current = element.querySelector<HTMLElement>('[aria-selected="true"]');
    setAttribute(element, "aria-label", themed.name || undefined);
    setAttribute(element, "aria-activedescendant", current?.id);
    if (!current || revealed === bar.currentTab) return;
    revealed = bar.currentTab;
    const least = current.offsetLeft + current.offsetWidth - element.clientWidth;
    element.scrollLeft = Math.min(Math.max(element.scrollLeft, least), current.offsetLeft);
  };
  const dispose = (): void => {
    element.onkeydown = element.onwheel = null;
    parts.dispose();
  };
  return { element, update, dispose };
}

/** Paints the tabs, and the panel behind the page. */
export function paintTabContainer(container: TabContainer): Painting {
  const element = document.createElement("div");
  const panel = createElement("div", "pz-control-part pz-control-tab-panel");
  const bar = container.getTabBar();
  const tabs = paintTabBar(bar);
  tabs.element.classList.add("pz-control-part");
  element.append(panel, tabs.element);
  const update = (): void => {
    const [page, { size }] = [pageAreaOf(container), container];
    const isBelow = container.tabsPosition === TabContainer.POSITION_BOTTOM;
    applyStyleBox(panel, container, "panel");
    Object.assign(panel.style, boxStyleOf(page));
    Object.assign(
      tabs.element.style,
      boxStyleOf(new Rect2(0, isBelow ? page.size.y : 0, size.x, size.y - page.size.y)),
    );
    Object.assign(tabs.element, {
      hidden: !container.tabsVisible || !bar.tabCount,
      tabIndex: bar.focusMode === Control.FOCUS_ALL ? 0 : -1,
    });
    tabs.element.classList.toggle("pz-control-tabs-below", isBelow);
    tabs.update();
  };
  return { element, update, dispose: tabs.dispose };
}

function askToClose(bar: TabBar, index: number): void {
  runUserAction(`Close ${bar.getTabTitle(index)}`, () => emit(bar, "tab_close_pressed", index));
}

function TabFace({ bar, index, id }: { bar: TabBar; index: number; id: string }) {
  const tab = bar[TABS].at(index);
  const close = (event: MouseEvent): void => {
    event.stopPropagation();
    if (!tab.disabled) askToClose(bar, index);
  };
  const rightClick = (event: MouseEvent): void => {
    event.preventDefault();
    runUserAction(tab.title, () => {
      if (bar.selectWithRmb) clickTab(bar, index);
      emit(bar, "tab_rmb_clicked", index);
    });
  };
  return (
    <div
      id={id}
      role="tab"
      className="pz-control-tab"
      style={{ maxWidth: bar.maxTabWidth || undefined }}
      title={tab.tooltip || undefined}
      aria-label={tab.title || tab.tooltip}
      aria-selected={index === bar.currentTab}
      aria-disabled={tab.disabled || undefined}
      onClick={() => runUserAction(tab.title, () => clickTab(bar, index))}
      onAuxClick={(event) => event.button === 1 && isClosable(bar, index) && close(event)}
      onContextMenu={rightClick}
      onPointerEnter={() => emit(bar, "tab_hovered", index)}
    >
      <Picture texture={tab.icon} size={tabIconSizeOf(bar, tab)} />
      {tab.title && <span className="pz-control-cut-text">{tab.title}</span>}
      {isClosable(bar, index) && (
        <span
          role="button"
          className="pz-control-tab-close"
          aria-label={`Close ${tab.title}`}
          onClick={close}
        >
          <X size={12} />
        </span>
      )}
    </div>
  );
}
