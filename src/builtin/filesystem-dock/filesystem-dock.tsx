import { Play, Plus, SearchX, X } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useMemo, useRef } from "react";
import { useStore } from "zustand";
import { folderOf, isWithin } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { openFile } from "../../shell/shared/open-file";
import { dragDataOf, startDrag } from "../../backends/dom/drag-data";
import { whyClosed } from "../../shell/shared/file-names";
import { useListeners } from "../../shell/shared/use-changes";
import { commandIdsFor } from "../../shell/shortcuts";
import {
  EmptyState,
  FileIcon,
  FolderIcon,
  IconButton,
  MenuButton,
  SearchField,
  type TreeHandle,
  TreeView,
} from "../../ui";
import { hasDesktopFiles } from "./desktop-drop";
import type { FileActions } from "./file-actions";
import { fileCommands } from "./file-commands";
import { fileMenu, newFileItems } from "./file-menu";
import { type FileRow, listFiles, rowsOf } from "./file-rows";
import "./filesystem-dock.css";

/** The project's files, as a tree. */
export function FileSystemDock({ actions }: { actions: FileActions }): ReactElement {
  const { editor, state } = actions;
  const { files, settings } = editor.project;
  const { filter, expanded, selected, revealed, renaming, progress } = useStore(state.store);
  const tree = useRef<TreeHandle>(null);
  const version =
    useListeners(files.changed) + useListeners(settings.changed) + useListeners(editor.plugins.changed);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The version stands for the files and the plugins.
  const listing = useMemo(() => listFiles(editor), [editor, version]);
  const rows = useMemo(() => rowsOf(listing, expanded, filter), [listing, expanded, filter]);
  // An action never takes in a row that is folded away, filtered out or gone.
  const picked = useMemo(() => {
    const shown = new Set(rows.map(({ key }) => key));
    return selected.filter((path) => shown.has(path));
  }, [rows, selected]);
  const { mainScene } = actions;

  function toggle({ key }: FileRow, isExpanded: boolean, recursive = false): void {
    const folders = recursive ? [...listing.keys()].filter((path) => isWithin(path, key)) : [key];
    state.setExpanded(folders, isExpanded);
  }

  function activate(row: FileRow): void {
    if (row.item.kind === "folder") toggle(row, !row.expanded);
    else void attempt(() => openFile(editor, row.key));
  }

  function canDrop(row: FileRow | null, position: string, transfer: DataTransfer): boolean {
    const folder = actions.folderAt(row?.key);
    if (position !== "inside" || whyClosed(files, folder)) return false;
    const data = dragDataOf(transfer);
    if (data?.type !== "files") return hasDesktopFiles(transfer);
    const { files: paths } = data;
    return !paths.some((path) => isWithin(folder, path)) && paths.some((path) => folderOf(path) !== folder);
  }

  function drop(row: FileRow | null, _position: string, transfer: DataTransfer): void {
    const folder = actions.folderAt(row?.key);
    const data = dragDataOf(transfer);
    void attempt(() =>
      data?.type === "files" ? actions.moveInto(data.files, folder) : actions.takeDrop(transfer, folder),
    );
  }

  function runShortcut(event: KeyboardEvent): void {
    if ((event.target as Element).role !== "tree") return;
    const pressed = commandIdsFor(editor, event.nativeEvent);
    const command = fileCommands(actions, () => picked).find(({ id }) => pressed.includes(id));
    if (!command) return;
    // Even with nothing picked, or these would act on the selected nodes.
    event.preventDefault();
    event.stopPropagation();
    if (command.isEnabled?.()) void attempt(() => command.run());
  }

  function leaveFilter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return tree.current?.navigate(event);
    // Or the same key would press the default button of a question that opens.
    event.preventDefault();
    const row = rows.find(({ key }) => key === picked[0]) ?? rows.find(({ item }) => item.kind === "file");
    if (row && filter) activate(row);
  }

  return (
    <div className="pz-files" onKeyDownCapture={runShortcut}>
      <div className="pz-files-bar">
        <MenuButton
          label="Create New File"
          icon={Plus}
          items={() => newFileItems(actions, actions.folderAt(picked[0]))}
        />
        <SearchField
          label="Filter Files"
          value={filter}
          onChange={(text) => (text ? state.set({ filter: text }) : state.reveal(picked))}
          onKeyDown={leaveFilter}
        />
      </div>
      <div className="pz-files-tree">
        <TreeView
          ref={tree}
          label="FileSystem"
          multiSelect
          rows={rows}
          selectedKeys={picked}
          onSelectionChange={(keys) => state.set({ selected: keys, revealed: null })}
          revealKey={revealed}
          onToggle={toggle}
          onActivate={activate}
          renderIcon={({ item, expanded, expandable }) =>
            item.kind === "folder" ? (
              <FolderIcon open={expanded && expandable} />
            ) : (
              <FileIcon path={item.path} />
            )
          }
          renderTrailing={({ key }) =>
            key === mainScene && (
              <span className="pz-files-main" role="img" aria-label="Main scene" title="Main scene">
                <Play size={12} aria-hidden />
              </span>
            )
          }
          contextMenu={(row) => fileMenu(actions, !row ? [] : picked.includes(row.key) ? picked : [row.key])}
          renamingKey={renaming}
          onRename={(row, name) => void attempt(() => actions.rename(row.key, name))}
          onRenameCancel={() => state.set({ renaming: null })}
          onDragStart={(dragged, transfer) =>
            startDrag(transfer, { type: "files", files: dragged.map(({ key }) => key) })
          }
          canDrop={canDrop}
          onDrop={drop}
          empty={<EmptyState icon={SearchX}>No file matches. Try fewer letters.</EmptyState>}
        />
      </div>
      {progress && (
        <div className="pz-files-progress">
          <span>{progress.total ? `Copying ${progress.done + 1} of ${progress.total}` : "Reading…"}</span>
          <progress aria-label="Copying files" value={progress.done} max={progress.total || 1} />
          <IconButton small icon={X} label="Stop Copying" onClick={progress.cancel} />
        </div>
      )}
    </div>
  );
}
