import { type Node3D, Vector3 } from "pozzo";
import { expect, test } from "pozzo/test";

const PLACE = new Vector3(2, 0, -1);

test("a click places a copy of the selected node, with its children, as one undo step", async (editor) => {
  const model = await editor.add("Marker3D");
  await editor.add("OmniLight3D", model);
  await editor.select(model);
  await editor.press("Stamp");
  await editor.view3D.click(PLACE);
  const copy = editor.node(".").getChild<Node3D>(1);
  expect(copy.position).toEqual(PLACE);
  expect(await editor.save()).toContain(`type="OmniLight3D" parent="${copy.name}"`);
  await editor.undo();
  expect(editor.node(".").getChildren()).toEqual([model]);
});

test("it leaves alone clicks while it is off, clicks with Alt, and the root", async (editor) => {
  const model = await editor.add("Marker3D");
  await editor.view3D.click(PLACE);
  await editor.press("Stamp");
  await editor.view3D.click(PLACE, { alt: true });
  await editor.select(".");
  await editor.view3D.click(PLACE);
  expect(editor.node(".").getChildren()).toEqual([model]);
});
