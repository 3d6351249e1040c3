import { type BoxShape3D, type CollisionShape2D, type CollisionShape3D, type Node3D, Node2D } from "pozzo";
import { RandomNumberGenerator, type Rect2i, type RectangleShape2D, Vector3 } from "pozzo";
import { EditorInterface } from "pozzo/editor";
import { expect, test } from "pozzo/test";
import { generate, type Plan } from "./layout";

function planOf(seed: number): Plan {
  const random = Object.assign(new RandomNumberGenerator(), { seed });
  const [width, height] = [random.randiRange(12, 60), random.randiRange(12, 60)];
  const [rooms, corridor] = [random.randiRange(1, 30), random.randiRange(1, 3)];
  return { seed, width, height, rooms, corridor, minRoom: 3, maxRoom: random.randiRange(3, 30), loops: 0.3 };
}

/** Each cell as x + 100 y. */
function cellsOf(areas: readonly Rect2i[]): number[] {
  return areas.flatMap(({ position, size }) =>
    Array.from(
      { length: size.x * size.y },
      (_, at) => position.x + (at % size.x) + 100 * (position.y + Math.floor(at / size.x)),
    ),
  );
}

test("a plan always gives the same layout, and another seed another", () => {
  expect(generate(planOf(5))).toEqual(generate(planOf(5)));
  expect(generate({ ...planOf(5), seed: 6 })).not.toEqual(generate(planOf(5)));
});

test("every floor can be reached, walls close it in, and nothing overlaps or lies outside", () => {
  for (let seed = 0; seed < 60; seed++) {
    const { rooms, floors, walls, size } = generate(planOf(seed));
    const [floor, wall] = [new Set(cellsOf(floors)), new Set(cellsOf(walls))];
    const reached = new Set([cellsOf(rooms)[0]]);
    for (const cell of reached)
      for (const step of [-1, 1, -100, 100])
        if (!wall.has(cell + step) && reached.size <= floor.size) reached.add(cell + step);
    const all = cellsOf([...floors, ...walls]);
    expect({
      seed,
      walkable: reached.size,
      offFloor: [...reached, ...cellsOf(rooms)].filter((cell) => !floor.has(cell)),
      overlaps: all.length - new Set(all).size,
      outside: all.filter((cell) => cell < 0 || cell % 100 >= size.x || cell >= 100 * size.y),
    }).toEqual({ seed, walkable: floor.size, offFloor: [], overlaps: 0, outside: [] });
  }
});

test("a 3D scene gets a floor under its origin and walls that collide, as one undo step", async (editor) => {
  await editor.newScene();
  const before = await editor.save();
  await editor.showScreen("Levels");
  await editor.fill("Wall Height", 5);
  await editor.press("Add to Scene");
  expect(editor.node<Node3D>("Level/Rooms/Start").position).toEqual(Vector3.ZERO);
  expect(EditorInterface.castRay3D(Vector3.UP, Vector3.DOWN)?.position).toBeCloseTo(Vector3.ZERO);
  expect((editor.node<CollisionShape3D>("Level/Walls/Wall1/Shape").shape as BoxShape3D).size.y).toBe(5);
  expect(await editor.save()).toContain('type="CollisionShape3D" parent="Level/Floors/Floor1"');
  await editor.undo();
  expect(await editor.save()).toBe(before);
});

test("a 2D scene gets 2D nodes, at the tile size", async (editor) => {
  await editor.newScene(new Node2D());
  await editor.showScreen("Levels");
  await editor.fill("Tile Size", 10);
  await editor.press("Add to Scene");
  expect((editor.node<CollisionShape2D>("Level/Walls/Wall1/Shape").shape as RectangleShape2D).size.y).toBe(
    10,
  );
});

test("with no scene open, the level becomes one", async (editor) => {
  await editor.showScreen("Levels");
  await editor.press("Create Scene");
  expect(await editor.save()).toContain('name="Exit" type="Marker3D" parent="Rooms"');
  await editor.undo();
  expect(EditorInterface.getEditedSceneRoot()).toBeNull();
});

test("it says when the rooms do not fit", async (editor) => {
  await editor.showScreen("Levels");
  await editor.fill("Rooms", 80);
  expect(editor.texts().join()).toMatch(/Only \d+ of 80 rooms fit/);
});
