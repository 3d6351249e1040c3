import { expect, test } from "vitest";
import { randi, seed } from "../variant/random";
import { RandomNumberGenerator } from "./random-number-generator";

const seeded = (seed: number) => Object.assign(new RandomNumberGenerator(), { seed });

test("a seed gives the same numbers, whatever others draw meanwhile", () => {
  seed(7);
  const expected = [randi(), randi()];
  const [own, other] = [seeded(7), seeded(7)];
  const first = own.randi();
  other.randi();
  randi();
  expect([first, own.randi()]).toEqual(expected);
  expect(own.seed).toBe(7);
});

test("the seed that randomize picked replays its numbers", () => {
  const random = seeded(1);
  random.randomize();
  expect(seeded(random.seed).randi()).toBe(random.randi());
});

test("randWeighted follows the weights, and never picks one of zero", () => {
  const random = seeded(3);
  const counts = [0, 0, 0];
  for (let round = 0; round < 4000; round++) counts[random.randWeighted([1, 0, 3])]++;
  expect(counts.map((count) => Math.round(count / 1000))).toEqual([1, 0, 3]);
  expect(counts[1]).toBe(0);
  expect([random.randWeighted([]), random.randWeighted([0, -1])]).toEqual([-1, -1]);
});
