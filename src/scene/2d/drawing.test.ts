import { expect, test } from "vitest";
import { flushDeferred } from "../../core/deferred";
import { SceneTree } from "../../core/scene-tree";
import { Color, Vector2 } from "../../variant";
import { Control } from "../gui";
import { drawingOf } from "./drawing";

function drawer(draw: (control: Control) => void = () => undefined) {
  const control = new Control();
  const sizes: number[] = [];
  control.draw.connect(() => (sizes.push(control.size.x), draw(control)));
  new SceneTree().root.addChild(control);
  flushDeferred();
  return { control, sizes };
}

test("many requests make one drawing, and a request while drawing makes none", () => {
  const { control, sizes } = drawer((it) => it.queueRedraw());
  control.queueRedraw();
  control.queueRedraw();
  flushDeferred();
  expect(sizes).toEqual([0, 0]);
});

test("a new size draws again, but only once the control is shown", () => {
  const { control, sizes } = drawer();
  control.hide();
  control.size = new Vector2(5, 5);
  flushDeferred();
  expect(sizes).toEqual([0]);
  control.show();
  flushDeferred();
  expect(sizes).toEqual([0, 5]);
});

test("a dashed line begins and ends in a dash", () => {
  const { control } = drawer((it) => it.drawDashedLine(Vector2.ZERO, new Vector2(12, 0), new Color(), 1, 4));
  const [line] = drawingOf(control);
  expect(line.kind === "path" && line.runs.flat().map(({ x }) => Math.round(x))).toEqual([0, 4, 8, 12]);
});

test("drawing outside _draw says what to do", () => {
  expect(() => new Control().drawCircle(Vector2.ZERO, 1, new Color())).toThrow(/queueRedraw/);
});
