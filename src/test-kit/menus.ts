import { CONTEXT_SLOTS, contextItems, EditorContextMenuPlugin } from "../editor/contributions/context-menus";
import type { Editor } from "../editor/editor";
import type { PopupMenu } from "../scene";
import { type Item, openedItemsOf } from "./items";
import { missing } from "./shown-controls";

/** Runs a command, or an item in a submenu of Project › Tools. What is async goes on, as it would after a click. */
export function runMenuItem(editor: Editor, labels: readonly string[]): void {
  const { commands, toolSubmenus } = editor.points;
  const items = commands.items.reverse().map((command): Item => ({
    text: command.label,
    isDisabled: !(command.isEnabled?.() ?? true),
    click: () => Promise.resolve(command.run()).catch((error: unknown) => editor.report(error)),
  }));
  follow([...items, ...toolSubmenus.items.map((it) => submenuOf(editor, it.name, it.submenu))], labels);
}

/** Runs a plugin's item in a context menu, for the selected nodes, the selected files or the current scene. */
export function runContextItem(editor: Editor, slot: number, labels: readonly string[]): void {
  if (!CONTEXT_SLOTS.includes(slot))
    throw new RangeError(`contextMenu takes an EditorContextMenuPlugin.CONTEXT_SLOT_* first, not ${slot}.`);
  const { scenes, selection, fileSelection } = editor;
  const nodes = selection.getSelectedNodes();
  const subjects: Record<number, [paths: string[], argument?: unknown[]]> = {
    [EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TREE]: [
      nodes.map((it) => scenes.current!.root!.getPathTo(it)),
      nodes,
    ],
    [EditorContextMenuPlugin.CONTEXT_SLOT_FILESYSTEM]: [fileSelection.scriptPaths],
    [EditorContextMenuPlugin.CONTEXT_SLOT_FILESYSTEM_CREATE]: [[fileSelection.folder]],
    [EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TABS]: [scenes.current?.path ? [scenes.current.path] : []],
  };
  const items = contextItems(editor, slot, ...subjects[slot]).map((item) =>
    "run" in item
      ? { text: item.label, isDisabled: false, click: item.run }
      : submenuOf(editor, item.label, item.submenu),
  );
  follow(items, labels);
}

function submenuOf(editor: Editor, text: string, popup: PopupMenu): Item {
  const recorded = (item: Item): Item => ({
    ...item,
    items: item.items && (() => item.items!().map(recorded)),
    click: () => editor.undo.recordUserAction(item.text, item.click),
  });
  return recorded({ text, isDisabled: false, items: () => openedItemsOf(popup), click: () => popup.popup() });
}

function follow(items: readonly Item[], [label = "", ...rest]: readonly string[]): void {
  const item = items.find(({ text }) => text === label);
  if (!item)
    throw missing(
      "menu item",
      label,
      items.map(({ text }) => text),
    );
  if (item.isDisabled) throw new Error(`The menu item "${label}" is disabled.`);
  if (item.items && !rest.length) throw new Error(`"${label}" is a submenu. Give the label of its item too.`);
  if (rest.length) follow(item.items?.() ?? [], rest);
  else item.click();
}
