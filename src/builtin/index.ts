import type { EditorPlugin } from "../editor/api";
import { AssetLibPlugin } from "./asset-lib/plugin";
import { Screen2DPlugin } from "./screen-2d/plugin";
import { Screen3DPlugin } from "./screen-3d/plugin";
import { ClassReferencePlugin } from "./class-reference/plugin";
import { CommandPalettePlugin } from "./command-palette/plugin";
import { EditorScriptsPlugin } from "./editor-scripts/plugin";
import { CreateScriptPlugin } from "./create-script/plugin";
import { EditorSettingsPlugin } from "./editor-settings/plugin";
import { ExportPlugin } from "./export/plugin";
import { FileSystemDockPlugin } from "./filesystem-dock/plugin";
import { PathToolPlugin } from "./gizmos-3d/path-tool";
import { Gizmos3DPlugin } from "./gizmos-3d/plugin";
import { ImportDockPlugin } from "./import-dock/plugin";
import { InspectorPlugin } from "./inspector/plugin";
import { MenusPlugin } from "./menus/plugin";
import { NodeDockPlugin } from "./node-dock/plugin";
import { OutputPlugin } from "./output/plugin";
import { PlayPlugin } from "./play/plugin";
import { PluginCopyPlugin } from "./plugin-copy/plugin";
import { ProjectSettingsPlugin } from "./project-settings/plugin";
import { QuickOpenPlugin } from "./quick-open/plugin";
import { SceneDockPlugin } from "./scene-dock/plugin";
import { SpriteFramesPlugin } from "./sprite-frames/plugin";
import { ScriptScreenPlugin } from "./screen-script/plugin";

/** The features that ship with the editor, by name, in the order they start. Main screens' tabs follow it. */
export function createBuiltins(): Record<string, EditorPlugin> {
  return {
    menus: new MenusPlugin(),
    "editor-settings": new EditorSettingsPlugin(),
    "command-palette": new CommandPalettePlugin(),
    "class-reference": new ClassReferencePlugin(),
    "create-script": new CreateScriptPlugin(),
    output: new OutputPlugin(),
    "plugin-copy": new PluginCopyPlugin(),
    "project-settings": new ProjectSettingsPlugin(),
    export: new ExportPlugin(),
    "filesystem-dock": new FileSystemDockPlugin(),
    "scene-dock": new SceneDockPlugin(),
    "import-dock": new ImportDockPlugin(),
    "editor-scripts": new EditorScriptsPlugin(),
    inspector: new InspectorPlugin(),
    "node-dock": new NodeDockPlugin(),
    "screen-2d": new Screen2DPlugin(),
    "sprite-frames": new SpriteFramesPlugin(),
    "screen-3d": new Screen3DPlugin(),
    "gizmos-3d": new Gizmos3DPlugin(),
    "path-3d": new PathToolPlugin(),
    "screen-script": new ScriptScreenPlugin(),
    play: new PlayPlugin(),
    "quick-open": new QuickOpenPlugin(),
    "asset-lib": new AssetLibPlugin(),
  };
}
