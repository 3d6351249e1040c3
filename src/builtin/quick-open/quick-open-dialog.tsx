import { SearchX } from "lucide-react";
import { type ReactElement, useMemo, useRef, useState } from "react";
import type { FileEntry } from "../../project/file-store";
import { fileNameOf, folderOf } from "../../project/paths";
import { EmptyState, FileIcon, FormDialog, SearchField, type TreeHandle, TreeView } from "../../ui";
import { findFiles } from "./find-files";

/** A search box above some files. It closes with the path of the one that is picked. */
export function QuickOpenDialog({
  title,
  entries,
  close,
}: {
  title: string;
  entries: readonly FileEntry[];
  close(path?: string): void;
}): ReactElement {
  const tree = useRef<TreeHandle>(null);
  const [query, setQuery] = useState("");
  const [movedTo, setMovedTo] = useState<string>();
  const rows = useMemo(
    () =>
      findFiles(entries, query).map((path) => ({ key: path, item: path, depth: 0, label: fileNameOf(path) })),
    [entries, query],
  );
  const chosen = movedTo ?? rows.at(0)?.key;
  return (
    <FormDialog
      title={title}
      size="tall"
      confirmLabel="Open"
      canSubmit={!!chosen}
      onClose={() => close()}
      onSubmit={() => chosen && close(chosen)}
    >
      <SearchField
        label="Search files"
        value={query}
        onKeyDown={(event) => tree.current?.navigate(event)}
        onChange={(text) => {
          setQuery(text);
          setMovedTo(undefined);
        }}
      />
      <TreeView
        ref={tree}
        label="Files"
        framed
        rows={rows}
        selectedKeys={chosen ? [chosen] : []}
        revealKey={chosen}
        onSelectionChange={([path]) => setMovedTo(path)}
        onActivate={({ item }) => close(item)}
        renderIcon={({ item }) => <FileIcon path={item} />}
        renderTrailing={({ item }) => folderOf(item)}
        empty={
          <EmptyState icon={SearchX}>
            {query ? `Nothing matches “${query}”. Try fewer letters.` : "The project has no such file yet."}
          </EmptyState>
        }
      />
    </FormDialog>
  );
}
