import type { Command } from "../../editor/api";
import { markCommands } from "../../shell/shared/view-commands";
import type { Switch } from "./options";
import { configureSnap } from "./snap-dialog";
import { steppedZoom } from "./view";
import type { Tool, Workspace } from "./workspace";

const TOOLS: [Tool, label: string, shortcut?: string][] = [
  ["select", "Select Mode", "Q"],
  ["move", "Move Mode", "W"],
  ["rotate", "Rotate Mode", "E"],
  ["scale", "Scale Mode", "S"],
  ["pivot", "Pivot Mode", "V"],
  ["addPoints", "Add Points"],
  ["removePoints", "Remove Points"],
];
const SWITCHES: [Switch, label: string, shortcut?: string][] = [
  ["snapsToGrid", "Use Grid Snap", "Shift+G"],
  ["snapsToPixels", "Use Pixel Snap"],
  ["snapsRotation", "Use Rotation Snap"],
  ["snapsScale", "Use Scale Snap"],
  ["showsGrid", "Show Grid", "Ctrl+'"],
  ["showsRulers", "Show Rulers"],
  ["showsMarks", "Show Shapes, Paths and Cameras"],
];

/** All that the 2D screen's toolbar, menus and keys do, by a short name. */
export function createCommands(workspace: Workspace): Map<string, Command> {
  const commands = new Map(markCommands(workspace.editor, "view2d", () => workspace.selected));
  const add = (
    name: string,
    label: string,
    shortcut: string | undefined,
    rest: Omit<Command, "id" | "label">,
  ): void =>
    void commands.set(name, { id: `view2d.${name}`, label, shortcuts: shortcut ? [shortcut] : [], ...rest });
  for (const [tool, label, shortcut] of TOOLS) {
    const needsPoints = tool.endsWith("Points");
    add(tool, label, shortcut, {
      isEnabled: () => !needsPoints || !!workspace.points,
      isChecked: () => workspace.tool === tool,
      run: () => (workspace.tool = needsPoints && workspace.tool === tool ? "select" : tool),
    });
  }
  for (const [key, label, shortcut] of SWITCHES)
    add(key, label, shortcut, {
      isChecked: () => workspace.options[key],
      run: () => workspace.setOptions({ [key]: !workspace.options[key] }),
    });
  add("configureSnap", "Configure Snap…", undefined, { run: () => configureSnap(workspace) });
  add("frame", "Frame Selection", "F", { run: () => workspace.frame() });
  const zoom = (step: 1 | -1) => () => workspace.zoomTo(steppedZoom(workspace.view.zoom, step));
  add("zoomIn", "Zoom In", undefined, { shortcuts: ["+", "="], run: zoom(1) });
  add("zoomOut", "Zoom Out", "-", { run: zoom(-1) });
  return commands;
}
