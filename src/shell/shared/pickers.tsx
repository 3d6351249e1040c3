import type { Node } from "../../core/node";
import { currentEditor } from "../../editor/current-editor";
import type { FileEntry } from "../../project/file-store";
import { fileNameOf, folderOf, ROOT } from "../../project/paths";
import { listedChildren } from "../../project/scene-membership";
import { FileIcon, FolderIcon, pickFromTree, type PickerItem } from "../../ui";
import { ObjectIcon } from "./object-icon";

/** Folders first, then by name, with numbers in their natural order. */
export function compareEntries(a: FileEntry, b: FileEntry): number {
  return (
    Number(b.kind === "folder") - Number(a.kind === "folder") ||
    a.path.localeCompare(b.path, "en", { numeric: true })
  );
}

/** The project's folders, with the files that pass a test. `keepEmpty` keeps the folders that have none. */
export function projectTree(accepts: (path: string) => boolean, keepEmpty: boolean): PickerItem<string> {
  const { files } = currentEditor().project;
  const inside = new Map<string, FileEntry[]>();
  for (const entry of files.entries.sort(compareEntries)) {
    const isWanted = entry.kind === "folder" ? !(keepEmpty && entry.editorWide) : accepts(entry.path);
    if (!isWanted || files.isIgnored(entry.path)) continue;
    const folder = folderOf(entry.path);
    if (!inside.get(folder)?.push(entry)) inside.set(folder, [entry]);
  }
  const folderItem = (path: string): PickerItem<string> => ({
    key: path,
    item: path,
    label: fileNameOf(path) || ROOT,
    icon: <FolderIcon />,
    children: (inside.get(path) ?? [])
      .map(({ path, kind }) =>
        kind === "folder"
          ? folderItem(path)
          : { key: path, item: path, label: fileNameOf(path), icon: <FileIcon path={path} /> },
      )
      .filter(({ children }: PickerItem<string>) => keepEmpty || children?.length !== 0),
  });
  return folderItem(ROOT);
}

/** Asks for one of the project's files. */
export function pickFile(
  title: string,
  accepts: (path: string) => boolean = () => true,
  current?: string,
): Promise<string | undefined> {
  const { files } = currentEditor().project;
  return pickFromTree({
    title,
    items: projectTree(accepts, false).children ?? [],
    canPick: (path) => files.entry(path)?.kind === "file",
    selectedKey: current,
    confirmLabel: "Open",
    emptyText: "The project has no file that fits.",
  });
}

/** Asks for one of the project's folders. */
export function pickFolder(title: string, current = ROOT): Promise<string | undefined> {
  return pickFromTree({
    title,
    items: [projectTree(() => false, true)],
    selectedKey: current,
    confirmLabel: "Select",
  });
}

/** Asks for a node of the current scene. */
export function pickNode(
  title: string,
  accepts: (node: Node) => boolean = () => true,
  current?: Node | null,
): Promise<Node | undefined> {
  const root = currentEditor().scenes.current?.root;
  const keyOf = (node: Node): string => String(node.getInstanceId());
  const itemOf = (node: Node): PickerItem<Node> => ({
    key: keyOf(node),
    item: node,
    label: node.name,
    icon: <ObjectIcon object={node} />,
    children: listedChildren(node, root!).map(itemOf),
  });
  return pickFromTree({
    title,
    items: root ? [itemOf(root)] : [],
    canPick: accepts,
    selectedKey: current ? keyOf(current) : undefined,
    confirmLabel: "Select",
  });
}
