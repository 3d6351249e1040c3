import { expect, test } from "vitest";
import { constrain, formatNumber, scrubRate, snapScrub, stepBy } from "./number-range";

const plain = { fine: false, round: false };

test("only hard limits hold a value", () => {
  expect(constrain(12, { min: 0, max: 10 })).toBe(10);
  expect(constrain(12, { min: 0, max: 10, orGreater: true })).toBe(12);
  expect(constrain(-2, { min: 0, max: 10, orGreater: true })).toBe(0);
  expect(constrain(0, { min: 0.5, integer: true })).toBe(1);
});

test("stepping leaves no binary noise and keeps the finer digits", () => {
  expect(stepBy(0.2, 1, { step: 0.1 })).toBe(0.3);
  expect(stepBy(0.123456789, 1, { step: 1 })).toBe(1.123456789);
});

test("a drag snaps to the step, or to whole numbers with Ctrl, and is slower with Shift", () => {
  expect(snapScrub(1.26, { step: 0.1 }, plain)).toBe(1.3);
  expect(snapScrub(3.2, { min: 1, step: 2 }, plain)).toBe(3);
  expect(snapScrub(1.26, { step: 0.1 }, { ...plain, round: true })).toBe(1);
  expect(scrubRate({}, { ...plain, fine: true })).toBeCloseTo(scrubRate({}, plain) / 10, 9);
});

test("the display rounds, but does not show a small value as zero", () => {
  expect([0.123456789, 9, 0.00002, -1e-9, Infinity].map((value) => formatNumber(value, 3))).toEqual([
    "0.123",
    "9",
    "0.00002",
    "0",
    "inf",
  ]);
});
