import type { Node } from "../core/node";
import type { Resource } from "../core/resource";
import type { EditorPlugin } from "../editor/editor-plugin";
import type { Control, Node3D } from "../scene";
import type { Color, float, int, Vector2 } from "../variant";
import type { TestView, TestView3D } from "./test-view";

/**
 * A control itself, or what it is called: its text, label, title, placeholder, tooltip, accessible name or node name.
 * A field also goes by the label before it. A string must be the whole name.
 */
export type ControlQuery = string | RegExp | Node;

/**
 * An editor with no window, which a test uses as a person would. Await each action: it ends when the editor has done
 * all that follows from it. Paths may leave out `res://`.
 */
export interface TestEditor {
  /** Writes a file of the project, as another program would. Nothing reaches the disk. */
  write(path: string, content: string | Uint8Array): Promise<void>;
  /** The text of a file of the project. */
  read(path: string): string;

  /** Switches the plugin on, or another by its folder's name. Fails if it does not start. */
  enable(plugin?: string): Promise<void>;
  /** Switches the plugin off, or another by its folder's name. */
  disable(plugin?: string): Promise<void>;
  /** The plugin's running instance. */
  plugin<Plugin extends EditorPlugin = EditorPlugin>(): Plugin;

  /** Opens a scene that has no file yet, and gives its root. By default that is a `Node3D` named "Main". */
  newScene<Root extends Node = Node3D>(root?: Root): Promise<Root>;
  /** Opens a scene's file, and gives its root. */
  openScene<Root extends Node = Node>(path: string): Promise<Root>;
  /** Saves the current scene, and gives the file's text. One that has no file yet becomes `res://main.tscn`, unless `path` is given. */
  save(path?: string): Promise<string>;
  /**
   * Adds a node as Create New Node does, and selects it. Give a node, or the name of a class or a custom type.
   * It goes under `parent`, or else under the root, of a new scene if none is open.
   */
  add<Added extends Node = Node>(node: Added | string, parent?: Node | string): Promise<Added>;
  /** A node of the current scene, by its path from the root. */
  node<Found extends Node = Node>(path: string): Found;
  /** Selects exactly these nodes, given as such or by path. The inspector and the gizmos follow. */
  select(...nodes: (Node | string)[]): Promise<void>;
  /** Makes what a function changes one undo step, as an edit in the inspector is. */
  edit(change: () => unknown): Promise<void>;
  /** Undoes one step, and gives its name. Fails if there is none. */
  undo(): Promise<string>;
  /** Redoes one step, and gives its name. Fails if there is none. */
  redo(): Promise<string>;

  /** The titles of the plugins' docks and bottom panels. */
  docks(): string[];
  /** Shows a main screen, by the name on its tab. */
  showScreen(name: string): Promise<void>;
  /** The texts that plugins' controls show, lists' items included. `within` narrows that to a dock, a dialog or any control. */
  texts(within?: ControlQuery): string[];
  /** The one control of this name that shows in a dock, toolbar, main screen, dialog or the inspector. */
  find<Found extends Node = Control>(name: string | RegExp, within?: ControlQuery): Found;
  /** Clicks a button or a check box. Fails if it is hidden, disabled or behind a modal dialog. */
  press(button: ControlQuery, within?: ControlQuery): Promise<void>;
  /**
   * Replaces what a field holds, and leaves the field: text for a text field or a file dialog, a number for a slider
   * or spin box, a colour or a resource for a picker. A last `"\n"` in a `LineEdit` presses Enter.
   */
  fill(
    field: ControlQuery,
    value: string | number | Color | Resource | null,
    within?: ControlQuery,
  ): Promise<void>;
  /** Clicks an item by its text: in a list, a tree, a row of tabs, a popup menu or a button's menu. */
  choose(item: string | RegExp, within?: ControlQuery): Promise<void>;
  /** Runs a menu item or a command by its label. For one in a submenu of Project › Tools, give each label on the way. */
  menu(...labels: string[]): Promise<void>;
  /** Runs a plugin's item in the context menu of an `EditorContextMenuPlugin.CONTEXT_SLOT_*`, for what is selected. */
  contextMenu(slot: int, ...labels: string[]): Promise<void>;

  /** The 3D view. */
  readonly view3D: TestView3D;
  /** The 2D view. Its points are pixels, and are the same as places in the scene. */
  readonly view2D: TestView<Vector2>;

  /** Lets frames of 1/60 s pass. With 0, it only waits for the editor to catch up with what the test's own code did. */
  frames(count?: int): Promise<void>;
  /** Lets time pass, frame by frame, without really waiting. Timers, tweens and `_process` run only here and in `frames`. */
  wait(seconds: float): Promise<void>;

  /** The lines of Output so far, warnings and errors included. */
  output(): string[];
  /** Says that this test makes the plugin raise an error with this text. Any other error fails it, as does the lack of this one. */
  expectError(message: string | RegExp): void;
}
