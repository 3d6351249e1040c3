import { derive } from "../core/changes";
import { engineClass, ENGINE_CLASSES } from "../core/declare";
import type { GodotObject, ScriptLike } from "../core/godot-object";
import type { Dispose } from "../core/listeners";
import { Node } from "../core/node";
import { ATTACHMENT } from "../core/object-state";
import { Owner } from "../core/owner";
import { codeOwnerOf } from "../core/user-code";
import { Control, Texture2D } from "../scene";
import { Script } from "../scripting/script";
import type { int } from "../variant/variant-type";
import { currentEditor } from "./current-editor";
import { EditorInterface } from "./editor-interface";
import type { Command } from "./extension-points";

/** On an `EditorPlugin`: the `Owner` of all that it adds. */
export const OWNER = Symbol("owner");

/** Extends the editor. Whatever it adds is removed when it is switched off, whether or not it cleans up. */
@engineClass({ abstract: true })
export class EditorPlugin extends Node {
  /** The far left column, top. */
  static readonly DOCK_SLOT_LEFT_UL = 0;
  /** The far left column, bottom. */
  static readonly DOCK_SLOT_LEFT_BL = 1;
  /** The near left column, top, with the Scene dock. */
  static readonly DOCK_SLOT_LEFT_UR = 2;
  /** The near left column, bottom, with the FileSystem dock. */
  static readonly DOCK_SLOT_LEFT_BR = 3;
  /** The near right column, top, with the Inspector. */
  static readonly DOCK_SLOT_RIGHT_UL = 4;
  /** The near right column, bottom. */
  static readonly DOCK_SLOT_RIGHT_BL = 5;
  /** The far right column, top. */
  static readonly DOCK_SLOT_RIGHT_UR = 6;
  /** The far right column, bottom. */
  static readonly DOCK_SLOT_RIGHT_BR = 7;
  /** The bottom panel, with Output. */
  static readonly DOCK_SLOT_BOTTOM = 8;

  readonly [OWNER] = new Owner("plugin");

  constructor() {
    super();
    // Were a script's constructor to throw, no one would have the plugin, and what it had added would stay.
    codeOwnerOf(this)?.holdWeakly(this[OWNER], disposeOwner);
  }

  /** Called after `_ready`, when the user switches the plugin on. Not called when the editor starts or reloads it. */
  _enablePlugin?(): void;
  /** Called before `_exitTree`, when the user switches the plugin off. */
  _disablePlugin?(): void;
  /** Return true for a tab in the main-screen bar. Add its control to `EditorInterface.getEditorMainScreen()`. */
  _hasMainScreen?(): boolean;
  /** The name on the main screen's tab. */
  _getPluginName?(): string;
  /** The icon on the main screen's tab. */
  _getPluginIcon?(): Texture2D | null;
  /** Called to show or hide the main screen, or else the controls for an object that the plugin handles. */
  _makeVisible?(visible: boolean): void;
  /** Return true to get `_edit` when this object is selected. */
  _handles?(object: GodotObject): boolean;
  /** Called with the selected object that the plugin handles, and with null when that ends. */
  _edit?(object: GodotObject | null): void;

  /** The same as the global `EditorInterface`. */
  getEditorInterface(): typeof EditorInterface {
    return EditorInterface;
  }

  /** Shows a control as a dock, whose tab has the control's name. `slot` is a `DOCK_SLOT_*`. */
  addControlToDock(slot: int, control: Control): void {
    if (!Number.isInteger(slot) || slot < 0 || slot > EditorPlugin.DOCK_SLOT_BOTTOM) {
      throw new RangeError(`addControlToDock takes an EditorPlugin.DOCK_SLOT_* first, not ${String(slot)}.`);
    }
    if (!(control instanceof Control))
      throw new TypeError(`addControlToDock takes a Control, not ${String(control)}.`);
    const { points, dockHolder } = currentEditor();
    const title = control.name || control.getClass();
    // Each dock has a parent of its own, so that two of one name keep it.
    const frame = new Node();
    derive(() => {
      frame.addChild(control);
      dockHolder.addChild(frame);
    });
    let id = `${this.name}/${title}`;
    while (points.docks.items.some((dock) => dock.id === id)) id += "+";
    const remove = points.docks.add(this[OWNER], { id, title, slot, control }, () =>
      derive(() => {
        // Taken out by the plugin, the control is the plugin's again. Left behind, it is freed.
        if (!this[OWNER].isDisposed && control.getParent() === frame) frame.removeChild(control);
        frame.free();
      }),
    );
    frame.childExitingTree.connect(() => frame.callDeferred(remove));
  }

  /** Takes a dock out of the editor. The control is not freed. */
  removeControlFromDocks(control: Control): void {
    currentEditor().points.docks.remove((dock) => dock.control === control);
  }

  /** Lists a script in the create dialogs, as a class named `name` under `base`. */
  addCustomType(name: string, base: string, script: ScriptLike, icon: Texture2D | null = null): void {
    const { customTypes } = currentEditor().points;
    const resource =
      typeof script === "function" ? (script as { [ATTACHMENT]?: Script })[ATTACHMENT] : script;
    if (!(resource instanceof Script)) {
      throw new TypeError(
        `The script of "${name}" must be a loaded Script, or the class that a file exports by default.`,
      );
    }
    if (icon && !(icon instanceof Texture2D))
      throw new TypeError(`The icon of "${name}" must be a texture, such as preload("./icon.svg").`);
    const exists = (type: string): boolean =>
      ENGINE_CLASSES.has(type) || customTypes.items.some((it) => it.name === type);
    if (exists(name)) throw new Error(`There is already a class named "${name}".`);
    if (!exists(base))
      throw new Error(`The base of "${name}" must be a class that Pozzo has, and "${base}" is not.`);
    customTypes.add(this[OWNER], { name, base, script: resource, icon });
  }

  /** Takes a custom type out of the create dialogs. Nodes of the type keep their script and values. */
  removeCustomType(name: string): void {
    currentEditor().points.customTypes.remove((type, owner) => type.name === name && owner === this[OWNER]);
  }

  /** Adds a command, with a menu item and shortcuts if it names them. The result removes it. Pozzo's own addition. */
  addCommand(command: Command): Dispose {
    return currentEditor().points.commands.add(this[OWNER], command);
  }

  /** Has `dispose` run when the plugin stops, after `_exitTree`. Pozzo's own addition. */
  onExit(dispose: Dispose): void {
    this[OWNER].hold(dispose);
  }
}

function disposeOwner(owner: Owner): void {
  owner.dispose();
}
