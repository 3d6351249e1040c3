import { expect, onTestFinished, test } from "vitest";
import { box, playground, rectangle, v2, v3 } from "../../backends/physics/playground.test-support";
import { type CharacterBody2D, type CharacterBody3D, Input, StaticBody2D, StaticBody3D } from "../../scene";
import { ScriptTemplates } from "../api";
import { openEditor } from "../open-editor.test-support";

/** The class that a new script for `baseType` starts as. */
async function defaultScript<Body>(baseType: string): Promise<new () => Body> {
  const { editor, write } = await openEditor({});
  const [template] = ScriptTemplates.list(baseType);
  expect(template).toMatchObject({ name: "Basic Movement", isDefault: true });
  await write("hero.ts", ScriptTemplates.render(template, { className: "Hero", baseType }));
  return editor.scripts.modules.require("res://hero.ts").default as new () => Body;
}

function hold(action: string): void {
  Input.actionPress(action);
  onTestFinished(() => Input.actionRelease(action));
}

test("Basic Movement in 2D lands, walks, stops and jumps", async () => {
  const Hero = await defaultScript<CharacterBody2D>("CharacterBody2D");
  const { add, run, errors } = await playground();
  add(StaticBody2D, rectangle(2000, 20), { position: v2(0, 20) });
  const hero = add(Hero, rectangle(20, 20), { position: v2(0, -30) });
  run(30);
  expect(hero.isOnFloor()).toBe(true);
  hold("ui_right");
  run(60);
  Input.actionRelease("ui_right");
  hold("ui_accept");
  run(20);
  expect(hero.position.x).toBeCloseTo(300, 0);
  expect(hero.position.y).toBeLessThan(-70);
  run(60);
  expect(hero.isOnFloor()).toBe(true);
  expect(errors).toEqual([]);
});

test("Basic Movement in 3D lands, walks the way it faces, stops and jumps", async () => {
  const Hero = await defaultScript<CharacterBody3D>("CharacterBody3D");
  const { add, run, errors } = await playground();
  add(StaticBody3D, box(40, 1, 40), { position: v3(0, -1, 0) });
  const hero = add(Hero, box(1, 1, 1), { position: v3(0, 0.5, 0), rotationDegrees: v3(0, 90, 0) });
  run(30);
  expect(hero.isOnFloor()).toBe(true);
  hold("ui_up");
  run(60);
  Input.actionRelease("ui_up");
  hold("ui_accept");
  run(25);
  expect(hero.position.withY(0).distanceTo(v3(-5, 0, 0))).toBeLessThan(0.05);
  expect(hero.position.y).toBeGreaterThan(0.9);
  run(60);
  expect(hero.isOnFloor()).toBe(true);
  expect(errors).toEqual([]);
});
