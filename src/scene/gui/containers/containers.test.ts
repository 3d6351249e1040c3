import fc from "fast-check";
import { expect, test } from "vitest";
import { storedValues } from "../../../core/property-access";
import { SceneTree } from "../../../core/scene-tree";
import { Vector2 } from "../../../variant";
import { CompressedTexture2D, IMAGE } from "../../resources/texture";
import { StyleBoxFlat } from "../../theme";
import { Control, VBoxContainer } from "..";
import { AspectRatioContainer, CenterContainer, GridContainer, HFlowContainer, HSplitContainer } from ".";
import { MarginContainer, PanelContainer, ScrollContainer, TextureRect } from ".";
import { TabBar, TabContainer } from "../composites";
import { block, heard, hosted, make } from "./hosted.test-support";
import { dragDivider } from "./split-container";
import { clickTab } from "./tabs";
import { pictureRectOf } from "./texture-rect";

const WIDE = { sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL };
const rectsIn = (container: Control) =>
  container.getChildren().map((child) => (child as Control).getRect().toArray());
const pages = (...names: string[]) => names.map((name) => block(10, 10, { name }));
const shownIn = (tabs: TabContainer) =>
  tabs
    .getChildren()
    .filter((page) => (page as Control).visible)
    .map(({ name }) => name);
function inTree<Kind extends Control>(control: Kind): Kind {
  new SceneTree().root.addChild(control);
  return control;
}

test("margins and a panel's content margins keep a child from the edges", () => {
  const margin = hosted(make(MarginContainer, {}, block(10, 10)), 100, 50);
  margin.addThemeConstantOverride("margin_left", 8);
  expect(rectsIn(margin)).toEqual([[8, 0, 92, 50]]);
  const panel = hosted(make(PanelContainer, {}, block(10, 10)), 100, 50);
  const style = new StyleBoxFlat();
  panel.addThemeStyleboxOverride("panel", style);
  expect(rectsIn(panel)).toEqual([[0, 0, 100, 50]]);
  style.setContentMarginAll(5);
  expect(rectsIn(panel)).toEqual([[5, 5, 90, 40]]);
});

test("a grid's expanding columns share equally, but for one that needs more", () => {
  const grid = make(
    GridContainer,
    { columns: 3 },
    block(120, 10, WIDE),
    block(5, 20, WIDE),
    block(5, 10, WIDE),
    block(1, 5),
  );
  expect(rectsIn(hosted(grid, 201, 100))).toEqual([
    [0, 0, 120, 20],
    [124, 0, 37, 20],
    [165, 0, 36, 20],
    [0, 24, 120, 5],
  ]);
});

test("a child is centred, or kept in proportion", () => {
  expect(rectsIn(hosted(make(CenterContainer, {}, block(20, 10)), 100, 50))).toEqual([[40, 20, 20, 10]]);
  const aspect = hosted(make(AspectRatioContainer, { ratio: 2 }, block(1, 1)), 100, 100);
  expect(rectsIn(aspect)).toEqual([[0, 25, 100, 50]]);
  aspect.stretchMode = AspectRatioContainer.STRETCH_COVER;
  expect(rectsIn(aspect)).toEqual([[-50, 0, 200, 100]]);
});

test("a flow is tall enough for its children, which stay inside it and apart", () => {
  const sizes = fc.array(fc.tuple(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 1, max: 30 })), {
    maxLength: 12,
  });
  const property = fc.property(
    sizes,
    fc.nat(2),
    fc.nat(3),
    fc.boolean(),
    (all, alignment, lastWrapAlignment, reverseFill) => {
      const children = all.map(([width, height]) => block(width, height));
      const flow = make(HFlowContainer, { alignment, lastWrapAlignment, reverseFill }, ...children);
      hosted(make(VBoxContainer, {}, flow), 100, 10);
      for (const child of children) {
        expect(flow.getRect().encloses(child.getRect())).toBe(true);
        expect(children.filter((other) => other.getRect().intersects(child.getRect()))).toEqual([child]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("a scroll container leaves room for its bar, stops at the end and follows the focus", () => {
  const rows = Array.from({ length: 10 }, () => block(10, 26, { focusMode: Control.FOCUS_ALL }));
  const scroll = inTree(
    hosted(make(ScrollContainer, { followFocus: true }, make(VBoxContainer, WIDE, ...rows)), 100, 100),
  );
  scroll.scrollVertical = 9999;
  expect([scroll.scrollVertical, rectsIn(scroll)]).toEqual([196, [[0, -196, 90, 296]]]);
  rows[1].grabFocus();
  expect(scroll.scrollVertical).toBe(30);
  scroll.ensureControlVisible(rows[5]);
  expect(scroll.scrollVertical).toBe(76);
  expect(() => scroll.ensureControlVisible(block(1, 1, { name: "Stray" }))).toThrow('"Stray" is not inside');
});

test("a scroll container's bar has its numbers, scrolls it, and tells of new content", () => {
  const content = block(10, 300);
  const scroll = inTree(hosted(make(ScrollContainer, {}, content), 100, 100));
  const bar = scroll.getVScrollBar();
  expect([bar.maxValue, bar.page, bar.visible, scroll.getHScrollBar().visible]).toEqual([
    300,
    100,
    true,
    false,
  ]);
  const log = heard(bar, "value_changed");
  bar.value = 40;
  expect(scroll.scrollVertical).toBe(40);
  scroll.scrollVertical = 70;
  expect(log.map(([, value]) => value)).toEqual([40, 70]);
  bar.changed.connect(() => (scroll.scrollVertical = bar.maxValue));
  content.customMinimumSize = new Vector2(10, 500);
  rectsIn(scroll);
  expect([bar.value, rectsIn(scroll)[0][1], scroll.getChildCount()]).toEqual([400, -400, 1]);
});

test("layout leaves a scroll value that is out of reach as it was stored", () => {
  const scroll = inTree(hosted(make(ScrollContainer, { scrollVertical: 500 }, block(10, 10)), 100, 100));
  expect([rectsIn(scroll), storedValues(scroll).get("scroll_vertical")]).toEqual([[[0, 0, 10, 10]], 500]);
});

test("a divider stops at the children's minimum sizes, and keeps both stored forms of its offset", () => {
  const split = hosted(make(HSplitContainer, {}, block(20, 1, WIDE), block(30, 1, WIDE)), 212, 10);
  split.set("split_offsets", [10]);
  expect(rectsIn(split)).toEqual([
    [0, 0, 110, 10],
    [122, 0, 90, 10],
  ]);
  const log = heard(split, "dragged");
  dragDivider(split, 999);
  expect([log, split.get("split_offsets")]).toEqual([[["dragged", 70]], [70]]);
  expect(() => (split.vertical = true)).toThrow("Use a SplitContainer");
});

test("the current tab stays current as others move or go, and a neighbour follows it", () => {
  const bar = inTree(new TabBar());
  for (const title of ["a", "b", "c"]) bar.addTab(title);
  const log = heard(bar, "tab_selected", "tab_changed", "tab_clicked");
  clickTab(bar, 2);
  bar.moveTab(0, 2);
  expect([bar.currentTab, bar.get("tab_1/title")]).toEqual([1, "c"]);
  bar.removeTab(1);
  expect(bar.getTabTitle(bar.currentTab)).toBe("a");
  expect(log).toEqual([
    ["tab_selected", 2],
    ["tab_changed", 2],
    ["tab_clicked", 2],
    ["tab_changed", 1],
  ]);
  expect(() => (bar.currentTab = 7)).toThrow("has no tab 7");
});

test("a tab container shows one child, and its tabs follow the children", () => {
  const [a, b, c] = pages("A", "B", "C");
  const tabs = inTree(hosted(make(TabContainer, { currentTab: 1 }, a, b, c), 200, 100));
  expect([shownIn(tabs), b.getRect().toArray()]).toEqual([["B"], [0, 26, 200, 74]]);
  const log = heard(tabs, "tab_changed");
  c.show();
  c.name = "Last";
  tabs.setTabTitle(0, "First");
  tabs.moveChild(a, 2);
  expect([0, 1, 2].map((index) => tabs.getTabTitle(index))).toEqual(["B", "Last", "First"]);
  tabs.removeChild(c);
  expect([shownIn(tabs), log]).toEqual([
    ["A"],
    [
      ["tab_changed", 2],
      ["tab_changed", 1],
    ],
  ]);
  tabs.setTabHidden(1, true);
  expect(tabs.getCurrentTabControl()).toBe(b);
});

test("a scene's pages keep their stored visibility until a tab is chosen", () => {
  const children = pages("A", "B");
  const tabs = make(TabContainer, {}, ...children);
  for (const child of children) child.owner = tabs;
  expect(shownIn(inTree(tabs))).toEqual(["A", "B"]);
  tabs.currentTab = 1;
  expect(shownIn(tabs)).toEqual(["B"]);
});

test("a picture sizes its rect when it arrives", () => {
  const texture = new CompressedTexture2D();
  const rect = make(TextureRect, { texture, expandMode: TextureRect.EXPAND_FIT_HEIGHT_PROPORTIONAL });
  hosted(make(VBoxContainer, {}, rect), 100, 200);
  expect(rect.size).toEqual(new Vector2(100, 0));
  texture[IMAGE] = { bytes: new Uint8Array(), mimeType: "image/png", width: 20, height: 10 };
  texture.emitChanged();
  rect.stretchMode = TextureRect.STRETCH_KEEP_CENTERED;
  expect([rect.size.y, pictureRectOf(rect).toArray()]).toEqual([50, [40, 20, 20, 10]]);
});
