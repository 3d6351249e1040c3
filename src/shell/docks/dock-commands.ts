import { Owner } from "../../core/owner";
import type { Editor } from "../../editor/editor";
import type { Command } from "../../editor/extension-points";
import { type MenuItem, pickFromTree } from "../../ui";
import { shortcutFor } from "../shortcuts";
import { groupOfSlot, MAIN } from "./default-grid";
import { focusDock, focusedDock, followDockFocus } from "./dock-focus";
import type { DockLayout } from "./dock-layout";

const STEP = 32;
/** In the order of the `DOCK_SLOT_*` constants. */
const SLOTS = [
  ...["Far Left", "Left", "Right", "Far Right"].flatMap((column) => [`${column}, Top`, `${column}, Bottom`]),
  "Bottom Panel",
].map((label, slot) => ({ label, group: groupOfSlot(slot) }));
const RESIZES = [
  ["Wider", "Alt+Shift+Right", "width", STEP],
  ["Narrower", "Alt+Shift+Left", "width", -STEP],
  ["Taller", "Alt+Shift+Up", "height", STEP],
  ["Shorter", "Alt+Shift+Down", "height", -STEP],
] as const;

/** Adds the commands that do by keyboard what the pointer does to docks. They act on the dock that has the focus. */
export function addDockCommands(editor: Editor, layout: DockLayout): void {
  const isInDock = (): boolean => focusedDock() !== MAIN && !!layout.placeOf(focusedDock() ?? "");
  const focusBy = (step: number) => (): void => {
    const docks = layout.frontDocks;
    const groupOf = (dock = MAIN) => layout.placeOf(dock)?.group;
    const at = docks.findIndex((dock) => groupOf(dock) === groupOf(focusedDock()));
    focusDock(docks.at((at + step) % docks.length)!);
  };
  async function pickSlot(): Promise<void> {
    const dock = focusedDock()!;
    const group = await pickFromTree({
      title: "Move Dock",
      confirmLabel: "Move",
      items: SLOTS.map(({ label, group }) => ({ key: group, item: group, label })),
      selectedKey: layout.placeOf(dock)?.group,
    });
    if (!group || group === layout.placeOf(dock)?.group) return;
    layout.move(dock, group);
    focusDock(dock);
  }
  const commands: Command[] = [
    { id: "docks.focusNext", label: "Dock: Focus Next", shortcuts: ["Ctrl+F6"], run: focusBy(1) },
    {
      id: "docks.focusPrevious",
      label: "Dock: Focus Previous",
      shortcuts: ["Ctrl+Shift+F6"],
      run: focusBy(-1),
    },
    {
      id: "docks.move",
      label: "Dock: Move…",
      shortcuts: ["Alt+Shift+M"],
      isEnabled: isInDock,
      run: () => void pickSlot(),
    },
    ...RESIZES.map(([word, shortcut, side, pixels]) => ({
      id: `docks.${word.toLowerCase()}`,
      label: `Dock: Make ${word}`,
      shortcuts: [shortcut],
      isEnabled: isInDock,
      run: () => layout.resize(focusedDock()!, side, pixels),
    })),
    {
      id: "docks.toggleBottom",
      label: "Toggle Bottom Panel",
      shortcuts: ["Ctrl+J"],
      menu: { name: "Editor", order: 100 },
      run: () => layout.toggleBottom(),
    },
    {
      id: "docks.distractionFree",
      label: "Distraction Free Mode",
      shortcuts: ["Ctrl+Shift+F11"],
      menu: { name: "Editor", order: 101 },
      isChecked: () => layout.isDistractionFree,
      run() {
        layout.isDistractionFree = !layout.isDistractionFree;
        focusDock(MAIN);
      },
    },
  ];
  followDockFocus();
  const owner = new Owner("docks");
  for (const command of commands) editor.points.commands.add(owner, command);
}

/** The menu of a dock's tab. */
export function dockMenu(editor: Editor, layout: DockLayout, dock: string): MenuItem[] {
  const place = layout.placeOf(dock);
  if (!place) return [];
  const moving = (group: string, index?: number) => (): void => {
    layout.move(dock, group, index);
    focusDock(dock, "tab");
  };
  return [
    {
      label: "Move To",
      items: SLOTS.map(({ label, group }) => ({
        label,
        disabled: group === place.group,
        onSelect: moving(group),
      })),
    },
    { label: "Move Tab Left", disabled: place.index === 0, onSelect: moving(place.group, place.index - 1) },
    {
      label: "Move Tab Right",
      disabled: place.index === place.count - 1,
      onSelect: moving(place.group, place.index + 1),
    },
    "separator",
    ...RESIZES.map(([word, , side, pixels]) => ({
      label: `Make ${word}`,
      shortcut: shortcutFor(editor, `docks.${word.toLowerCase()}`),
      onSelect: () => layout.resize(dock, side, pixels),
    })),
  ];
}
