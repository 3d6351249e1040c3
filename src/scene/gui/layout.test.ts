import fc from "fast-check";
import { expect, test } from "vitest";
import { onChange } from "../../core/changes";
import { createForFile } from "../../core/class-db";
import { flushDeferred } from "../../core/deferred";
import { storedValues } from "../../core/property-access";
import { SceneTree } from "../../core/scene-tree";
import { Rect2, Vector2 } from "../../variant";
import { CompressedTexture2D, IMAGE } from "../resources/texture";
import { Button, Container, Control, HBoxContainer, Label, TextServer, VBoxContainer } from ".";
import { pressButton } from "./base-button";
import { setHost } from "./layout";
import { ReactControl, SET_CONTENT_SIZE } from "./react-control";
import { FIXED_METRICS } from "./text-metrics";

function make<Kind extends Control>(
  kind: new () => Kind,
  values: Partial<Kind> = {},
  ...children: Control[]
): Kind {
  const control = Object.assign(new kind(), values);
  for (const child of children) control.addChild(child);
  return control;
}
const v = (x: number, y: number) => new Vector2(x, y);
const rectOf = (control: Control) => control.getGlobalRect().toArray();
const block = (width: number, values: Partial<Control> = {}) =>
  make(Control, { customMinimumSize: v(width, 10), ...values });

test("a top control is anchored to the canvas, or fills its host", () => {
  const child = make(Control, { anchorsPreset: Control.PRESET_CENTER, customMinimumSize: v(100, 40) });
  const top = make(Control, { layoutMode: 3, anchorsPreset: Control.PRESET_FULL_RECT }, child);
  expect(rectOf(child)).toEqual([526, 304, 100, 40]);
  setHost(top, { size: v(200, 100), fontSize: 13, metrics: FIXED_METRICS });
  expect(rectOf(child)).toEqual([50, 30, 100, 40]);
  setHost(top, undefined);
  expect(top.size).toEqual(v(1152, 648));
});

test("a preset chosen in a tree moves the control, by changes that history can record", () => {
  const control = make(Control, { size: v(40, 20) });
  new SceneTree().root.addChild(control);
  const recorded: string[] = [];
  const stop = onChange(
    (change, derived) => void (!derived && "name" in change && recorded.push(change.name)),
  );
  control.anchorsPreset = Control.PRESET_BOTTOM_RIGHT;
  stop();
  expect(rectOf(control)).toEqual([1112, 628, 40, 20]);
  expect(recorded).toEqual(expect.arrayContaining(["anchor_left", "offset_left", "grow_vertical"]));
  expect(storedValues(control.duplicate())).toEqual(storedValues(control));
});

test("a copy keeps anchors and grow directions that have left their preset", () => {
  const control = make(Control, { anchorsPreset: Control.PRESET_FULL_RECT, anchorRight: 0, growVertical: 1 });
  expect(control.anchorsPreset).toBe(-1);
  expect(storedValues(control.duplicate())).toEqual(storedValues(control));
});

test("position mode resets the anchors of an instanced scene", () => {
  const control = make(Control, { layoutMode: 3, anchorsPreset: Control.PRESET_FULL_RECT });
  control.layoutMode = 0;
  expect(storedValues(control).size).toBe(0);
});

test("choosing a preset leaves position mode, which would reset it on the next load", () => {
  const child = new Control();
  new SceneTree().root.addChild(make(Control, {}, child));
  child.anchorsPreset = Control.PRESET_FULL_RECT;
  expect(child.layoutMode).toBe(1);
});

test("a box shares its room by ratio, never below a minimum, and skips what is hidden", () => {
  const expanding = { sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL };
  const children = [
    block(20, { sizeFlagsVertical: Control.SIZE_SHRINK_END }),
    block(0, expanding),
    block(0, { ...expanding, sizeFlagsStretchRatio: 3 }),
    block(100, expanding),
  ];
  make(HBoxContainer, { size: v(212, 30) }, ...children, block(50, { visible: false }));
  expect(children.map(rectOf)).toEqual([
    [0, 20, 20, 10],
    [24, 0, 20, 30],
    [48, 0, 60, 30],
    [112, 0, 100, 30],
  ]);
});

test("expanding children fill a box exactly", () => {
  const claims = fc.array(fc.tuple(fc.nat(80), fc.integer({ min: 1, max: 7 })), { minLength: 1 });
  const fills = fc.property(claims, fc.nat(900), (wanted, width) => {
    const children = wanted.map(([least, ratio]) =>
      block(least, { sizeFlagsHorizontal: 3, sizeFlagsStretchRatio: ratio }),
    );
    const box = make(HBoxContainer, { size: v(width, 10) }, ...children);
    expect(children.at(-1)!.getRect().end.x).toBe(box.size.x);
  });
  fc.assert(fills, { seed: 1 });
});

test("layout stores nothing, and what its signals change is derived", () => {
  const [label, other] = [make(Label, { text: "Hello", rotation: 1 }), new Control()];
  const box = make(VBoxContainer, { size: v(200, 200), alignment: 2 }, label);
  label.resized.connect(() => (other.tooltipText = "resized"));
  const before = [box, label].map(storedValues);
  const derivedness: boolean[] = [];
  const stop = onChange((_, derived) => derivedness.push(derived));
  expect(rectOf(label)).toEqual([0, 177, 200, 23]);
  stop();
  expect(derivedness).toEqual([true]);
  expect([box, label].map(storedValues)).toEqual(before);
});

test("many changes in a tree make one resize", () => {
  const control = new Control();
  new SceneTree().root.addChild(control);
  const sizes: Vector2[] = [];
  control.resized.connect(() => sizes.push(control.size));
  for (const width of [1, 2, 3]) control.customMinimumSize = v(width, 5);
  flushDeferred();
  expect(sizes).toEqual([v(3, 5)]);
});

test("a handler that resizes without end is stopped", () => {
  const control = block(1);
  control.resized.connect(() => (control.size = control.size.add(Vector2.ONE)));
  expect(control.size.x).toBeLessThan(100);
});

test("wrapped text pushes its siblings down", () => {
  const label = make(Label, { text: "one two three", autowrapMode: TextServer.AUTOWRAP_WORD });
  const below = block(0);
  const box = make(VBoxContainer, { size: v(60, 0) }, label, below);
  expect([label.getLineCount(), below.position.y]).toEqual([2, 53]);
  box.offsetRight = 200;
  box.addThemeConstantOverride("separation", 0);
  expect([label.getLineCount(), below.position.y]).toEqual([1, 23]);
});

test("a script can measure and arrange a container", () => {
  class Inset extends Container {
    _getMinimumSize = () => v(50, 50);
    _notification(what: number) {
      if (what === Container.NOTIFICATION_SORT_CHILDREN)
        this.fitChildInRect(this.getChild(0), new Rect2(Vector2.ZERO, this.size).grow(-5));
    }
  }
  expect(rectOf(make(Inset, {}, new Control()).getChild(0))).toEqual([5, 5, 40, 40]);
});

test("an unknown container wraps its child", () => {
  const unknown = createForFile("AspectRatioContainer", "Node") as Control;
  unknown.addChild(block(30));
  expect(unknown.size).toEqual(v(30, 10));
});

test("a button grows when its icon arrives", () => {
  const button = make(Button, { text: "Go", icon: new CompressedTexture2D() });
  const before = button.size.x;
  button.icon![IMAGE] = { bytes: new Uint8Array(), mimeType: "image/png", width: 16, height: 16 };
  button.icon!.emitChanged();
  expect(button.size.x - before).toBe(20);
});

test("a toggle button emits toggled and then pressed, unless it is disabled", () => {
  const button = make(Button, { toggleMode: true });
  const heard: unknown[] = [];
  button.toggled.connect((isOn) => heard.push(isOn));
  button.pressed.connect(() => heard.push("pressed"));
  pressButton(button);
  button.buttonPressed = false;
  button.disabled = true;
  pressButton(button);
  expect(heard).toEqual([true, "pressed", false]);
});

test("focus is on one control, and leaves one that is hidden", () => {
  const [first, second] = [new Button(), new Button()];
  const box = make(VBoxContainer, {}, first, second);
  first.grabFocus();
  second.grabFocus();
  expect([first.hasFocus(), second.hasFocus()]).toEqual([false, true]);
  box.hide();
  expect(second.hasFocus()).toBe(false);
});

test("a ReactControl in a container is as large as its content, unless it expands", () => {
  const control = new ReactControl("text");
  const box = make(VBoxContainer, {}, control);
  control[SET_CONTENT_SIZE](v(70, 30));
  expect(box.size).toEqual(v(70, 30));
  control.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
  expect(box.size).toEqual(v(0, 0));
});
