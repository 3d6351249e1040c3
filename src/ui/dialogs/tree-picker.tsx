import { SearchX } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { EmptyState } from "../controls/notices";
import { SearchField } from "../fields/text-field";
import { Icon } from "../icons/icon";
import type { TreeHandle } from "../tree/tree-props";
import { TreeView } from "../tree/tree-view";
import { FormDialog } from "./form-dialog";
import { showDialog } from "./dialog-stack";
import { pickerRows, type PickerItem } from "./picker-rows";

export interface PickOptions<T> {
  title: string;
  items: readonly PickerItem<T>[];
  /** Entries that fail this are dimmed and cannot be chosen. */
  canPick?: (item: T) => boolean;
  /** The entry selected at first. */
  selectedKey?: string;
  confirmLabel?: string;
  /** What to say when there are no entries at all. */
  emptyText?: string;
}

/** Asks for one entry of a searchable tree. Gives its `item`, or `undefined` if dismissed. */
export function pickFromTree<T>(options: PickOptions<T>): Promise<T | undefined> {
  return showDialog<T>((close) => <TreePicker {...options} close={close} />);
}

const always = () => true;

function TreePicker<T>({
  title,
  items,
  canPick = always,
  selectedKey,
  confirmLabel = "Select",
  emptyText = "There is nothing to choose from yet.",
  close,
}: PickOptions<T> & { close: (item?: T) => void }) {
  const tree = useRef<TreeHandle>(null);
  const [query, setQuery] = useState("");
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [chosen, setChosen] = useState(selectedKey);
  const { rows, best } = useMemo(
    () => pickerRows(items, query, collapsed, canPick),
    [items, query, collapsed, canPick],
  );
  const key = chosen ?? best;
  const current = rows.find((row) => row.key === key && !row.dimmed);
  const submit = () => current && close(current.item.item);

  function toggle(toggled: string) {
    const next = new Set(collapsed);
    if (!next.delete(toggled)) next.add(toggled);
    setCollapsed(next);
  }

  return (
    <FormDialog
      title={title}
      size="tall"
      onClose={() => close()}
      onSubmit={submit}
      confirmLabel={confirmLabel}
      canSubmit={!!current}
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
        label={title}
        framed
        rows={rows}
        selectedKeys={key === undefined ? [] : [key]}
        revealKey={key}
        onSelectionChange={(keys) => setChosen(keys[0])}
        onToggle={(row) => toggle(row.key)}
        onActivate={(row) => (row.dimmed ? row.expandable && toggle(row.key) : close(row.item.item))}
        renderIcon={(row) => <Icon icon={row.item.icon} />}
        empty={
          <EmptyState icon={SearchX}>
            {query ? `Nothing matches “${query}”. Try fewer letters.` : emptyText}
          </EmptyState>
        }
      />
    </FormDialog>
  );
}
