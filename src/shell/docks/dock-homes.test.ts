import { expect, it } from "vitest";
import { homeOf, type Homes, noteTabs } from "./dock-homes";

it("keeps the place of a dock that is away while others move", () => {
  const homes: Homes = { left: { docks: ["a", "away", "b", "c"], front: "away" } };
  noteTabs(
    homes,
    new Map([
      ["left", ["b", "a"]],
      ["right", ["c"]],
    ]),
  );
  expect(homes).toEqual({ left: { docks: ["b", "away", "a"], front: "away" }, right: { docks: ["c"] } });
  expect([homeOf(homes, "c", "left"), homeOf(homes, "new", "left")]).toEqual(["right", "left"]);
});
