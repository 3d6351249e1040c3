import { afterEach, beforeEach, expect, test } from "vitest";
import { Node } from "../../core/node";
import { PROCESSING } from "../../core/node-lifecycle";
import { SceneTree } from "../../core/scene-tree";
import { Vector2 } from "../../variant";
import { Node2D } from "../2d";
import { SubViewport } from "../viewport";
import * as I from ".";
import { Input } from ".";
import { forgetInput } from "./held-input";
import { setInputTree } from "./send-input";

let tree: SceneTree;
beforeEach(() => setInputTree((tree = new SceneTree(new SubViewport()))));
afterEach(forgetInput);

function send<Event extends I.InputEvent>(event: Event, values: Partial<Event>): Event {
  Input.parseInputEvent(Object.assign(event, values));
  return event;
}
const key = (keycode: number, pressed = true, more = {}) =>
  send(new I.InputEventKey(), { keycode, pressed, ...more });
const stick = (axis: number, axisValue: number) => send(new I.InputEventJoypadMotion(), { axis, axisValue });
function add(callbacks: Partial<Node>, parent = tree.root): Node {
  const node = Object.assign(new Node(), callbacks);
  parent.addChild(node);
  return node;
}

test.each([20, 60, 240])(
  "a tap between two frames is seen once by each callback at %i frames a second",
  (rate) => {
    const seen: string[] = [];
    const look = (where: string) => () => {
      if (Input.isActionJustPressed("ui_accept")) seen.push(`${where} down`);
      if (Input.isActionJustReleased("ui_accept")) seen.push(`${where} up`);
    };
    add({ _process: look("frame"), _physicsProcess: look("step") });
    key(I.KEY_SPACE);
    key(I.KEY_SPACE, false);
    for (let frame = 0; frame < 10; frame++) tree[PROCESSING].step(1 / rate);
    expect(seen.sort()).toEqual(["frame down", "frame up", "step down", "step up"]);
  },
);

test("an action stays on until the last of its keys is up, and neither they nor repeats press it anew", () => {
  key(I.KEY_SPACE);
  tree[PROCESSING].step(1 / 60);
  key(I.KEY_ENTER);
  const repeat = key(I.KEY_SPACE, true, { echo: true });
  expect([repeat.isActionPressed("ui_accept"), repeat.isActionPressed("ui_accept", true)]).toEqual([
    false,
    true,
  ]);
  expect(key(I.KEY_SPACE, false).isActionReleased("ui_accept")).toBe(true);
  tree[PROCESSING].step(1 / 60);
  expect([Input.isActionPressed("ui_accept"), Input.isActionJustPressed("ui_accept")]).toEqual([true, false]);
  key(I.KEY_ENTER, false);
  expect(Input.isAnythingPressed()).toBe(false);
});

test("a binding needs its modifiers, and minds others only in an exact match", () => {
  key(I.KEY_TAB);
  expect(Input.isActionPressed("ui_focus_prev")).toBe(false);
  key(I.KEY_TAB, true, { shiftPressed: true });
  expect(Input.isActionPressed("ui_focus_prev")).toBe(true);
  expect([Input.isActionPressed("ui_focus_next"), Input.isActionPressed("ui_focus_next", true)]).toEqual([
    true,
    false,
  ]);
});

test("a stick's strength starts at the deadzone, and a vector is no longer than 1", () => {
  const vector = () => Input.getVector("ui_left", "ui_right", "ui_up", "ui_down");
  stick(I.JOY_AXIS_LEFT_X, -0.4);
  expect([Input.getAxis("ui_left", "ui_right"), vector()]).toEqual([0, Vector2.ZERO]);
  stick(I.JOY_AXIS_LEFT_X, 0.75);
  expect([Input.getAxis("ui_left", "ui_right"), vector().x, Input.getJoyAxis(0, 0)]).toEqual([
    0.5, 0.5, 0.75,
  ]);
  key(I.KEY_UP);
  expect(vector().isEqualApprox(new Vector2(0.6, -0.8))).toBe(true);
});

test("a script presses and releases actions, and is told of one that does not exist", () => {
  Input.actionPress("ui_left", 0.25);
  expect(Input.getActionStrength("ui_left")).toBe(0.25);
  key(I.KEY_LEFT);
  Input.actionRelease("ui_left");
  expect([Input.isActionPressed("ui_left"), Input.isKeyPressed(I.KEY_LEFT)]).toEqual([false, true]);
  expect(() => Input.isActionPressed("uiLeft")).toThrow('Did you mean "ui_left"?');
});

test("callbacks go in Godot's order, from the last node to the first, until one handles the event", () => {
  const heard: string[] = [];
  const listener = (name: string, parent?: Node): Node => {
    const note = (callback: string) => () => {
      heard.push(`${name} ${callback}`);
      if (name === "child" && callback === "unhandled") tree.root.getViewport()!.setInputAsHandled();
    };
    return add(
      {
        _input: note("input"),
        _shortcutInput: note("shortcut"),
        _unhandledKeyInput: note("key"),
        _unhandledInput: note("unhandled"),
      },
      parent,
    );
  };
  listener("child", listener("parent"));
  key(I.KEY_A);
  expect(heard.join()).toBe(
    "child input,parent input,child shortcut,parent shortcut,child key,parent key,child unhandled",
  );
});

test("a node that is paused, switched off or out of the tree gets no input", () => {
  const heard: number[] = [];
  const nodes = [0, 1, 2, 3].map((at) =>
    add({ _input: () => heard.push(at), processMode: at && Node.PROCESS_MODE_ALWAYS }),
  );
  tree.paused = true;
  nodes[1].setProcessInput(false);
  tree.root.removeChild(nodes[2]);
  key(I.KEY_A);
  expect(heard).toEqual([3]);
});

test("only the first finger is also the mouse", () => {
  const heard: string[] = [];
  add({ _input: (event) => heard.push(event.getClass().slice("InputEvent".length)) });
  const item = Object.assign(new Node2D(), { position: new Vector2(10, 10) });
  tree.root.addChild(item);
  for (const index of [0, 1])
    send(new I.InputEventScreenTouch(), { index, pressed: true, position: new Vector2(30 + index, 40) });
  expect(heard).toEqual(["MouseButton", "ScreenTouch", "ScreenTouch"]);
  expect([Input.getMouseButtonMask(), item.getLocalMousePosition()]).toEqual([1, new Vector2(20, 30)]);
  send(new I.InputEventScreenTouch(), { index: 0 });
  expect(Input.isMouseButtonPressed(I.MOUSE_BUTTON_LEFT)).toBe(false);
});
