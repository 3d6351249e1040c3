import { Lock, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Editor } from "../../editor/editor";
import type { OpenDocument } from "../../editor/scripts/open-document";
import { fileNameOf } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { shortcutFor } from "../../shell/shortcuts";
import { FileIcon, IconButton, type MenuItem, SearchField, type TreeRow, TreeView } from "../../ui";
import { closeDocuments } from "./close-documents";

/** The list of open files. `focusText` is called when one is picked by pointer or with Enter. */
export function OpenFiles({ editor, focusText }: { editor: Editor; focusText(): void }): ReactElement {
  const { documents, project, fileSelection } = editor;
  const [filter, setFilter] = useState("");
  // Two files of one name are told apart by their folders.
  const nameOf = ({ path }: OpenDocument): string =>
    documents.all.filter((other) => fileNameOf(other.path) === fileNameOf(path)).length > 1
      ? path.split(/\/+/).slice(1).slice(-2).join("/")
      : fileNameOf(path);
  const rows = documents.all
    .filter(({ path }) => path.toLowerCase().includes(filter.trim().toLowerCase()))
    .map((item) => ({
      item,
      key: item.path,
      depth: 0,
      tooltip: item.path,
      label: nameOf(item) + (item.isUnsaved ? "(*)" : ""),
    }));
  const close = (closing: readonly OpenDocument[]): void =>
    void attempt(() => closeDocuments(editor, closing));
  const menuOf = (row: TreeRow<OpenDocument> | null): MenuItem[] => {
    const closeAll = {
      label: "Close All",
      shortcut: shortcutFor(editor, "script.closeAll"),
      onSelect: () => close(documents.all),
    };
    if (!row) return [closeAll];
    const { item, key: path } = row;
    const keyOf = (id: string) => (item === documents.current ? shortcutFor(editor, id) : undefined);
    return [
      {
        label: "Save",
        shortcut: keyOf("script.save"),
        disabled: !item.isUnsaved,
        onSelect: () => void attempt(() => documents.save(item)),
      },
      { label: "Close", shortcut: keyOf("script.close"), onSelect: () => close([item]) },
      { label: "Close Others", onSelect: () => close(documents.all.filter((it) => it !== item)) },
      closeAll,
      "separator",
      { label: "Copy Path", onSelect: () => void attempt(() => navigator.clipboard.writeText(path)) },
      {
        label: "Show in FileSystem",
        disabled: !project.files.has(path),
        onSelect: () => fileSelection.select([path], true),
      },
    ];
  };
  return (
    <div className="pz-script-files">
      <SearchField label="Filter open files" placeholder="Filter" value={filter} onChange={setFilter} />
      <div onClick={({ currentTarget, target }) => currentTarget.contains(target as Node) && focusText()}>
        <TreeView
          label="Open files"
          rows={rows}
          selectedKeys={documents.current ? [documents.current.path] : []}
          revealKey={documents.current?.path}
          onSelectionChange={([path]) => path && documents.activate(documents.find(path)!)}
          onActivate={focusText}
          contextMenu={menuOf}
          renderIcon={({ item }) => (item.isReadOnly ? <Lock aria-hidden /> : <FileIcon path={item.path} />)}
          renderTrailing={({ item }) => (
            <IconButton
              small
              icon={X}
              tabIndex={-1}
              label={`Close ${fileNameOf(item.path)}`}
              onClick={() => close([item])}
            />
          )}
        />
      </div>
    </div>
  );
}
