import { type KeyboardEvent, type ReactElement, useCallback, useEffect, useId, useRef } from "react";
import { currentEditor } from "../../editor/current-editor";
import { type Entry, hasUpdate } from "./entries";
import { PluginIcon } from "./pictures";
import { readSome } from "./shown-files";
import { useWork } from "./use-work";

interface EntryListProps {
  entries: readonly Entry[];
  selected: Entry | undefined;
  onSelect(key: string): void;
}

/** The plugins, of which one is selected. */
export function EntryList({ entries, selected, onSelect }: EntryListProps): ReactElement {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const current = selected ? entries.indexOf(selected) : -1;
  useEffect(() => {
    const row = list.current!.children[current] as HTMLElement | undefined;
    const { scrollTop, clientHeight } = list.current!;
    if (row)
      list.current!.scrollTop = Math.min(
        row.offsetTop,
        Math.max(scrollTop, row.offsetTop + row.offsetHeight - clientHeight),
      );
  }, [current]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowUp: current - 1,
      ArrowDown: current + 1,
      Home: 0,
      End: entries.length - 1,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    event.stopPropagation();
    if (entries[moves[event.key]]) onSelect(entries[moves[event.key]].key);
  };
  return (
    <div
      ref={list}
      role="listbox"
      aria-label="Plugins"
      aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
      tabIndex={0}
      className="pz-asset-list"
      onKeyDown={onKeyDown}
    >
      {entries.map((entry, at) => (
        <div
          key={entry.key}
          id={`${id}-${at}`}
          role="option"
          aria-selected={at === current}
          className="pz-asset-row"
          onClick={() => onSelect(entry.key)}
        >
          <Row entry={entry} />
        </div>
      ))}
    </div>
  );
}

function Row({ entry }: { entry: Entry }): ReactElement {
  const { title, description, installed, shipped, offered } = entry;
  const { folder, version } = installed?.manifest ?? {};
  const own = useWork(
    useCallback(
      async () =>
        folder && version !== undefined
          ? readSome(currentEditor().project.files, folder, (path) => path.startsWith("icon."))
          : undefined,
      [folder, version],
    ),
  );
  const [kind, word] = badgeOf(entry);
  return (
    <>
      <PluginIcon files={own.value ?? shipped?.files} />
      <div className="pz-asset-row-head">
        <b className="pz-ellipsis">{title}</b> <span className="pz-ellipsis">{version ?? offered}</span>{" "}
        <span className={`pz-asset-badge pz-asset-${kind}`}>{word}</span>
      </div>
      <div className="pz-asset-row-text pz-ellipsis">{description}</div>
    </>
  );
}

function badgeOf(entry: Entry): [kind: string, word: string] {
  const { installed, shipped } = entry;
  if (!installed) return ["plain", shipped ? "Catalogue" : "Registry"];
  if (hasUpdate(entry)) return ["update", "Update"];
  if (installed.manifest.fault || installed.lacksPlugins) return ["update", "Problem"];
  return installed.manifest.isEditorWide ? ["plain", "Bundled"] : ["installed", "Installed"];
}
