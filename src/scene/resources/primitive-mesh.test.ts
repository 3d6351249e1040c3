import { expect, test } from "vitest";
import { storedValues } from "../../core/property-access";
import { Vector3 } from "../../variant";
import { BoxMesh, PlaneMesh, PrismMesh, QuadMesh } from "./flat-meshes";
import { SURFACES } from "./mesh";
import { CapsuleMesh, CylinderMesh, SphereMesh, TorusMesh } from "./round-meshes";

const SIZES = [
  ["box", BoxMesh, [1, 1, 1]],
  ["plane", PlaneMesh, [2, 0, 2]],
  ["quad", QuadMesh, [1, 1, 0]],
  ["prism", PrismMesh, [1, 1, 1]],
  ["sphere", SphereMesh, [1, 1, 1]],
  ["cylinder", CylinderMesh, [1, 2, 1]],
  ["capsule", CapsuleMesh, [1, 2, 1]],
  ["torus", TorusMesh, [2, 0.5, 2]],
] as const;

test.each(SIZES)("a new %s is centred, has Godot's size and stores nothing", (_, Shape, size) => {
  const box = new Shape().getAabb();
  expect(box.size.toArray()).toEqual(size.map((side) => expect.closeTo(side)));
  expect(box.getCenter().length()).toBeCloseTo(0);
  expect(storedValues(new Shape()).size).toBe(0);
});

test.each(SIZES)("every face of a %s winds clockwise about its normal, flipped or not", (_, Shape) => {
  for (const flipFaces of [false, true]) {
    const mesh = Object.assign(new Shape(), { flipFaces });
    const [{ normals, indices }] = mesh[SURFACES]();
    const corners = mesh.getFaces();
    const wrong = corners.filter((a, at) => {
      if (at % 3) return false;
      const normal = Vector3.fromArray([...normals!.subarray(indices![at] * 3, indices![at] * 3 + 3)]);
      return (
        corners[at + 2]
          .sub(a)
          .cross(corners[at + 1].sub(a))
          .dot(normal) <= 0
      );
    });
    expect(wrong).toHaveLength(0);
  }
});

test("a box's front has the top left cell of the texture, upright", () => {
  const [{ positions, uvs }] = new BoxMesh()[SURFACES]();
  expect([...positions.subarray(0, 3), ...uvs!.subarray(0, 2)]).toEqual([-0.5, 0.5, 0.5, 0, 0]);
  expect([...positions.subarray(9, 12), ...uvs!.subarray(6, 8)]).toEqual([
    0.5,
    -0.5,
    0.5,
    Math.fround(1 / 3),
    0.5,
  ]);
});

test("those who hear of a change see the new shape", () => {
  const box = new BoxMesh();
  const widths = [box.getAabb().size.x];
  box.changed.connect(() => void widths.push(box.getAabb().size.x));
  box.size = new Vector3(4, 1, 1);
  expect(widths).toEqual([1, 4]);
});
