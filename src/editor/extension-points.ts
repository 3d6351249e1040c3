import type { GodotObject } from "../core/godot-object";
import { Listeners } from "../core/listeners";
import type { Control, PopupMenu, Texture2D } from "../scene";
import type { Script } from "../scripting/script";
import type { EditorExportPlugin } from "./export/editor-export-plugin";
import type { GizmoKind } from "./gizmos/gizmo-state";
import type { EditorInspectorPlugin } from "./inspector";
import type { Peer } from "./interop/peer";
import type { Importer } from "./importing/importer";
import { Slot } from "./slot";

/** A tab in one of the dock slots, or in the bottom panel. */
export interface Dock {
  /** The same each time its plugin starts, so that the layout remembers where it was. */
  readonly id: string;
  readonly title: string;
  /** Where it first appears: an `EditorPlugin.DOCK_SLOT_*`. */
  readonly slot: number;
  readonly control: Control;
  readonly icon?: Texture2D;
  /** Called when its tab comes to the front, or leaves it. */
  shown?(isShown: boolean): void;
}

/** A control in a toolbar, beside a view or in Project Settings. */
export interface ContainedControl {
  /** An `EditorPlugin.CONTAINER_*`. */
  readonly id: number;
  readonly control: Control;
  /** The container that holds it, where it takes its minimum size. */
  readonly box?: Control;
}

/** A tab of the main-screen bar. */
export interface MainScreen {
  readonly name: string;
  readonly icon?: Texture2D;
  makeVisible(visible: boolean): void;
}

/** Takes an interest in the object that the user picks. */
export interface ObjectEditor {
  readonly name: string;
  readonly plugin: GodotObject;
  /** Whether its main screen, which has the same name, opens for such an object. */
  readonly hasMainScreen: boolean;
  handles(object: GodotObject): boolean;
  edit(object: GodotObject | null): void;
  makeVisible(visible: boolean): void;
}

/** The menus of the menu bar. */
export const MENUS = ["Scene", "Project", "Debug", "Editor", "Help"] as const;

/** Something that the user can ask for by menu, by shortcut or by `executeCommand`. */
export interface Command {
  /** Such as `scene.save`. */
  readonly id: string;
  /** Its name in menus and in the command palette. */
  readonly label: string;
  /** Such as `Ctrl+Shift+S`. On macOS, Ctrl is Cmd. The user can change them in Editor Settings. */
  readonly shortcuts?: readonly string[];
  /** Its keys work only while this main screen is shown, and there come before other commands'. */
  readonly screen?: string;
  /** Names the panel, such as "the Scene dock", that listens for its keys by itself. The editor then does not. */
  readonly panel?: string;
  /** Shown in the command palette, for a key that the plugin listens for by itself. */
  readonly shortcutText?: string;
  /** Items are sorted by `order`, with a line between each hundred. "Tools" is a submenu of Project. */
  readonly menu?: { readonly name: (typeof MENUS)[number] | "Tools"; readonly order: number };
  /** Whether it can run now. Without this, it always can. */
  isEnabled?(): boolean;
  /** Makes its menu item a checkbox. */
  isChecked?(): boolean;
  /** `options` come only from code of the editor that knows the command. */
  run(options?: object): unknown;
}

/** A script that the create dialogs offer as a class of its own. */
export interface CustomType {
  readonly name: string;
  /** A built-in class, or another custom type. */
  readonly base: string;
  readonly script: Script;
  readonly icon: Texture2D | null;
  /** Set on a class with `@globalClass`, which is listed without its script being run. */
  readonly isGlobal?: boolean;
  readonly description?: string;
  readonly isAbstract?: boolean;
}

/** Every place where a plugin, built-in or not, can add to the editor. */
export class ExtensionPoints {
  readonly docks = new Slot<Dock>(({ title }) => `Dock "${title}"`);
  readonly mainScreens = new Slot<MainScreen>(({ name }) => `Main screen "${name}"`);
  readonly objectEditors = new Slot<ObjectEditor>(() => "An editor for selected objects");
  readonly commands = new Slot<Command>(({ label }) => `Command "${label}"`);
  readonly inspectorPlugins = new Slot<EditorInspectorPlugin>(() => "An inspector plugin");
  readonly containers = new Slot<ContainedControl>(
    ({ control }) => `Control "${control.name}" in a container`,
  );
  readonly toolSubmenus = new Slot<{ name: string; submenu: PopupMenu }>(
    ({ name }) => `Tool submenu "${name}"`,
  );
  readonly contextMenus = new Slot<{ slot: number; plugin: GodotObject }>(() => "Context menu items");
  readonly peers = new Slot<Peer>(({ id }) => `Interop id "${id}"`);
  /** Asks whoever shows the docks to bring one to the front, or to fold the bottom panel. */
  readonly dockRequests = new Listeners<
    [request: { kind: "show"; dock: Dock; takesFocus?: boolean } | { kind: "hideBottom" }]
  >();
  readonly importers = new Slot<Importer>(({ label }) => `Importer "${label}"`);
  readonly exportPlugins = new Slot<EditorExportPlugin>(() => "An export plugin");
  readonly gizmoKinds = new Slot<GizmoKind>(({ name }) => `Gizmo "${name}"`);
  readonly customTypes = new Slot<CustomType>(({ name }) => `Custom type "${name}"`);
}
