import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, fromHsva, intensityOf, toHex, toHsva } from "./rgba";

test("hex is read in short and long forms, and written clipped", () => {
  expect(fromHex("f00")).toEqual({ r: 1, g: 0, b: 0, a: 1 });
  expect(fromHex("#00FF0033")).toEqual({ r: 0, g: 1, b: 0, a: 0.2 });
  expect(fromHex("#12345")).toBeUndefined();
  expect(toHex({ r: 3, g: 0, b: 0.2, a: 1 })).toBe("#ff0033");
});

test("a colour survives the picker's model, overbright or not", () => {
  const channel = fc.integer({ min: 0, max: 400 }).map((value) => value / 100);
  fc.assert(
    fc.property(fc.record({ r: channel, g: channel, b: channel, a: fc.constant(1) }), (color) => {
      expect(fromHsva(toHsva(color), intensityOf(color))).toEqual({ ...color });
    }),
    { seed: 1 },
  );
});
