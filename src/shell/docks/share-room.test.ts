import { expect, it } from "vitest";
import { shareRoom } from "./share-room";

const dock = (wanted: number) => ({ wanted, least: 160, isMain: false });
const main = { wanted: 600, least: 160, isMain: true };

it("gives the main screen what the docks leave", () => {
  expect(shareRoom(1500, [dock(280), main, dock(320)])).toEqual([280, 900, 320]);
});

it("has the docks give way first, down to their least", () => {
  expect(shareRoom(1060, [dock(280), main, dock(320)])).toEqual([220, 600, 240]);
  expect(shareRoom(800, [dock(280), main, dock(320)])).toEqual([160, 480, 160]);
});

it("keeps proportions where there is no main screen", () => {
  expect(shareRoom(900, [dock(200), dock(400)])).toEqual([300, 600]);
});
