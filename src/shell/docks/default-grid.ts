import { Orientation, type SerializedDockview } from "dockview-react";

type GridNode = SerializedDockview["grid"]["root"];

/** The id of the main screen's group, and of its one panel. */
export const MAIN = "main";

/** The id of the group of a `DOCK_SLOT_*`. */
export function groupOfSlot(slot: number): string {
  return `slot-${slot}`;
}

/** The id of the bottom panel's group. */
export const BOTTOM = groupOfSlot(8);

/** Whether a group is one of the dock slots, as opposed to one that the user made by dragging. */
export function isSlotGroup(id: string): boolean {
  return id.startsWith("slot-");
}

/** Godot's layout, with every group empty: two columns of two slots on each side, and the bottom panel below the main screen. */
export function defaultGrid(width: number, height: number): SerializedDockview["grid"] {
  const column = (...ids: string[]): GridNode => ({
    type: "branch",
    size: width / 5,
    data: ids.map((id) => ({ type: "leaf", size: height / 2, data: { id, views: [] } })),
  });
  const side = (slot: number): GridNode => column(groupOfSlot(slot), groupOfSlot(slot + 1));
  const columns = [side(0), side(2), column(MAIN, BOTTOM), side(4), side(6)];
  return {
    width,
    height,
    orientation: Orientation.HORIZONTAL,
    root: { type: "branch", size: height, data: columns },
  };
}

/** The size that each slot has until the user drags an edge. */
export function defaultSizes(
  width: number,
  height: number,
): Record<string, { width: number; height: number }> {
  const columnWidths = [220, Math.min(280, width * 0.2), Math.min(320, width * 0.235), 220, 320];
  const heightShares = [0.5, 0.5, 0.58, 0.42, 0.66, 0.34, 0.5, 0.5, 0.2];
  return Object.fromEntries(
    heightShares.map((share, slot) => [
      groupOfSlot(slot),
      { width: Math.round(columnWidths[slot >> 1]), height: Math.round(height * share) },
    ]),
  );
}
