import type { Callable } from "../../core/connections";
import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import { guarded } from "../../core/owner";
import { callVirtual, codeOwnerOf, type Method } from "../../core/user-code";
import type { PopupMenu, Texture2D } from "../../scene";
import type { Editor } from "../editor";

/** What a plugin added to one showing of a context menu. */
export type ContextItem = { readonly label: string; readonly icon: Texture2D | null } & (
  { run(): void } | { submenu: PopupMenu }
);

type Collect = (label: string, icon: Texture2D | null, action: Callable | PopupMenu) => void;
let collect: Collect | undefined;

function add(...item: Parameters<Collect>): void {
  if (!collect)
    throw new Error("Add context menu items from _popupMenu, which is called each time the menu opens.");
  collect(...item);
}

/** Adds items to one of the editor's context menus. Pass it to `EditorPlugin.addContextMenuPlugin`. */
@engineClass({ abstract: true })
export class EditorContextMenuPlugin extends RefCounted {
  /** The Scene dock. `_popupMenu` gets the selected nodes' paths, and callbacks get the nodes. */
  static readonly CONTEXT_SLOT_SCENE_TREE = 0;
  /** The FileSystem dock. `_popupMenu` and callbacks get the selected paths. */
  static readonly CONTEXT_SLOT_FILESYSTEM = 1;
  /** The FileSystem dock's New menu. `_popupMenu` and callbacks get the folder, in an array. */
  static readonly CONTEXT_SLOT_FILESYSTEM_CREATE = 3;
  /** A scene's tab. `_popupMenu` and callbacks get the scene's path, in an array. */
  static readonly CONTEXT_SLOT_SCENE_TABS = 5;

  /** Called each time the menu is about to open. Add the items here. */
  _popupMenu?(paths: string[]): void;

  /** Adds an item. What its callback changes in the scene is one undo step. */
  addContextMenuItem(name: string, callback: Callable, icon: Texture2D | null = null): void {
    add(name, icon, callback);
  }

  /** Adds an item that opens a submenu. */
  addContextSubmenuItem(name: string, menu: PopupMenu, icon: Texture2D | null = null): void {
    add(name, icon, menu);
  }
}

/** The slots that Pozzo has a menu for. */
export const CONTEXT_SLOTS: readonly number[] = [0, 1, 3, 5];

/** Asks the plugins of a slot for their items. `argument` is what their callbacks get. */
export function contextItems(
  editor: Editor,
  slot: number,
  paths: readonly string[],
  argument: readonly unknown[] = paths,
): ContextItem[] {
  const items: ContextItem[] = [];
  for (const { plugin } of editor.points.contextMenus.items.filter((it) => it.slot === slot)) {
    collect = (label, icon, action) => {
      const call = (): unknown => guarded(codeOwnerOf(plugin), () => (action as Method)([...argument]));
      items.push(
        typeof action === "function"
          ? { label, icon, run: () => editor.undo.recordUserAction(label, call) }
          : { label, icon, submenu: action },
      );
    };
    callVirtual(plugin, "_popupMenu", [...paths]);
    collect = undefined;
  }
  return items;
}
