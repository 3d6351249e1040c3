import { describe, expect, test } from "vitest";
import { findDropTarget, type DropPosition } from "./drop-target";
import { listOfRows, ROW_HEIGHT } from "./tree-row";
import { findByPrefix, moveByKey, selectRow } from "./tree-selection";

const rows = listOfRows(
  ["Main", " Player", "  Mesh", " Plant", " Sun"].map((line) => ({
    key: line.trim(),
    label: line.trim(),
    item: null,
    depth: line.search(/\S/),
  })),
);

test("parents and sibling counts follow from depths", () => {
  expect([0, 1, 2, 3, 4].map((at) => rows.placeOf(at).parent)).toEqual([-1, 0, 1, 0, 0]);
  expect(rows.placeOf(3)).toEqual({ parent: 0, position: 2, size: 3 });
});

describe("selection", () => {
  const sun = new Set(["Sun"]);
  test("a click replaces it and Ctrl toggles", () => {
    expect(selectRow(rows, sun, 0, 4, {})).toEqual(["Main"]);
    expect(selectRow(rows, sun, 0, 4, { toggle: true })).toEqual(["Sun", "Main"]);
    expect(selectRow(rows, sun, 4, 4, { toggle: true })).toEqual([]);
  });
  test("Shift takes the run from the anchor, and adds it with Ctrl", () => {
    expect(selectRow(rows, sun, 0, 2, { range: true })).toEqual(["Mesh", "Player", "Main"]);
    expect(selectRow(rows, sun, 1, 0, { range: true, toggle: true })).toEqual(["Sun", "Main", "Player"]);
    expect(selectRow(rows, sun, 1, -1, { range: true })).toEqual(["Player"]);
  });
  test("type-ahead narrows, cycles and wraps", () => {
    expect([
      findByPrefix(rows, 1, "pl"),
      findByPrefix(rows, 1, "plan"),
      findByPrefix(rows, 3, "pp"),
      findByPrefix(rows, 0, "z"),
    ]).toEqual([1, 3, 1, -1]);
  });
  test("movement stops at the ends", () => {
    expect([
      moveByKey("ArrowUp", 0, 5, 3),
      moveByKey("PageDown", 3, 5, 3),
      moveByKey("End", -1, 0, 3),
    ]).toEqual([0, 4, undefined]);
  });
});

describe("dropping", () => {
  function at(row: number, accepts: (position: DropPosition) => boolean = () => true) {
    const target = findDropTarget(rows, row * ROW_HEIGHT, (_, position) => accepts(position));
    return target && `${target.position} ${target.row?.key ?? "nothing"}`;
  }
  test("a row has three zones", () =>
    expect([at(3.1), at(3.5), at(3.9)]).toEqual(["before Plant", "inside Plant", "after Plant"]));
  test("the gap under an open row is before its first child", () => expect(at(1.9)).toBe("before Mesh"));
  test("the space below the rows has no row", () => expect(at(9)).toBe("inside nothing"));
  test("a refused zone gives way to the nearest accepted one", () => {
    expect(at(3.1, (position) => position === "inside")).toBe("inside Plant");
    expect(at(3.6, (position) => position !== "inside")).toBe("after Plant");
    expect(at(3.5, () => false)).toBeNull();
  });
});
