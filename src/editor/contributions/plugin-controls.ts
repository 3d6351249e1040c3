import type { Callable } from "../../core/connections";
import type { Dispose } from "../../core/listeners";
import { Node } from "../../core/node";
import { guarded, Owner } from "../../core/owner";
import { codeOwnerOf } from "../../core/user-code";
import { type Button, Control, PopupMenu, type Shortcut, type Texture2D, VBoxContainer } from "../../scene";
import type { int } from "../../variant/variant-type";
import { currentEditor } from "../current-editor";
import { EditorDock } from "../editor-dock";
import type { Command } from "../extension-points";
import { OWNER } from "../plugins/plugin-owner";
import { CONTEXT_SLOTS, EditorContextMenuPlugin } from "./context-menus";
import { addBottomPanel, BOTTOM, DockedControl } from "./docks";
import { frameNode } from "./framed-control";

/** The methods by which an `EditorPlugin`, which inherits them, adds docks, toolbar controls and menu items. */
export abstract class PluginControls extends Node {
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
  static readonly DOCK_SLOT_BOTTOM = BOTTOM;
  /** The top bar, on the right. */
  static readonly CONTAINER_TOOLBAR = 0;
  /** The 3D screen's toolbar. */
  static readonly CONTAINER_SPATIAL_EDITOR_MENU = 1;
  /** Left of the 3D view. */
  static readonly CONTAINER_SPATIAL_EDITOR_SIDE_LEFT = 2;
  /** Right of the 3D view. */
  static readonly CONTAINER_SPATIAL_EDITOR_SIDE_RIGHT = 3;
  /** Below the 3D view. */
  static readonly CONTAINER_SPATIAL_EDITOR_BOTTOM = 4;
  /** The 2D screen's toolbar. */
  static readonly CONTAINER_CANVAS_EDITOR_MENU = 5;
  /** Left of the 2D view. */
  static readonly CONTAINER_CANVAS_EDITOR_SIDE_LEFT = 6;
  /** Right of the 2D view. */
  static readonly CONTAINER_CANVAS_EDITOR_SIDE_RIGHT = 7;
  /** Below the 2D view. */
  static readonly CONTAINER_CANVAS_EDITOR_BOTTOM = 8;
  /** The foot of the Inspector. */
  static readonly CONTAINER_INSPECTOR_BOTTOM = 9;
  /** A tab of Project Settings, before the editor's own. It has the control's name. */
  static readonly CONTAINER_PROJECT_SETTING_TAB_LEFT = 10;
  /** A tab of Project Settings, after the editor's own. */
  static readonly CONTAINER_PROJECT_SETTING_TAB_RIGHT = 11;

  readonly [OWNER] = new Owner("plugin");

  /** Shows a control as a dock, whose tab has the control's name. `slot` is a `DOCK_SLOT_*`. */
  addControlToDock(slot: int, control: Control, shortcut: Shortcut | null = null): void {
    const look = () => ({ title: control.name || control.getClass() });
    new DockedControl(this[OWNER], this.name, control, { slot, key: control?.name, look, shortcut }).open();
  }

  /** Takes a dock out of the editor. The control is not freed. */
  removeControlFromDocks(control: Control): void {
    DockedControl.undock(control);
  }

  /** Puts an icon on the tab of a control's dock. */
  setDockTabIcon(control: Control, icon: Texture2D | null): void {
    Object.assign(DockedControl.of(control), { icon }).refresh();
  }

  /** Adds a dock at its `defaultSlot`. */
  addDock(dock: EditorDock): void {
    if (!(dock instanceof EditorDock))
      throw new TypeError("addDock takes an EditorDock. For any other Control, use addControlToDock.");
    const look = () => ({ title: dock.title || dock.name, icon: dock.dockIcon });
    const hasSlot = dock.defaultSlot !== EditorDock.DOCK_SLOT_NONE;
    const slot = hasSlot ? dock.defaultSlot : EditorDock.DOCK_SLOT_RIGHT_BL;
    const docked = new DockedControl(this[OWNER], this.name, dock, {
      slot,
      key: dock.layoutKey || look().title,
      look,
      shortcut: dock.dockShortcut,
    });
    if (hasSlot) docked.open();
  }

  /** Takes a dock out of the editor. It is not freed. */
  removeDock(dock: EditorDock): void {
    DockedControl.undock(dock);
  }

  /** Adds a tab to the bottom panel. Hiding the returned button hides the tab, and its text is the tab's. */
  addControlToBottomPanel(control: Control, title: string, shortcut: Shortcut | null = null): Button {
    return addBottomPanel(this[OWNER], this.name, control, title, shortcut);
  }

  /** Takes a tab out of the bottom panel. The control is not freed. */
  removeControlFromBottomPanel(control: Control): void {
    DockedControl.undock(control);
  }

  /** Unfolds the bottom panel at a control's tab. */
  makeBottomPanelItemVisible(control: Control): void {
    DockedControl.of(control).show();
  }

  /** Folds the bottom panel down to its tabs. */
  hideBottomPanel(): void {
    currentEditor().points.dockRequests.notify({ kind: "hideBottom" });
  }

  /** Adds a control to a toolbar, or beside a view, where it takes its minimum size. `container` is a `CONTAINER_*`. */
  addControlToContainer(container: int, control: Control): void {
    if (
      !Number.isInteger(container) ||
      container < 0 ||
      container > PluginControls.CONTAINER_PROJECT_SETTING_TAB_RIGHT
    ) {
      throw new RangeError(
        `addControlToContainer takes an EditorPlugin.CONTAINER_* first, not ${String(container)}.`,
      );
    }
    if (!(control instanceof Control))
      throw new TypeError(`addControlToContainer takes a Control, not ${String(control)}.`);
    const { containers } = currentEditor().points;
    const box =
      container < PluginControls.CONTAINER_PROJECT_SETTING_TAB_LEFT ? new VBoxContainer() : undefined;
    const unframe = frameNode(
      this[OWNER],
      control,
      () => containers.remove((it) => it.control === control),
      box,
    );
    containers.add(this[OWNER], { id: container, control, box }, unframe);
  }

  /** Takes a control out of a container. It is not freed. */
  removeControlFromContainer(container: int, control: Control): void {
    currentEditor().points.containers.remove((it) => it.control === control && it.id === container);
  }

  /** Adds a command, with a menu item and shortcuts if it names them. The result removes it. Pozzo's own addition. */
  addCommand(command: Command): Dispose {
    const { points, undo } = currentEditor();
    const code = codeOwnerOf(this);
    // A built-in feature records its own edits, and lets its failures through to whoever ran it.
    if (!code) return points.commands.add(this[OWNER], command);
    if (!command?.id || !command.label || typeof command.run !== "function")
      throw new TypeError("A command needs an id, a label and a run function.");
    const asking = (ask?: () => boolean) => ask && (() => !!guarded(code, () => ask.call(command)));
    return points.commands.add(this[OWNER], {
      ...command,
      isEnabled: asking(command.isEnabled),
      isChecked: asking(command.isChecked),
      run: () => undo.recordUserAction(command.label, () => guarded(code, () => command.run())),
    });
  }

  /** Adds an item to Project › Tools, and to the command palette. What it changes in the scene is one undo step. */
  addToolMenuItem(name: string, callback: Callable): void {
    if (typeof callback !== "function") throw new TypeError(`The tool menu item "${name}" needs a function.`);
    this.removeToolMenuItem(name);
    this.addCommand({
      id: `tool.${this.name}.${name}`,
      label: name,
      menu: { name: "Tools", order: 0 },
      run: () => callback(),
    });
  }

  /** Adds a submenu to Project › Tools. The menu is the editor's from then on, and is freed with its item. */
  addToolSubmenuItem(name: string, submenu: PopupMenu): void {
    if (!(submenu instanceof PopupMenu)) throw new TypeError(`The tool submenu "${name}" needs a PopupMenu.`);
    this.removeToolMenuItem(name);
    const { toolSubmenus } = currentEditor().points;
    frameNode(this[OWNER], submenu, () => toolSubmenus.remove((it) => it.submenu === submenu));
    toolSubmenus.add(this[OWNER], { name, submenu }, () => submenu.free());
  }

  /** Takes an item or a submenu out of Project › Tools. */
  removeToolMenuItem(name: string): void {
    const { commands, toolSubmenus } = currentEditor().points;
    commands.remove(
      ({ label, menu }, owner) => owner === this[OWNER] && menu?.name === "Tools" && label === name,
    );
    toolSubmenus.remove((it, owner) => owner === this[OWNER] && it.name === name);
  }

  /** Lets a plugin add to a context menu. `slot` is an `EditorContextMenuPlugin.CONTEXT_SLOT_*`. */
  addContextMenuPlugin(slot: int, plugin: EditorContextMenuPlugin): void {
    if (!CONTEXT_SLOTS.includes(slot))
      throw new RangeError(`Pozzo has no context menu for the slot ${String(slot)}.`);
    if (!(plugin instanceof EditorContextMenuPlugin))
      throw new TypeError("addContextMenuPlugin takes a new EditorContextMenuPlugin.");
    currentEditor().points.contextMenus.add(this[OWNER], { slot, plugin });
  }

  /** Takes a context menu plugin out of every slot. */
  removeContextMenuPlugin(plugin: EditorContextMenuPlugin): void {
    currentEditor().points.contextMenus.remove((it) => it.plugin === plugin);
  }
}
