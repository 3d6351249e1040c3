import { expect, test } from "vitest";
import * as math from "./index";

test.each([
  ["round takes halves away from zero", math.round(-2.5), -3],
  ["posmod takes the divisor's sign", math.posmod(-1, 3), 2],
  ["wrapf leaves out the upper bound", math.wrapf(10, 5, 10), 5],
  ["wrapi wraps from below", math.wrapi(-1, 0, 4), 3],
  ["snapped finds the nearest step", math.snapped(3.14159, 0.01), 3.14],
  ["remap carries between ranges", math.remap(75, 0, 100, -1, 1), 0.5],
  ["moveToward stops at the target", math.moveToward(5, 10, 9), 10],
  ["lerpAngle goes the short way", math.lerpAngle(0.1, math.TAU - 0.3, 0.5), -0.1],
  ["smoothstep eases", math.smoothstep(0, 2, 0.5), 0.15625],
  ["a negative curve eases both ways", math.ease(0.75, -2), 0.875],
  ["pingpong comes back", math.pingpong(4, 3), 2],
  ["half volume is about -6 dB", math.linearToDb(0.5), -6.0206],
  ["stepDecimals counts places", math.stepDecimals(0.01), 2],
])("%s", (_name, actual, expected) => {
  expect(actual).toBeCloseTo(expected, 4);
});

test("lerp and clamp take vectors", () => {
  const { ZERO, ONE } = math.Vector2;
  expect(math.lerp(ZERO, ONE, 0.5)).toEqual(ONE.div(2));
  expect(math.clamp(new math.Vector2(-1, 2), ZERO, ONE)).toEqual(math.Vector2.DOWN);
});

test("a seed repeats its sequence", () => {
  const draw = (base: number) => {
    math.seed(base);
    return [math.randi(), math.randf(), math.randfn()];
  };
  expect(draw(7)).toEqual(draw(7));
  expect(draw(7)).not.toEqual(draw(8));
});

test("randiRange reaches both bounds and no further", () => {
  math.seed(1);
  expect(new Set(Array.from({ length: 200 }, () => math.randiRange(2, -1)))).toEqual(new Set([-1, 0, 1, 2]));
});
