import {
  Crosshair,
  Eraser,
  Focus,
  Magnet,
  MousePointer2,
  Move,
  PenTool,
  RotateCw,
  Scaling,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import type { ReactElement } from "react";
import { type Command, EditorPlugin } from "../../editor/api";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { commandItem, markItems } from "../../shell/shared/view-commands";
import { useShortcuts } from "../../shell/shortcuts";
import {
  IconButton,
  type IconSource,
  type MenuAction,
  MenuButton,
  type MenuItem,
  Toolbar,
  ToolbarSeparator,
} from "../../ui";
import { LayoutMenu } from "./layout-menu";
import type { Workspace } from "./workspace";

const ZOOMS = [0.25, 0.5, 1, 2, 4];
const SNAP_MENU = ["snapsToGrid", "snapsToPixels", "snapsRotation", "snapsScale", "-", "configureSnap"];
const VIEW_MENU = ["showsGrid", "showsRulers", "showsMarks", "-", "frame"];

const percent = (zoom: number): string => `${Math.round(zoom * 100)}%`;

function buttonOf(
  { onSelect, checked, ...button }: MenuAction & { icon: IconSource },
  at: number,
): ReactElement {
  return <IconButton key={at} {...button} pressed={checked} onClick={onSelect} />;
}

/** The tools, switches and menus above the 2D view. */
export function ViewToolbar({
  workspace,
  commands,
}: {
  workspace: Workspace;
  commands: ReadonlyMap<string, Command>;
}): ReactElement {
  const { editor, view, selected } = workspace;
  useShortcuts(editor);
  const itemOf = (name: string) => commandItem(editor, commands.get(name)!);
  const buttons = (icons: Record<string, IconSource>) =>
    Object.entries(icons).map(([name, icon], at) => buttonOf({ ...itemOf(name), icon }, at));
  const menuOf = (names: string[]) => (): MenuItem[] =>
    names.map((name) => (name === "-" ? "separator" : itemOf(name)));
  return (
    <Toolbar label="2D view">
      {buttons({ select: MousePointer2, move: Move, rotate: RotateCw, scale: Scaling, pivot: Crosshair })}
      <ToolbarSeparator />
      {buttons({ snapsToGrid: Magnet })}
      <MenuButton label="Snap" items={menuOf(SNAP_MENU)} />
      <ToolbarSeparator />
      {markItems(editor, commands, selected).map(buttonOf)}
      <ToolbarSeparator />
      {buttons({ frame: Focus, zoomOut: ZoomOut })}
      <MenuButton
        label={`Zoom: ${percent(view.zoom)}`}
        className="pz-2d-zoom"
        items={ZOOMS.map((level) => ({ label: percent(level), onSelect: () => workspace.zoomTo(level) }))}
      >
        {percent(view.zoom)}
      </MenuButton>
      {buttons({ zoomIn: ZoomIn })}
      <MenuButton label="View" items={menuOf(VIEW_MENU)} />
      <ToolbarSeparator />
      {workspace.points ? (
        buttons({ addPoints: PenTool, removePoints: Eraser })
      ) : (
        <LayoutMenu workspace={workspace} />
      )}
      <PluginContainer id={EditorPlugin.CONTAINER_CANVAS_EDITOR_MENU} />
      <span className="pz-2d-status">{workspace.feedback.hovered?.name}</span>
    </Toolbar>
  );
}
