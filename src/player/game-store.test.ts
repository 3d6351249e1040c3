import { expect, test } from "vitest";
import { GameStore } from "./game-store";

test("saved files come back, and only changes in their folder are kept", async () => {
  const store = new GameStore();
  const kept = [];
  store.keepFolder("config://saves", new Map([["slot/1.sav", Uint8Array.of(1)]]), (...it) => kept.push(it));
  expect(store.readNow("config://saves/slot/1.sav")).toEqual(Uint8Array.of(1));
  await store.write("res://other.txt", "x");
  await store.move("config://saves/slot", "config://saves/old");
  expect(kept).toEqual([
    ["slot/1.sav", null],
    ["old/1.sav", Uint8Array.of(1)],
  ]);
});
