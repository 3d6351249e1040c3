import { BookOpen, Box, FileCode, Gamepad2, type LucideIcon, Package, Puzzle, Square } from "lucide-react";
import { type ReactElement, useEffect } from "react";
import type { Editor } from "../editor/editor";
import { EditorPlugin } from "../editor/editor-plugin";
import { MENUS } from "../editor/extension-points";
import { MenuBar, type MenuItem, Tabs } from "../ui";
import { TypeIcon } from "./shared/object-icon";
import { PluginContainer } from "./shared/plugin-container";
import { submenuOf } from "./shared/plugin-menus";
import { useListeners } from "./shared/use-changes";
import { commandItem } from "./shared/view-commands";

const SCREEN_ICONS: Record<string, LucideIcon | undefined> = {
  "2D": Square,
  "3D": Box,
  Script: FileCode,
  Game: Gamepad2,
  AssetLib: Package,
  Help: BookOpen,
};

function itemsOf(editor: Editor, name: string): MenuItem[] {
  const commands = editor.points.commands.items
    .filter(({ menu }) => menu?.name === name)
    .sort((a, b) => a.menu!.order - b.menu!.order);
  const hundred = (at: number): number => Math.floor(commands[at].menu!.order / 100);
  return commands.flatMap((command, at): MenuItem[] => [
    ...(at > 0 && hundred(at) !== hundred(at - 1) ? (["separator"] as const) : []),
    commandItem(editor, command),
  ]);
}

/** A menu of the bar. Project ends in the Tools submenu, while plugins have put something there. */
function menuOf(editor: Editor, name: string): MenuItem[] {
  const submenus = editor.points.toolSubmenus.items.map((it) => submenuOf(it.name, it.submenu));
  const tools = name === "Project" ? [...itemsOf(editor, "Tools"), ...submenus] : [];
  return tools.length
    ? [...itemsOf(editor, name), "separator", { label: "Tools", items: tools }]
    : itemsOf(editor, name);
}

/** The menus, the main-screen bar and the project's name. */
export function TopBar({ editor }: { editor: Editor }): ReactElement {
  const { screens, points, scenes, project } = editor;
  useListeners(screens.changed);
  useListeners(points.mainScreens.changed);
  useListeners(scenes.changed);
  useListeners(project.settings.changed);
  const projectName = String(project.settings.get("application/config/name")) || "Unnamed project";
  const sceneName =
    scenes.current?.root && `${scenes.current.isUnsaved ? "(*) " : ""}${scenes.current.title}`;
  useEffect(() => {
    document.title = [sceneName, projectName, "Pozzo"].filter(Boolean).join(" – ");
  }, [sceneName, projectName]);
  const tabs = points.mainScreens.items.map(({ name, icon }) => ({
    id: name,
    label: name,
    icon: icon ? <TypeIcon ancestry={["Node"]} texture={icon} /> : (SCREEN_ICONS[name] ?? Puzzle),
  }));
  return (
    <header className="pz-top-bar">
      <MenuBar menus={MENUS.map((label) => ({ label, items: () => menuOf(editor, label) }))} />
      <Tabs
        label="Main screens"
        variant="pill"
        tabs={tabs}
        value={screens.current?.name}
        onChange={(name) => screens.select(name)}
      />
      <div className="pz-top-bar-end">
        <PluginContainer id={EditorPlugin.CONTAINER_TOOLBAR} />
        <h1 className="pz-project-name pz-ellipsis">{projectName}</h1>
      </div>
    </header>
  );
}
