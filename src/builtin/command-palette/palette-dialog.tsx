import { History } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useEffect, useId, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import { useListeners } from "../../shell/shared/use-changes";
import { shortcutLabel } from "../../shell/shortcuts";
import { Dialog, EmptyState, Icon, SearchField } from "../../ui";
import { listEntries, type PaletteEntry, searchEntries } from "./palette-entries";
import "./command-palette.css";

const KEY_STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
};

function MarkedLabel({ text, marked }: { text: string; marked: readonly number[] }): ReactElement {
  const runs: { text: string; isMarked: boolean }[] = [];
  text.split("").forEach((letter, at) => {
    const isMarked = marked.includes(at);
    if (runs.at(-1)?.isMarked === isMarked) runs.at(-1)!.text += letter;
    else runs.push({ text: letter, isMarked });
  });
  return (
    <span className="pz-ellipsis">
      {runs.map((run, at) => (run.isMarked ? <mark key={at}>{run.text}</mark> : run.text))}
    </span>
  );
}

/** A search box above the entries. It closes with the one that is picked. */
export function PaletteDialog({ close }: { close(entry?: PaletteEntry): void }): ReactElement {
  const editor = currentEditor();
  useListeners(editor.points.commands.changed);
  const listId = useId();
  const [query, setQuery] = useState("");
  const [movedTo, setMovedTo] = useState<number>();
  const rows = searchEntries(listEntries(editor), query);
  // A search starts on its best match even if that is disabled, so that Enter never runs something else.
  const start = query ? 0 : rows.findIndex(({ entry }) => entry.isEnabled);
  const cursor = Math.min(movedTo ?? start, rows.length - 1);
  const cursorId = `${listId}-${cursor}`;
  useEffect(() => {
    document.getElementById(cursorId)?.scrollIntoView({ block: "nearest" });
  }, [cursorId, query]);

  const pick = (entry?: PaletteEntry): void => void (entry?.isEnabled && close(entry));
  const moveByKey = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step || !rows.length) return;
    event.preventDefault();
    const next = cursor + step;
    setMovedTo(Math.abs(step) === 1 ? (next + rows.length) % rows.length : Math.max(next, 0));
  };
  return (
    <Dialog
      title="Command Palette"
      size="medium"
      className="pz-palette"
      onClose={() => close()}
      onSubmit={() => pick(rows[cursor]?.entry)}
    >
      <SearchField
        label="Search commands"
        aria-controls={listId}
        aria-activedescendant={rows.length ? cursorId : undefined}
        value={query}
        onKeyDown={moveByKey}
        onChange={(text) => {
          setQuery(text);
          setMovedTo(undefined);
        }}
      />
      {/* Preventing the press keeps the focus in the search box. */}
      <div
        id={listId}
        role="listbox"
        aria-label="Commands"
        tabIndex={0}
        hidden={!rows.length}
        onKeyDown={moveByKey}
        onMouseDown={(event) => event.preventDefault()}
      >
        {rows.map(({ entry, marked }, at) => (
          <div
            key={entry.id}
            id={`${listId}-${at}`}
            role="option"
            aria-label={entry.label}
            aria-description={[entry.origin, entry.shortcut].filter(Boolean).join(", ")}
            aria-selected={at === cursor}
            aria-disabled={!entry.isEnabled}
            onClick={() => pick(entry)}
          >
            <MarkedLabel text={entry.label} marked={marked} />
            <span className="pz-palette-origin pz-ellipsis">{entry.origin}</span>
            {entry.isRecent && <Icon icon={History} />}
            {entry.shortcut && <kbd>{shortcutLabel(entry.shortcut)}</kbd>}
          </div>
        ))}
      </div>
      {!rows.length && <EmptyState title="No command matches">Try fewer letters.</EmptyState>}
    </Dialog>
  );
}
