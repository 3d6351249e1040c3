import { expect, test } from "vitest";
import { needsOf } from "./game-needs";

const needsWith = (path: string, text = '[node name="Wall" type="StaticBody2D"]') =>
  needsOf({
    files: new Map([[path, new TextEncoder().encode(text)]]),
    scripts: new Map(),
  });

test.each(["res://level.tscn", "res://.pozzo/imported/level.map-1234.scn"])(
  "a body in %s loads its physics",
  (path) => expect(needsWith(path)).toMatchObject({ shapes: true, physics2D: true, physics3D: false }),
);

test("a model loads its reader", () => {
  expect(needsWith("res://ship.glb", "")).toMatchObject({ models: true });
});

test("a node that is named like a class does not load it", () => {
  const text = '[node name="Tree" type="Sprite2D"]\n[node name="Body2D" parent="Tree" type="Node2D"]';
  expect(Object.values(needsWith("res://wood.tscn", text))).not.toContain(true);
});

test("a class that only a note names loads nothing", () => {
  expect(Object.values(needsWith("res://notes.txt"))).not.toContain(true);
});
