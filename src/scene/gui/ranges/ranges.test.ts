import fc from "fast-check";
import { expect, test } from "vitest";
import { TYPED } from "../text/caret";
import { HScrollBar, HSlider, Range, SpinBox } from ".";
import { stepSpinBox } from "./spin-box";

function valuesOf(range: Range): number[] {
  const values: number[] = [];
  range.valueChanged.connect((value) => values.push(value));
  return values;
}

function typeInto(box: SpinBox, text: string): void {
  box.getLineEdit().grabFocus();
  box.getLineEdit()[TYPED](text, text.length, text.length);
}

test("a value is stepped from the minimum and kept within the limits, and only changes are told", () => {
  const range = Object.assign(new Range(), { minValue: 0.05, maxValue: 1, step: 0.1 });
  const values = valuesOf(range);
  for (const value of [0.33, 0.36, NaN, 7, -7]) range.value = value;
  range.setValueNoSignal(0.5);
  range.allowGreater = true;
  range.value = 7.04;
  expect(values).toEqual([0.35, 1, 0.05, 7.05]);
});

test("writing a range's own value back never changes it", () => {
  const number = fc.double({ min: -1000, max: 1000, noNaN: true });
  fc.assert(
    fc.property(number, fc.constantFrom(0, 0.001, 0.1, 0.25, 3), number, (minValue, step, value) => {
      const range = Object.assign(new Range(), { minValue, maxValue: 2000, step, value });
      const first = range.value;
      range.value = first;
      expect(range.value).toBe(first);
    }),
    { seed: 1 },
  );
});

test("a new limit or page pushes the value aside", () => {
  const bar = Object.assign(new HScrollBar(), { value: 95 });
  const values = valuesOf(bar);
  bar.page = 20;
  bar.maxValue = 50;
  bar.minValue = 60;
  expect([values, bar.maxValue, bar.page]).toEqual([[80, 30, 60], 60, 0]);
});

test("with expEdit the ratio follows the logarithm", () => {
  const slider = Object.assign(new HSlider(), { minValue: 1, maxValue: 256, expEdit: true, ratio: 0.5 });
  expect([slider.value, slider.ratio]).toEqual([16, 0.5]);
});

test("ranges that share follow each other until one stops", () => {
  const [slider, box] = [Object.assign(new HSlider(), { maxValue: 10, value: 3 }), new SpinBox()];
  slider.share(box);
  const values = valuesOf(slider);
  box.value = 99;
  expect(box.getLineEdit().text).toBe("10");
  box.unshare();
  box.value = 1;
  expect(values).toEqual([10]);
});

test("a spin box works out arithmetic, and drops what is no number", () => {
  const box = Object.assign(new SpinBox(), { prefix: "x", suffix: "px", value: 2 });
  const field = box.getLineEdit();
  expect([field.text, box.getChildren()]).toEqual(["x 2 px", []]);
  typeInto(box, "2 * (3 + 4) px");
  field.releaseFocus();
  expect(field.text).toBe("x 14 px");
  typeInto(box, "many");
  box.apply();
  stepSpinBox(box, -1);
  expect([box.value, field.text]).toEqual([13, "13"]);
});

test("a value from code leaves alone what is being typed", () => {
  const box = new SpinBox();
  typeInto(box, "4+");
  box.value = 9;
  expect([box.getLineEdit().text, box.getLineEdit().caretColumn]).toEqual(["4+", 2]);
});
