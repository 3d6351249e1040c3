import { Box, Focus, Globe, Magnet, MousePointer2, Move, RotateCw, Scaling, Sun } from "lucide-react";
import { type ReactElement, useSyncExternalStore } from "react";
import type { Listeners } from "../../core/listeners";
import { type Command, EditorPlugin } from "../../editor/api";
import { isGrouped, isLocked } from "../../editor/space/node-locks";
import { PluginContainer } from "../../shell/shared/plugin-container";
import { commandItem, markItems } from "../../shell/shared/view-commands";
import { useShortcuts } from "../../shell/shortcuts";
import { IconButton, type IconSource, MenuButton, type MenuItem, Toolbar, ToolbarSeparator } from "../../ui";
import { AXIS_VIEWS } from "./camera/axis-views";
import { SHADINGS } from "./scene-look";
import type { Workspace } from "./workspace";

const BUTTONS: (Record<string, IconSource> | "marks")[] = [
  { select: MousePointer2, move: Move, rotate: RotateCw, scale: Scaling },
  { localSpace: Box, snap: Magnet },
  "marks",
  { focus: Focus, previewSun: Sun, previewSky: Globe },
];
const SHOWN = BUTTONS.flatMap((group) =>
  group === "marks" ? ["lock", "unlock", "group", "ungroup"] : Object.keys(group),
);
const ADD_MENU = ["addSun", "addEnvironment", "-", "staticBody", "collisionSibling"];
const TRANSFORM_MENU = ["snapToFloor", "alignTransform", "alignRotation", "-", "configureSnap"];
const VIEW_MENU = [
  ...AXIS_VIEWS.map(({ name }) => name.toLowerCase()),
  ...["-", "orthogonal", "previewCamera", "-", "focus", "focusOrigin", "-", ...SHADINGS, "-", "grid"],
];

export interface ViewToolbarProps {
  workspace: Workspace;
  commands: ReadonlyMap<string, Command>;
  /** Notified after each frame. */
  drawn: Listeners;
}

function gizmoItems({ editor: { gizmos, points } }: Workspace): MenuItem[] {
  const kinds = new Map(points.gizmoKinds.items.filter((it) => it.canBeHidden).map((it) => [it.name, it]));
  return [...kinds.values()]
    .sort((a, b) => a.name.localeCompare(b.name))
    .map((kind) => ({
      label: kind.name,
      checked: !gizmos.isKindHidden(kind),
      onSelect: () => gizmos.setKindHidden(kind.name, !gizmos.isKindHidden(kind)),
    }));
}

/** The tools, switches and menus above the 3D view. */
export function ViewToolbar({ workspace, commands, drawn }: ViewToolbarProps): ReactElement {
  useShortcuts(workspace.editor);
  const itemOf = (name: string) => commandItem(workspace.editor, commands.get(name)!);
  const buttons = BUTTONS.map((group) => {
    if (group !== "marks") return Object.entries(group).map(([name, icon]) => ({ ...itemOf(name), icon }));
    return markItems(workspace.editor, commands, workspace.selected);
  });
  // Once a frame, not once an edit: reading the view here would apply each change of a long run on its own.
  useSyncExternalStore(drawn.add, () => {
    const states = SHOWN.map((name) => commands.get(name)!).map((it) => [it.isEnabled?.(), it.isChecked?.()]);
    return [states, [isLocked, isGrouped].map((has) => workspace.selected.every(has))].join();
  });
  const menuOf = (names: string[]): MenuItem[] =>
    names.map((name) => (name === "-" ? "separator" : itemOf(name)));
  return (
    <Toolbar label="3D view" className="pz-screen-3d-toolbar">
      {buttons.flatMap((group, groupAt) => [
        ...group.map(({ onSelect, checked, ...button }, at) => (
          <IconButton key={`${groupAt} ${at}`} {...button} pressed={checked} onClick={onSelect} />
        )),
        <ToolbarSeparator key={groupAt} />,
      ])}
      <MenuButton label="Add" items={() => menuOf(ADD_MENU)} />
      <MenuButton label="Transform" items={() => menuOf(TRANSFORM_MENU)} />
      <MenuButton
        label="View"
        items={() => [...menuOf(VIEW_MENU), { label: "Gizmos", items: () => gizmoItems(workspace) }]}
      />
      <PluginContainer id={EditorPlugin.CONTAINER_SPATIAL_EDITOR_MENU} />
    </Toolbar>
  );
}
