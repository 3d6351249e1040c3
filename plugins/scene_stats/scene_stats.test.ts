import { expect, test } from "pozzo/test";

test("its dock counts the nodes by class, the commonest first", async (editor) => {
  await editor.add("Marker3D");
  await editor.add("Marker3D");
  await editor.press("Count nodes");
  expect(editor.texts("Stats")).toContain("Nodes: 3\n2 × Marker3D\n1 × Node3D");
});

test("with no scene open, it counts none", async (editor) => {
  await editor.press("Count nodes");
  expect(editor.texts("Stats")).toContain("Nodes: 0");
});

test("its dock comes and goes with it", async (editor) => {
  expect(editor.docks()).toEqual(["Stats"]);
  await editor.disable();
  expect(editor.docks()).toEqual([]);
});
