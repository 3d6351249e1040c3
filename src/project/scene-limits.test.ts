import { expect, test } from "vitest";
import { openEditor } from "../editor/open-editor.test-support";
import { readResourceText } from "../format/resource-text";

const ROOT = '[node name="Root" type="Node3D"]\n';
const nested = (depth: number) =>
  `[gd_scene format=3]\n${ROOT}` +
  Array.from(
    { length: depth - 1 },
    (_, at) => `[node name="a" type="Node3D" parent="${Array(at).fill("a").join("/") || "."}"]\n`,
  ).join("");

/** Scenes that each instance the next `times` times. */
function chain(length: number, times: number) {
  const files = { [`${length}.tscn`]: `[gd_scene format=3]\n${ROOT}` };
  for (let at = 0; at < length; at++) {
    const instances = Array.from(
      { length: times },
      (_, n) => `[node name="I${n}" parent="." instance=ExtResource("1")]\n`,
    );
    files[`${at}.tscn`] =
      `[gd_scene format=3]\n[ext_resource type="PackedScene" path="res://${at + 1}.tscn" id="1"]\n${ROOT}${instances.join("")}`;
  }
  return files;
}

test("a file with too many nodes is refused at the first one too many", () => {
  const text = `[gd_scene format=3]\n${ROOT}${'[node name="a" parent="."]\n'.repeat(600_000)}`;
  expect(() => readResourceText({ path: "big.tscn", text })).toThrow(
    "big.tscn:500002:1: The scene has more than 500,000 nodes",
  );
});

test("small files that multiply each other are refused before anything is built", async () => {
  await expect(openEditor(chain(12, 10), "0.tscn")).rejects.toThrow(/0\.tscn:4:.*more than 500,000 nodes/);
});

test("instances may nest 100 deep", async () => {
  const { editor, root } = await openEditor(chain(100, 1), "1.tscn");
  expect(root().findChildren("*")).toHaveLength(99);
  await expect(editor.scenes.open("res://0.tscn")).rejects.toThrow(/0\.tscn:4:.*more than 100 deep/);
});

test("nodes may nest 500 deep", async () => {
  const { editor, text } = await openEditor(
    { "deep.tscn": nested(500), "deeper.tscn": nested(502) },
    "deep.tscn",
  );
  expect(text()).toBe(nested(500));
  await expect(editor.scenes.open("res://deeper.tscn")).rejects.toThrow(
    /deeper\.tscn:503:.*more than 500 deep/,
  );
});

test("a long file, whose sections are read again on need, is patched as a short one is", async () => {
  const boxes = Array.from(
    { length: 3000 },
    (_, at) => `\n[node name="Box${at}" type="Node3D" parent="Pile"]\nvisible = false ; hidden\n`,
  );
  const scene = `[gd_scene format=3]\n\n${ROOT}\n[node name="Pile" type="Node3D" parent="."]\n${boxes.join("")}`;
  const { editor, root, text } = await openEditor({ "long.tscn": scene }, "long.tscn");
  editor.undo.record("Edit", () => {
    root().getNode("Pile/Box5").free();
    root().getNode("Pile").name = "Heap";
  });
  expect(text()).toBe(scene.replace(boxes[5], "").replaceAll("Pile", "Heap"));
  editor.undo.step("undo");
  expect(text()).toBe(scene);
});
