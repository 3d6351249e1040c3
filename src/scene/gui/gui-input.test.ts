import { expect, test } from "vitest";
import { Vector2 } from "../../variant";
import * as input from "../input";
import { Control, Label, LinkButton, MenuButton } from ".";
import { beginDrag, dropActionAt } from "./drag-and-drop";
import { customTooltipAt, isHoleAt, sendGuiInput, tooltipAt } from "./gui-input";
import { RichTextLabel } from "./long-text";

/** Three controls inside each other, each 10 pixels into its parent. */
function nest() {
  const heard: string[] = [];
  const [outer, middle, inner] = ["outer", "middle", "inner"].map((name) => {
    const control = Object.assign(new Control(), { name, position: new Vector2(10, 0) });
    control.mouseFilter = Control.MOUSE_FILTER_PASS;
    control.guiInput.connect((event) =>
      heard.push(`${name} ${(event as input.InputEventMouse).position?.x}`),
    );
    return control;
  });
  outer.addChild(middle);
  middle.addChild(inner);
  const press = (buttonIndex = input.MOUSE_BUTTON_LEFT) =>
    sendGuiInput(
      inner,
      Object.assign(new input.InputEventMouseButton(), { buttonIndex, position: Vector2.ONE }),
    );
  return { outer, middle, inner, heard, press };
}

test("a mouse event goes up in each control's coordinates, past those that ignore it", () => {
  const { middle, heard, press } = nest();
  middle.mouseFilter = Control.MOUSE_FILTER_IGNORE;
  expect(press()).toBe(false);
  expect(heard).toEqual(["inner 1", "outer 21"]);
});

test("a control that stops the pointer lets only the wheel on", () => {
  const { middle, heard, press } = nest();
  middle.mouseFilter = Control.MOUSE_FILTER_STOP;
  press();
  expect(heard.splice(0)).toEqual(["inner 1", "middle 11"]);
  press(input.MOUSE_BUTTON_WHEEL_UP);
  expect(heard).toHaveLength(3);
});

test("an accepted event reaches neither _guiInput nor a parent", () => {
  const { inner, heard, press } = nest();
  inner._guiInput = () => heard.push("callback");
  inner.guiInput.connect(() => inner.acceptEvent());
  expect(press()).toBe(true);
  expect(heard).toEqual(["inner 1"]);
});

test("tooltips, drags and drops fall to the parents that the pointer passes on to", () => {
  const { outer, inner, heard } = nest();
  outer._getTooltip = ({ x }) => `at ${x}`;
  outer.setDragForwarding(
    ({ x }) => x,
    (_, data) => data === "yes",
    ({ x }) => heard.push(`dropped ${x}`),
  );
  expect(tooltipAt(inner, Vector2.ZERO)).toBe("at 20");
  expect(beginDrag(inner, Vector2.ZERO)?.data).toBe(20);
  expect(dropActionAt(inner, Vector2.ZERO, "no")).toBeUndefined();
  dropActionAt(inner, Vector2.ZERO, "yes")!();
  expect(heard).toEqual(["dropped 20"]);
});

test("the focus goes round in the tree's order, unless a path says otherwise", () => {
  const { outer, middle, inner } = nest();
  for (const control of [outer, middle, inner]) control.focusMode = Control.FOCUS_ALL;
  expect(inner.findNextValidFocus()).toBe(outer);
  expect(inner.findPrevValidFocus()).toBe(middle);
  outer.focusNext = "middle/inner";
  expect(outer.findNextValidFocus()).toBe(inner);
});

test("a shortcut matches its key with exactly its modifiers", () => {
  const key = (values: object) =>
    Object.assign(new input.InputEventKey(), { keycode: input.KEY_PAGEUP, ...values });
  const shortcut = Object.assign(new input.Shortcut(), {
    events: [key({ commandOrControlAutoremap: true })],
  });
  expect(shortcut.getAsText()).toBe("Ctrl+PageUp");
  expect(shortcut.matchesEvent(key({ ctrlPressed: true }))).toBe(true);
  expect(shortcut.matchesEvent(key({ ctrlPressed: true, shiftPressed: true }))).toBe(false);
});

test("links and menu buttons are in the Tab order by default, and rich text is not", () => {
  const [top, link, text, menu] = [new Control(), new LinkButton(), new RichTextLabel(), new MenuButton()];
  for (const control of [link, text, menu]) {
    top.addChild(control);
    expect(control.focusMode).toBe(Control.FOCUS_ACCESSIBILITY);
  }
  expect(link.findNextValidFocus()).toBe(menu);
  expect(menu.findNextValidFocus()).toBe(link);
});

test("itemRectChanged tells of a move and of a new size, and resized only of the size", () => {
  const [control, heard] = [new Control(), [] as string[]];
  control.itemRectChanged.connect(() => heard.push("rect"));
  control.resized.connect(() => heard.push("size"));
  control.position = Vector2.ONE;
  control.getRect();
  control.size = Vector2.ONE;
  control.getRect();
  expect(heard).toEqual(["rect", "rect", "size"]);
});

test("_hasPoint cuts holes into a control", () => {
  class Half extends Control {
    _hasPoint(point: Vector2): boolean {
      return point.x < 5;
    }
  }
  const half = Object.assign(new Half(), { size: new Vector2(10, 10) });
  expect([1, 7].map((x) => isHoleAt(half, new Vector2(x, 1)))).toEqual([false, true]);
});

test("_makeCustomTooltip gets the text, unless a nearer control has a tooltip", () => {
  class Tipped extends Control {
    _makeCustomTooltip(text: string): Control {
      return Object.assign(new Label(), { text });
    }
  }
  const { outer, inner } = nest();
  Object.assign(new Tipped(), { tooltipText: "Far" }).addChild(outer);
  expect(customTooltipAt(inner, Vector2.ONE)?.get("text")).toBe("Far");
  inner.tooltipText = "Near";
  expect(customTooltipAt(inner, Vector2.ONE)).toBeUndefined();
});
