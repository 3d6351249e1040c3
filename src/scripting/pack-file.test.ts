import { expect, test } from "vitest";
import { decodePack, encodePack } from "./pack-file";

const pack = {
  files: new Map([
    ["res://é.bin", Uint8Array.of(0, 255, 7)],
    ["res://a.ts", new Uint8Array()],
  ]),
  scripts: new Map([["res://a.ts", { code: "// ✓", map: "{}", errors: [] }]]),
};

test("a pack comes back as it went in", () => {
  expect(decodePack(encodePack(pack))).toEqual(pack);
});

test("another kind of file, another version and a cut file are each refused", () => {
  expect(() => decodePack(new TextEncoder().encode("<!doctype html>"))).toThrow("not a Pozzo pack");
  expect(() => decodePack(encodePack(pack).with(7, 9))).toThrow("has version 9");
  expect(() => decodePack(encodePack(pack).subarray(0, -1))).toThrow("incomplete");
});
