import { expect, test } from "vitest";
import { pickerRows, type PickerItem } from "./picker-rows";

const entry = (key: string, ...children: PickerItem<string>[]): PickerItem<string> => ({
  key,
  label: key,
  item: key,
  children,
});
const items = [entry("player", entry("player.tscn"), entry("jump.wav")), entry("icon.svg")];
const isFile = (name: string) => name.includes(".");

test("a folded entry hides its children", () => {
  expect(pickerRows(items, "", new Set(["player"]), isFile).rows.map((row) => row.key)).toEqual([
    "player",
    "icon.svg",
  ]);
});

test("a search looks inside folded entries and keeps the ancestors of a match", () => {
  expect(pickerRows(items, "jump", new Set(["player"]), isFile).rows.map((row) => row.key)).toEqual([
    "player",
    "jump.wav",
  ]);
});

test("the best match is one that can be picked", () => {
  expect(pickerRows(items, "player", new Set(), isFile).best).toBe("player.tscn");
});
