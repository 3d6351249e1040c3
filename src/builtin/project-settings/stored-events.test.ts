import { expect, onTestFinished, test } from "vitest";
import { logged } from "../../core/log";
import { InputMap } from "../../project/api";
import { MemoryStore } from "../../project/memory-store";
import { openProject } from "../../project/project";
import { InputEventJoypadMotion, InputEventKey, KEY_W } from "../../scene/input";
import { allActions, eventWith, problemWithName, storedEvent, writeAction } from "./stored-events";

const START = '"resource_local_to_scene":false,"resource_name":"","device":';
const KEY = `Object(InputEventKey,${START}-1,"window_id":0,"alt_pressed":false,"shift_pressed":false,"ctrl_pressed":false,"meta_pressed":false,"pressed":false,"keycode":0,"physical_keycode":87,"key_label":0,"unicode":0,"location":0,"echo":false,"script":null)`;
const AXIS = `Object(InputEventJoypadMotion,${START}1,"axis":1,"axis_value":-1.0,"script":null)`;
const action = (name: string, deadzone: string, ...events: string[]): string =>
  `${name}={\n"deadzone": ${deadzone},\n"events": [${events.map((it) => `${it}\n`).join(", ")}]\n}\n`;
const file = (...actions: string[]): string => `config_version=5\n\n[input]\n\n${actions.join("")}`;

async function open(text: string) {
  const store = new MemoryStore({ "project.godot": text });
  const { settings } = await openProject(store);
  return { settings, stored: () => new TextDecoder().decode(store.readNow("res://project.godot")!) };
}

test("a new action is written as Godot 4 writes it", async () => {
  const { settings, stored } = await open("config_version=5\n");
  const events = [
    eventWith(InputEventKey, { device: -1, physicalKeycode: KEY_W }),
    eventWith(InputEventJoypadMotion, { device: 1, axis: 1, axisValue: -1 }),
  ].map(storedEvent);
  await writeAction(settings, "up", { deadzone: 0, events });
  expect(stored()).toBe(file(action("up", "0.0", KEY, AXIS)));
});

test("editing, renaming and removing change only that action's lines", async () => {
  const other = action("other", "0.50", 'Object(InputEventMIDI,"pitch":3)');
  const { settings, stored } = await open(file(action("up", "0.2", KEY, AXIS), other));
  const up = allActions(settings).get("up")!;
  await writeAction(settings, "up", { deadzone: 0.3, events: up.events.slice(1) });
  await settings.rename("input/up", "go up");
  expect(stored()).toBe(file(action('"go up"', "0.3", AXIS), other));
  await writeAction(settings, "go up", null);
  expect(stored()).toBe(file(other));
  expect(["", "a/b", "other", "ui_up"].map((name) => problemWithName(settings, name))).not.toContain(
    undefined,
  );
});

test("the input map has the project's actions over the built-in ones, and warns of what it cannot read", async () => {
  const log: string[] = [];
  onTestFinished(logged.add(({ text }) => log.push(text)));
  await open(file(action("ui_up", "0.3", KEY, "Object(Node)", AXIS), "odd=3\n"));
  InputMap.loadFromProjectSettings();
  expect(InputMap.actionGetEvents("ui_up").map((event) => event.asText())).toEqual([
    "W (Physical)",
    "Joypad Axis 1 - (Left Stick Up)",
  ]);
  const stick = (device: number) => eventWith(InputEventJoypadMotion, { device, axis: 1, axisValue: -1 });
  expect([0, 1].map((device) => stick(device).isActionPressed("ui_up"))).toEqual([false, true]);
  expect([InputMap.hasAction("ui_down"), InputMap.actionGetEvents("odd")]).toEqual([true, []]);
  expect(log).toEqual([expect.stringContaining('action "ui_up" is left out')]);
});
