import { expect, test } from "vitest";
import { inspectScene } from "./inspected-scene.test-support";
import { categoriesOf, type Category, filterCategories } from "../../../editor/inspector/property-rows";

const SCENE = `
[ext_resource type="Script" path="res://lamp.ts" id="1"]
[ext_resource type="Script" path="res://mob.gd" id="2"]

[node name="Level" type="Node3D"]

[node name="Lamp" type="OmniLight3D" parent="."]
script = ExtResource("1")
metadata/note = "hi"
metadata/_edit_lock_ = true

[node name="Spot" type="SpotLight3D" parent="."]
future_thing = 1

[node name="Mob" type="SoftBody3D" parent="."]
collision_layer = 2
script = ExtResource("2")
min_speed = 10
`;
const FILES = {
  "mob.gd": "extends SoftBody3D\n",
  "base.ts": `import { exportVar, OmniLight3D } from "pozzo";
    export default class Base extends OmniLight3D { @exportVar fuel = 1; }`,
  "lamp.ts": `import { exportGroup, exportVar } from "pozzo";
    import Base from "./base";
    export default class Lamp extends Base { @exportGroup("Blink") @exportVar blinkRate = 2; }`,
};

const labelsIn = (categories: readonly Category[], title: string): string[] =>
  categories.find((it) => it.title === title)!.groups.flatMap(({ rows }) => rows.map(({ label }) => label));

test("the script comes first, then the class and its ancestors, then the script row and metadata", async () => {
  const { node } = await inspectScene(SCENE, FILES);
  const categories = categoriesOf([node("Lamp")]);
  expect(categories.map(({ title }) => title).join()).toBe(
    "Lamp,Base,OmniLight3D,Light3D,VisualInstance3D,Node3D,Node,,Metadata",
  );
  expect(labelsIn(categories, "Metadata")).toEqual(["Note"]);
});

test("a built-in group's prefix is dropped from labels, and a script's is not", async () => {
  const { node } = await inspectScene(SCENE, FILES);
  const categories = categoriesOf([node("Lamp")]);
  expect(labelsIn(categories, "OmniLight3D")).toContain("Range");
  expect(labelsIn(categories, "Lamp")).toEqual(["Blink Rate"]);
});

test("the groups of the script and own class start unfolded, and so does Transform", async () => {
  const { node } = await inspectScene(SCENE, FILES);
  const groups = categoriesOf([node("Lamp")]).flatMap((category) => category.groups);
  expect(groups.filter((it) => it.title && it.startsOpen).map((it) => it.title)).toEqual([
    "Blink",
    "Omni",
    "Transform",
  ]);
});

test("kept values go under the missing class or the script that does not run, by their place in the file", async () => {
  const { node } = await inspectScene(SCENE, FILES);
  const categories = categoriesOf([node("Mob")]);
  expect(categories.slice(0, 2).map(({ title }) => title)).toEqual(["mob.gd", "SoftBody3D"]);
  expect(labelsIn(categories, "mob.gd")).toEqual(["Min Speed"]);
  expect(labelsIn(categories, "SoftBody3D")).toEqual(["Collision Layer"]);
  expect(labelsIn(categoriesOf([node("Spot")]), "Kept")).toEqual(["Future Thing"]);
});

test("several nodes show what they have in common", async () => {
  const { node } = await inspectScene(SCENE, FILES);
  const titles = categoriesOf([node("Lamp"), node("Spot")]).map(({ title }) => title);
  expect(titles).toEqual(["Light3D", "VisualInstance3D", "Node3D", "Node", ""]);
});

test.each(["omni range", "omni_range", "omniRange"])("the filter finds a property by %s", async (text) => {
  const { node } = await inspectScene(SCENE, FILES);
  const found = filterCategories(categoriesOf([node("Lamp")]), text);
  expect(found).toHaveLength(1);
  expect(labelsIn(found, "OmniLight3D")).toEqual(["Range"]);
});
