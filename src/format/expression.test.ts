import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateExpression } from "./expression";

test.each([
  ["2*3+1", 7],
  ["(1+2)/4", 0.75],
  ["PI", Math.PI],
  ["sqrt(2)", Math.SQRT2],
  ["1,5", 1.5],
  ["1,5 * 2,5", 3.75],
  ["sqrt(2,25)", 1.5],
  ["max(1,5)", 5],
  ["max(1,5; 2,5)", 2.5],
  ["-2^2", -4],
  ["2**3**2", 512],
  ["8-2-1", 5],
  ["7 % 4", 3],
  [".5", 0.5],
  ["1e-3", 0.001],
  ["0xff", 255],
  ["-0", 0],
  ["-inf", -Infinity],
])("%s is %d", (text, value) => expect(evaluateExpression(text)).toBe(value));

test.each([
  "",
  "abc",
  "1+",
  "(1",
  "1)",
  "1 2",
  "1.2.3",
  "1/0",
  "sqrt(-1)",
  "sqrt 4",
  "min(1)",
  "x^0",
  "constructor",
  "(".repeat(20_000),
])("text that is not a number is refused (%#)", (text) => expect(evaluateExpression(text)).toBeUndefined());

test("any printed number reads back", () => {
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (value) => evaluateExpression(String(value)) === value,
    ),
    { seed: 1 },
  );
});
