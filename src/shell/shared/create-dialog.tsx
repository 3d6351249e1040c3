import { SearchX } from "lucide-react";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { type CatalogueEntry, classesExtending } from "../../editor/class-catalogue";
import { currentEditor } from "../../editor/current-editor";
import {
  DocText,
  FormDialog,
  EmptyState,
  type PickerItem,
  pickerRows,
  SearchField,
  showDialog,
  type TreeHandle,
  TreeView,
} from "../../ui";
import { TypeIcon } from "./object-icon";
import { useListeners } from "./use-changes";
import "./create-dialog.css";

/** What `pickClass` asks for. */
export interface PickClassOptions {
  title: string;
  /** Only this class and those that extend it are listed. */
  base: string;
  /** "Create" unless given. */
  confirmLabel?: string;
}

/** Asks for a class or a custom type. The entry that it gives always has `create`. */
export function pickClass(options: PickClassOptions): Promise<CatalogueEntry | undefined> {
  return showDialog<CatalogueEntry>((close) => <CreateDialog {...options} close={close} />);
}

const canCreate = (entry: CatalogueEntry): boolean => !!entry.create;

/** Each class under the nearest of its ancestors that is listed, by name. */
function classTree(entries: readonly CatalogueEntry[]): PickerItem<CatalogueEntry>[] {
  const names = new Set(entries.map(({ name }) => name));
  const sorted = entries.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  const below = (parent: string | undefined): PickerItem<CatalogueEntry>[] =>
    sorted
      .filter(({ ancestry }) => ancestry.slice(1).find((name) => names.has(name)) === parent)
      .map((item) => ({ key: item.name, label: item.name, item, children: below(item.name) }));
  return below(undefined);
}

function CreateDialog({
  title,
  base,
  confirmLabel = "Create",
  close,
}: PickClassOptions & { close(entry?: CatalogueEntry): void }): ReactElement {
  const editor = currentEditor();
  const tree = useRef<TreeHandle>(null);
  const [query, setQuery] = useState("");
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [chosen, setChosen] = useState<string>();
  useListeners(editor.points.customTypes.changed);
  const types = editor.points.customTypes.contributions;
  const items = useMemo(() => types && classTree(classesExtending(editor, base)), [editor, base, types]);
  const { rows, best } = useMemo(
    () => pickerRows(items, query, collapsed, canCreate),
    [items, query, collapsed],
  );
  const key = chosen ?? best ?? rows.find(({ dimmed }) => !dimmed)?.key;
  const entry = rows.find((row) => row.key === key)?.item.item;
  const submit = () => entry?.create && close(entry);

  function toggle(name: string): void {
    const next = new Set(collapsed);
    if (!next.delete(name)) next.add(name);
    setCollapsed(next);
  }

  return (
    <FormDialog
      title={title}
      size="tall"
      onClose={() => close()}
      onSubmit={submit}
      confirmLabel={confirmLabel}
      canSubmit={!!entry?.create}
    >
      <SearchField
        label="Search"
        value={query}
        onChange={(text) => {
          setQuery(text);
          setChosen(undefined);
        }}
        onKeyDown={(event) => tree.current?.navigate(event)}
      />
      <TreeView
        ref={tree}
        label="Classes"
        framed
        rows={rows}
        selectedKeys={key ? [key] : []}
        revealKey={key}
        onSelectionChange={(keys) => setChosen(keys[0])}
        onToggle={(row) => toggle(row.key)}
        onActivate={(row) => (row.dimmed ? row.expandable && toggle(row.key) : close(row.item.item))}
        renderIcon={({ item: { item } }) => <TypeIcon ancestry={item.ancestry} texture={item.icon} />}
        empty={<EmptyState icon={SearchX}>No class matches “{query}”. Try fewer letters.</EmptyState>}
      />
      <section className="pz-class-description" aria-label="Description" aria-live="polite">
        {entry && (
          <>
            <div className="pz-ellipsis pz-class-ancestry">
              <strong>{entry.name}</strong>
              {entry.ancestry.slice(1).map((name) => ` ‹ ${name}`)}
            </div>
            <p>
              <DocText text={entry.description} />
            </p>
            {!entry.create && <p className="pz-class-ancestry">It is only a base. Pick a class below it.</p>}
          </>
        )}
      </section>
    </FormDialog>
  );
}
