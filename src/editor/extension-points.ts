import type { GodotObject } from "../core/godot-object";
import type { Control, Texture2D } from "../scene";
import type { Script } from "../scripting/script";
import { Slot } from "./slot";

/** A tab in one of the dock slots, or in the bottom panel. */
export interface Dock {
  /** The same each time its plugin starts, so that the layout remembers where it was. */
  readonly id: string;
  readonly title: string;
  /** Where it first appears: an `EditorPlugin.DOCK_SLOT_*`. */
  readonly slot: number;
  readonly control: Control;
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
  readonly label: string;
  /** Such as `Ctrl+Shift+S`. On macOS, Ctrl is Cmd. */
  readonly shortcuts?: readonly string[];
  /** Items are sorted by `order`, with a line between each hundred. */
  readonly menu?: { readonly name: (typeof MENUS)[number]; readonly order: number };
  isEnabled?(): boolean;
  /** Makes its menu item a checkbox. */
  isChecked?(): boolean;
  run(): unknown;
}

/** A script that the create dialogs offer as a class of its own. */
export interface CustomType {
  readonly name: string;
  /** A built-in class, or another custom type. */
  readonly base: string;
  readonly script: Script;
  readonly icon: Texture2D | null;
}

/** Every place where a plugin, built-in or not, can add to the editor. */
export class ExtensionPoints {
  readonly docks = new Slot<Dock>(({ title }) => `Dock "${title}"`);
  readonly mainScreens = new Slot<MainScreen>(({ name }) => `Main screen "${name}"`);
  readonly objectEditors = new Slot<ObjectEditor>(() => "An editor for selected objects");
  readonly commands = new Slot<Command>(({ label }) => `Command "${label}"`);
  readonly customTypes = new Slot<CustomType>(({ name }) => `Custom type "${name}"`);
}
