import {
  Clapperboard,
  ClipboardCopy,
  CopyPlus,
  FileBox,
  FileCode,
  FileText,
  FolderInput,
  FolderOpen,
  FolderPlus,
  GitFork,
  PencilLine,
  Play,
  Plus,
  Trash2,
} from "lucide-react";
import { EditorContextMenuPlugin } from "../../editor/contributions/context-menus";
import { asScriptPath } from "../../editor/files/file-system-dock";
import { withSlash } from "../../editor/files/file-types";
import { isEditorScript } from "../../editor/scripts/script-run";
import { extensionOf, isScenePath } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { whyClosed } from "../../shell/shared/file-names";
import { openFile } from "../../shell/shared/open-file";
import { pluginMenuItems } from "../../shell/shared/plugin-menus";
import { runScriptFile } from "../../shell/shared/run-script";
import { shortcutFor } from "../../shell/shortcuts";
import type { IconSource, MenuAction, MenuItem } from "../../ui";
import type { FileActions } from "./file-actions";
import { whyFixed } from "./file-rules";
import { newFolder, newResource, newScene, newScript, newTextFile } from "./new-file-actions";

function item(label: string, icon: IconSource, run: () => unknown, more?: Partial<MenuAction>): MenuAction {
  return { label, icon, onSelect: () => void attempt(run), ...more };
}

/** The things that can be made in a folder. */
export function newFileItems(actions: FileActions, folder: string): MenuItem[] {
  const disabled = !!whyClosed(actions.editor.project.files, folder);
  const kinds = [
    ["New Folder…", FolderPlus, newFolder],
    ["New Scene…", Clapperboard, newScene],
    ["New Script…", FileCode, newScript],
    ["New Resource…", FileBox, newResource],
    ["New Text File…", FileText, newTextFile],
  ] as const;
  return [
    ...kinds.map(([label, icon, make]) =>
      item(label, icon, () => actions.create(make, folder), { disabled }),
    ),
    ...(disabled
      ? []
      : pluginMenuItems(EditorContextMenuPlugin.CONTEXT_SLOT_FILESYSTEM_CREATE, [withSlash(folder)])),
  ];
}

/** The context menu for some files and folders. */
export function fileMenu(actions: FileActions, paths: readonly string[]): MenuItem[] {
  const { files } = actions.editor.project;
  const [path] = paths;
  const creators = newFileItems(actions, actions.folderAt(path));
  if (!path) return creators;
  const isOne = paths.length === 1;
  const isFile = isOne && files.entry(path)?.kind === "file";
  const isFixed = paths.some((it) => whyFixed(files, it));
  const forOne = { disabled: isFixed || !isOne };
  const uid = isOne ? files.uidOf(path) : undefined;
  const keyOf = (name: string): string | undefined => shortcutFor(actions.editor, `file.${name}`);
  const copy = (text: string): Promise<void> => navigator.clipboard.writeText(text);
  return [
    ...(isFile ? openingItems(actions, path) : isOne ? creators : []),
    "separator",
    ...(isFile ? [{ label: "Create New", icon: Plus, items: creators }] : []),
    "separator",
    item("Copy Path", ClipboardCopy, () => copy(paths.join("\n")), { shortcut: keyOf("copyPath") }),
    ...(uid ? [item("Copy UID", ClipboardCopy, () => copy(uid))] : []),
    "separator",
    item("Rename", PencilLine, () => actions.startRenaming(path), { ...forOne, shortcut: keyOf("rename") }),
    item("Duplicate…", CopyPlus, () => actions.duplicate(path), { ...forOne, shortcut: keyOf("duplicate") }),
    item("Move To…", FolderInput, () => actions.moveInto(paths), {
      disabled: isFixed,
      shortcut: keyOf("move"),
    }),
    item("Delete…", Trash2, () => actions.delete(paths), {
      disabled: isFixed,
      shortcut: keyOf("delete"),
      danger: true,
    }),
    ...pluginMenuItems(EditorContextMenuPlugin.CONTEXT_SLOT_FILESYSTEM, paths.map(asScriptPath)),
  ];
}

function openingItems(actions: FileActions, path: string): MenuAction[] {
  const { editor } = actions;
  const extension = extensionOf(path);
  const items = [item("Open", FolderOpen, () => openFile(editor, path))];
  if (isEditorScript(editor, path)) items.push(item("Run", Play, () => runScriptFile(path)));
  // A broken scene opens in no other way, and can be mended here.
  if (["tscn", "tres", "svg"].includes(extension) || editor.imports.importersFor(path).length)
    items.push(item("Open as Text", FileText, () => editor.documents.show(path)));
  if (isScenePath(path))
    items.push(item("New Inherited Scene", GitFork, () => editor.scenes.createInherited(path)));
  if (extension === "tscn") {
    const disabled = path === actions.mainScene;
    items.push(item("Set as Main Scene", Play, () => actions.setMainScene(path), { disabled }));
  }
  return items;
}
