import { expect, test } from "vitest";
import { shownNumber } from "./shown-number";

test("an angle loses its rounding noise, and other numbers keep every digit", () => {
  const degrees = [3e-8, -3e-8, 0.5235992].map((radians) => shownNumber(radians, 180 / Math.PI));
  expect(degrees).toEqual([0, 0, 30]);
  expect(shownNumber(0.0000017, 1)).toBe(0.0000017);
});
