import { load, type Node, Node3D, type Script } from "pozzo";
import type { EditorSpinSlider } from "pozzo/editor";
import { expect, test, type TestEditor } from "pozzo/test";

const MONSTER = `import { exportEnum, exportRange, exportVar, type float, type int, Node3D } from "pozzo";
export default class Monster extends Node3D {
  @exportRange(10, 20, 5) health: int = 10;
  @exportVar gold: int = 0;
  @exportVar speed: float = 1;
  @exportEnum("Calm", "Angry") mood: int = 0;
}`;

async function addMonster(editor: TestEditor): Promise<Node> {
  await editor.write("monster.ts", MONSTER);
  const monster = new Node3D();
  monster.setScript(load<Script>("res://monster.ts"));
  return editor.add(monster);
}

test("only a script's plain ints get a Roll button", async (editor) => {
  await addMonster(editor);
  expect(editor.texts()).toEqual(["Health", "Roll", "Gold", "Roll"]);
  await editor.select(".");
  expect(editor.texts()).toEqual([]);
});

test("rolls keep to the range and its step", async (editor) => {
  const monster = await addMonster(editor);
  const rolled = new Set<unknown>();
  for (let count = 0; count < 30; count++) {
    await editor.press("Roll", "Health");
    rolled.add(monster.get("health"));
  }
  expect(rolled).toEqual(new Set([10, 15, 20]));
});

test("a typed number is an undo step, which the field follows", async (editor) => {
  const monster = await addMonster(editor);
  await editor.fill("Gold", 500);
  expect(monster.get("gold")).toBe(500);
  await editor.undo();
  expect(monster.get("gold")).toBe(0);
  expect(
    editor.find("Gold").findChildren<EditorSpinSlider>("*", "EditorSpinSlider", true, false)[0].value,
  ).toBe(0);
});
