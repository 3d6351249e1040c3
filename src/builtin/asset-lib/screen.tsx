import { FileArchive, RefreshCw, SearchX } from "lucide-react";
import { type DragEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { isPackageName } from "../../editor/assets/npm-manifest";
import type { Editor } from "../../editor/editor";
import { attempt } from "../../shell/shared/attempt";
import { useListeners } from "../../shell/shared/use-changes";
import { Button, classNames, EmptyState, IconButton, SearchField, Tabs } from "../../ui";
import { Details } from "./details";
import { type Entry, hasUpdate, matches } from "./entries";
import { EntryList } from "./entry-list";
import { showArchives } from "./install-archive";
import { showInstall } from "./install-dialog";
import { Library } from "./library";
import { RegistryLine, RegistryNotice } from "./registry-notice";
import { useKeptFocus } from "./use-kept-focus";
import "./asset-lib.css";

const FILTERS = {
  all: () => true,
  installed: ({ installed }: Entry) => !!installed && !installed.manifest.isEditorWide,
  updates: hasUpdate,
};

const NOTHING = {
  all: "Try other words, or install a plugin from a zip.",
  installed: "Pick a plugin under All, or drop a zip here.",
  updates: "Every installed plugin is as new as its source.",
};

/** Finds, shows, installs, updates and removes plugins. */
export default function Screen({ editor }: { editor: Editor }): ReactElement {
  const [library] = useState(() => new Library(editor));
  useEffect(() => library.start(), [library]);
  useListeners(library.changed);
  useListeners(editor.plugins.changed);
  const [query, setQuery] = useState("");
  const [filter, setFilter] = useState<keyof typeof FILTERS>("all");
  const [key, setKey] = useState<string>();
  const [isDropping, setDropping] = useState(false);
  const keepFocus = useKeptFocus();
  const picker = useRef<HTMLInputElement>(null);

  const entries = library.entries.filter((entry) => FILTERS[filter](entry) && matches(entry, query));
  const selected = entries.find((entry) => entry.key === key) ?? entries[0];
  const outdated = library.entries.filter(hasUpdate).map(({ installed }) => installed!);
  const name = query.trim();
  const canLookUp = filter === "all" && !!library.state.address && isPackageName(name);

  const installFiles = async (files: File[]): Promise<void> => {
    const plan = files.length ? await showArchives(library, files) : undefined;
    if (!plan) return;
    setQuery("");
    setFilter("installed");
    setKey(`${plan.steps[0].folder}/plugin.cfg`);
  };
  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "copy";
    setDropping(true);
  };
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    setDropping(false);
    void installFiles([...event.dataTransfer.files]);
  };

  return (
    <div
      role="region"
      aria-label="AssetLib"
      className={classNames("pz-assets", isDropping && "pz-assets-dropping")}
      onFocus={keepFocus}
      onDragOver={onDragOver}
      onDragLeave={() => setDropping(false)}
      onDrop={onDrop}
    >
      <div className="pz-asset-bar">
        <SearchField label="Search plugins" value={query} onChange={setQuery} />
        <Tabs
          label="Show"
          variant="pill"
          value={filter}
          onChange={setFilter}
          tabs={[
            { id: "all", label: "All" },
            { id: "installed", label: "Installed" },
            { id: "updates", label: outdated.length ? `Updates (${outdated.length})` : "Updates" },
          ]}
        />
        {filter === "updates" && outdated.length > 1 && (
          <Button
            onClick={() => void showInstall(editor, (work) => library.sources.planUpdates(outdated, work))}
          >
            Update All
          </Button>
        )}
        <Button icon={FileArchive} onClick={() => picker.current!.click()}>
          Install from Zip…
        </Button>
        <IconButton icon={RefreshCw} label="Refresh" onClick={() => void library.refresh()} />
        <input
          ref={picker}
          hidden
          multiple
          type="file"
          accept=".zip,.tgz,.gz"
          onChange={({ target }) => {
            void installFiles([...target.files!]);
            target.value = "";
          }}
        />
      </div>
      <RegistryNotice library={library} />
      {selected ? (
        <div className="pz-asset-panes">
          <EntryList entries={entries} selected={selected} onSelect={setKey} />
          <Details key={selected.key} library={library} entry={selected} />
        </div>
      ) : (
        <EmptyState
          icon={SearchX}
          title={name ? `No plugin matches “${name}”` : "No plugins here"}
          action={
            canLookUp && (
              <Button onClick={() => void attempt(() => library.lookUp(name))}>
                Look Up a Package of This Name
              </Button>
            )
          }
        >
          {NOTHING[name ? "all" : filter]}
        </EmptyState>
      )}
      <RegistryLine library={library} />
    </div>
  );
}
