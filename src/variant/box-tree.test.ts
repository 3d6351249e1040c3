import fc from "fast-check";
import { expect, test } from "vitest";
import { BoxTree, mayTouch, rayEntry } from "./box-tree";
import { Plane, Vector3 } from "./index";

const whole = fc.integer({ min: -20, max: 20 });
const vector = fc.tuple(whole, whole, whole).map((parts) => Vector3.fromArray(parts));
const boxes = fc
  .array(fc.tuple(vector, vector), { maxLength: 200, size: "max" })
  .map((pairs) =>
    pairs.flatMap(([low, size]) => [...low.toArray(), ...low.add(size.abs().div(4)).toArray()]),
  );
const indicesOf = (numbers: number[]) => Array.from({ length: numbers.length / 6 }, (_, at) => at);
const sorted = (numbers: number[]) => numbers.toSorted((a, b) => a - b);

test("a ray and a volume find the boxes that looking at each one finds", () => {
  fc.assert(
    fc.property(boxes, vector, vector, (numbers, origin, direction) => {
      const tree = new BoxTree(numbers);
      const met: number[] = [];
      tree.alongRay(origin, direction, Infinity, (box) => (met.push(box), Infinity));
      expect(sorted(met)).toEqual(
        indicesOf(numbers).filter((at) => rayEntry(origin, direction)(numbers, at) < Infinity),
      );
      const planes = [new Plane(direction, 3), new Plane(origin, 40)];
      expect(sorted(tree.touching(planes))).toEqual(
        indicesOf(numbers).filter((at) => mayTouch(planes, numbers, at)),
      );
    }),
    { seed: 1 },
  );
});

test("a search for the first hit visits few of the boxes in its line", () => {
  const row = Array.from({ length: 10_000 }, (_, at) => [at, 0, 0, at + 0.5, 1, 1]).flat();
  const visited: number[] = [];
  new BoxTree(row).alongRay(
    new Vector3(-1, 0.5, 0.5),
    Vector3.RIGHT,
    Infinity,
    (box) => (visited.push(box), box + 1),
  );
  expect(visited.at(-1)).toBe(0);
  expect(visited.length).toBeLessThan(5);
});
