import type { DockviewApi, DockviewGroupPanel } from "dockview-react";
import { MAIN } from "./default-grid";

// dockview shares out the room of a group that comes or goes among all the others. Here the docks keep
// their sizes, and the main screen gives or takes the difference.

/** The size of each group when it was last seen, by id. */
export type GroupSizes = Record<string, { width: number; height: number } | undefined>;

const GAP = 4;

function boxOf(group: DockviewGroupPanel): DOMRect {
  return group.element.getBoundingClientRect();
}

/** dockview takes a share of the gaps out of the size that it is given, so that share is asked for as well. */
function resize(group: DockviewGroupPanel, side: "width" | "height", size: number): void {
  group.api.setSize({ [side]: size });
  const lost = size - group[side];
  if (lost > 0 && lost <= GAP) group.api.setSize({ [side]: size + lost });
}

function shownDocks(api: DockviewApi): DockviewGroupPanel[] {
  return api.groups.filter((group) => group.id !== MAIN && group.api.isVisible && group.panels.length);
}

/** Notes the sizes on screen. A group that has its column to itself keeps the height that it had when it shared it. */
export function noteSizes(api: DockviewApi, sizes: GroupSizes): void {
  for (const { id, width, height } of shownDocks(api)) {
    sizes[id] = { width, height: height < api.height - 8 ? height : (sizes[id]?.height ?? height / 2) };
  }
}

/** Gives every column its noted width, and the groups that have just `appeared` their noted height. */
export function restoreSizes(
  api: DockviewApi,
  sizes: GroupSizes,
  appeared: readonly DockviewGroupPanel[],
): void {
  const main = api.getGroup(MAIN) as DockviewGroupPanel;
  // One group stands for each column: one that was there before, if there is one.
  const groups = shownDocks(api).sort((a, b) => Number(appeared.includes(b)) - Number(appeared.includes(a)));
  const columns = [...new Map(groups.map((group) => [Math.round(boxOf(group).left), group]))].sort(
    ([a], [b]) => a - b,
  );
  const { left, right } = boxOf(main);
  const onRight = columns.filter(([x]) => x >= right).map(([, group]) => group);
  const wanted = (group: DockviewGroupPanel): number => sizes[group.id]?.width ?? group.width;
  // A group takes its room from those to its right, so the order is from left to right.
  for (const [x, group] of columns) if (x < left - GAP) resize(group, "width", wanted(group));
  resize(
    main,
    "width",
    onRight.reduce((width, group) => width + group.width - wanted(group), main.width),
  );
  for (const group of onRight.slice(0, -1)) resize(group, "width", wanted(group));
  for (const group of groups)
    if (appeared.includes(group) && sizes[group.id]) resize(group, "height", sizes[group.id]!.height);
}
