import { Orientation, type SerializedDockview } from "dockview-react";

type GridNode = SerializedDockview["grid"]["root"];

/** The id of the main screen's group, and of its one panel. */
export const MAIN = "main";

/** The id of the group of a `DOCK_SLOT_*`. */
export function groupOfSlot(slot: number): string {
  return `slot-${slot}`;
}

/** Godot's layout, with every group empty: two columns of two slots on each side, and the bottom panel below the main screen. */
export function defaultGrid(width: number, height: number): SerializedDockview["grid"] {
  const [left, right, bottom] = [
    Math.min(280, width * 0.2),
    Math.min(320, width * 0.235),
    Math.min(170, height * 0.2),
  ];
  const leaf = (id: string, size: number, visible = true): GridNode => ({
    type: "leaf",
    size,
    visible,
    data: { id, views: [] },
  });
  const column = (slot: number, size: number, upperShare: number, visible: boolean): GridNode => ({
    type: "branch",
    size,
    visible,
    data: [
      leaf(groupOfSlot(slot), height * upperShare, visible),
      leaf(groupOfSlot(slot + 1), height * (1 - upperShare), visible),
    ],
  });
  const centre: GridNode = {
    type: "branch",
    size: width - left - right,
    data: [leaf(MAIN, height - bottom), leaf(groupOfSlot(8), bottom)],
  };
  const columns = [
    column(0, 220, 0.5, false),
    column(2, left, 0.56, true),
    centre,
    column(4, right, 0.66, true),
    column(6, 220, 0.5, false),
  ];
  return {
    width,
    height,
    orientation: Orientation.HORIZONTAL,
    root: { type: "branch", size: height, data: columns },
  };
}
