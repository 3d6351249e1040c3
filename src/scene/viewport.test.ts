import { expect, test } from "vitest";
import { SceneTree } from "../core/scene-tree";
import { Vector2, Vector2i } from "../variant";
import { Control, Window } from "./gui";
import { sendGuiInput } from "./gui/gui-input";
import { isFloating } from "./gui/windows/screen";
import { InputEventKey } from "./input";
import { Viewport } from "./viewport";

function page() {
  const [root, window] = [new Viewport(), new Window()];
  const [docked, inner] = [new Control(), new Control()];
  new SceneTree(root).root.addChild(docked);
  docked.addChild(window);
  window.addChild(inner);
  return { root, window, docked, inner };
}

test("a node finds the nearest viewport and window, and none outside a tree", () => {
  const { root, window, docked, inner } = page();
  expect(docked.getViewport()).toBe(root);
  expect(docked.getWindow()).toBeNull();
  expect(inner.getViewport()).toBe(window);
  expect(inner.getWindow()).toBe(window);
  expect(inner.getViewportRect().size).toEqual(new Vector2(100, 100));
  root.removeChild(docked);
  expect(inner.getViewport()).toBeNull();
  expect(() => inner.getViewportRect()).toThrow(/no viewport/);
});

test("a viewport accepts only the event that is being sent", () => {
  const { root, docked } = page();
  const seen: boolean[] = [];
  docked.guiInput.connect(() => {
    seen.push(root.isInputHandled());
    root.setInputAsHandled();
    seen.push(root.isInputHandled());
  });
  expect(sendGuiInput(docked, new InputEventKey())).toBe(true);
  root.setInputAsHandled();
  expect([...seen, root.isInputHandled()]).toEqual([false, true, false]);
});

test("a viewport tells and releases only its own focus", () => {
  const { root, window, inner } = page();
  inner.focusMode = Control.FOCUS_ALL;
  inner.grabFocus();
  root.guiReleaseFocus();
  expect(root.guiGetFocusOwner()).toBeNull();
  expect(window.guiGetFocusOwner()).toBe(inner);
  window.guiReleaseFocus();
  expect(inner.hasFocus()).toBe(false);
});

test("popupExclusiveCentered opens a modal window in that of a node", () => {
  const { window, inner } = page();
  const dialog = new Window();
  dialog.popupExclusiveCentered(inner, new Vector2i(200, 120));
  expect(dialog.getParent()).toBe(window);
  expect([isFloating(dialog), dialog.exclusive, dialog.position.x]).toEqual([true, true, 476]);
});
