import {
  type DockviewApi,
  type DockviewGroupPanel,
  Orientation,
  type SerializedDockview,
} from "dockview-react";
import { MAIN } from "./default-grid";
import { shareRoom } from "./share-room";

// dockview shares out the room of a group that comes or goes among all the others. Here each dock has a
// size that it wants, which only the user changes, and the sizes on screen are always worked out from those.

export type Side = "width" | "height";

/** The size that each group wants, by id. The main screen's is the size at which the docks start to give way. */
export type GroupSizes = Record<string, Record<Side, number> | undefined>;

/** A group, or a row or column of the grid. */
interface Cell {
  /** The side that its children divide. */
  readonly side: Side;
  /** Those that are on screen. */
  readonly children: Cell[];
  /** All the groups in it, the hidden ones too. */
  readonly groups: DockviewGroupPanel[];
  readonly isGroup: boolean;
  /** The group, hidden or not, that resizes it: itself, or one directly inside it. */
  readonly handle?: DockviewGroupPanel;
}

export const GAP = 4;
export const SMALLEST_DOCK = { width: 160, height: 80 };
export const COMFORTABLE_MAIN = { width: 600, height: 240 };
/** The height of a group that is folded down to its tabs. */
export const TAB_HEIGHT = 28;

const across = (side: Side): Side => (side === "width" ? "height" : "width");
const holdsMain = ({ groups }: Cell): boolean => groups.some(({ id }) => id === MAIN);
const isShown = ({ api }: DockviewGroupPanel): boolean => api.isVisible;

/** Every row and column that is on screen, outermost first. */
function linesOf(api: DockviewApi): Cell[] {
  const read = ({ data }: SerializedDockview["grid"]["root"], side: Side): Cell => {
    if (!Array.isArray(data)) {
      const groups = api.groups.filter(({ id }) => id === data.id);
      return { side, children: [], groups, isGroup: true, handle: groups[0] };
    }
    const all = data.map((node) => read(node, across(side)));
    const children = all.filter(({ groups }) => groups.some(isShown));
    const handle = [...children, ...all].find(({ isGroup }) => isGroup)?.handle;
    return { side, children, groups: all.flatMap(({ groups }) => groups), isGroup: false, handle };
  };
  const flatten = (cell: Cell): Cell[] => (cell.isGroup ? [] : [cell, ...cell.children.flatMap(flatten)]);
  const { root, orientation } = api.toJSON().grid;
  return flatten(read(root, orientation === Orientation.HORIZONTAL ? "width" : "height"));
}

function lineOf(api: DockviewApi, id: string): Cell | undefined {
  return linesOf(api).find(({ children }) => children.some((it) => it.isGroup && it.groups[0].id === id));
}

/** A cell's size on one side, given that of each group. */
function measure(cell: Cell, side: Side, sizeOf: (group: DockviewGroupPanel) => number): number {
  if (cell.isGroup) return sizeOf(cell.groups[0]);
  const main = cell.children.find(holdsMain);
  if (cell.side !== side && main) return measure(main, side, sizeOf);
  const parts = cell.children.map((child) => measure(child, side, sizeOf));
  return cell.side === side ? parts.reduce((sum, part) => sum + GAP + part) : Math.max(...parts);
}

/** Gives every group the size that it wants, as far as the window allows. */
export function fitSizes(api: DockviewApi, sizes: GroupSizes): void {
  for (const line of linesOf(api)) {
    const { side, children } = line;
    const isFolded = (group: DockviewGroupPanel): boolean =>
      side === "height" && group.maximumHeight < SMALLEST_DOCK.height;
    const least = (group: DockviewGroupPanel): number => (isFolded(group) ? TAB_HEIGHT : SMALLEST_DOCK[side]);
    const wanted = (group: DockviewGroupPanel): number =>
      isFolded(group) ? TAB_HEIGHT : (sizes[group.id] ?? group)[side];
    // dockview takes a share of the gaps out of each size that it is given, and keeps only whole sizes as they are.
    const gapShare = Math.round((GAP * (children.length - 1)) / children.length);
    const shares = shareRoom(
      Math.round(measure(line, side, (group) => group[side])),
      children.map((cell) => ({
        wanted: measure(cell, side, wanted) + gapShare,
        least: measure(cell, side, least) + gapShare,
        isMain: holdsMain(cell),
      })),
    );
    // A cell takes its room from those after it, so the order is first to last.
    children.forEach(({ handle }, at) => handle?.api.setSize({ [side]: shares[at] }));
  }
}

/** Takes the widths or the heights on screen as the wanted ones, after the user has dragged an edge. */
export function noteSizes(api: DockviewApi, sizes: GroupSizes, side: Side): void {
  for (const line of linesOf(api)) if (line.side === side) noteLine(line, sizes);
  const main = api.getGroup(MAIN)!;
  sizes[MAIN] = {
    ...(sizes[MAIN] ?? COMFORTABLE_MAIN),
    [side]: Math.min(main[side], COMFORTABLE_MAIN[side]),
  };
}

function noteLine({ side, children }: Cell, sizes: GroupSizes): void {
  if (children.length < 2) return;
  for (const cell of children.filter((it) => !holdsMain(it))) {
    const size = Math.round(measure(cell, side, (group) => group[side]));
    if (size <= TAB_HEIGHT + GAP) continue;
    // A hidden group follows its column, so that the column keeps its width when that group comes back.
    for (const { id, width, height } of cell.groups)
      sizes[id] = { ...(sizes[id] ?? { width, height }), [side]: size };
  }
}

/** Works out what a group wants after a dock from `fromId` was dropped in it, or dropped to make it. */
export function noteDrop(api: DockviewApi, sizes: GroupSizes, id: string, fromId: string): void {
  const line = lineOf(api, id);
  const size = sizes[id] ?? sizes[fromId];
  if (!line || !size) return;
  const isTooTall =
    line.side === "height" && holdsMain(line) && (!sizes[id] || size.height > api.height * 0.7);
  sizes[id] = { ...size, height: isTooTall ? Math.min(size.height, api.height * 0.3) : size.height };
  if (line.side === "width" || holdsMain(line)) return;
  const neighbour = line.groups.find((group) => group.id !== id && isShown(group));
  sizes[id].width = (sizes[neighbour?.id ?? id] ?? size).width;
  noteLine(line, sizes);
}

/** Whether a group is above or below the main screen, which can then take its room. */
export function isStackedWithMain(api: DockviewApi, id: string): boolean {
  const line = lineOf(api, id);
  return line?.side === "height" && holdsMain(line);
}
