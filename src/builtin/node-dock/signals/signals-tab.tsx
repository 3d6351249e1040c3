import { CornerDownRight, Link2, Radio, ScrollText, SearchX, TriangleAlert } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useRef, useState } from "react";
import { shortcutOf } from "../../../backends/input/shortcut-text";
import type { Change } from "../../../core/changes";
import { CONNECT_DEFERRED, CONNECT_ONE_SHOT } from "../../../core/connections";
import type { Node } from "../../../core/node";
import type { Editor } from "../../../editor/editor";
import type { SavedConnection } from "../../../project/saved-connections";
import { attempt } from "../../../shell/shared/attempt";
import { useChanges } from "../../../shell/shared/use-changes";
import { shortcutLabel } from "../../../shell/shortcuts";
import { Button, ClassIcon, DocText, EmptyState, Icon, SearchField, toast, Toolbar } from "../../../ui";
import { type TreeHandle, type TreeRow, TreeView } from "../../../ui";
import { whyMissing } from "../code/script-methods";
import type { DockState } from "../dock-state";
import { Sign } from "../sign";
import { whyInherited } from "./connection-edits";
import { actionsOf, type RowAction } from "./row-actions";
import { type RowItem, signalRows } from "./signal-rows";

const affectsRows = (change: Change): boolean =>
  ["connection", "propertyList", "childAdded"].includes(change.kind) ||
  (change.kind === "property" && change.name === "name");

function perform({ reason, run }: RowAction): void {
  if (reason) toast(reason, "warning");
  else void attempt(run);
}

/** A node's signals and their connections, with the selected one explained beneath. */
export function SignalsTab({ state, node }: { state: DockState; node: Node }): ReactElement {
  useChanges(affectsRows);
  const { editor } = state;
  const tree = useRef<TreeHandle>(null);
  const [filter, setFilter] = useState("");
  const [key, setKey] = useState<string>();
  const rows = signalRows(node, filter, state.folded);
  const current = rows.find((row) => row.key === key);
  const actionsFor = (row?: TreeRow<RowItem> | null): RowAction[] =>
    row ? actionsOf(editor, node, row.item, (next) => select(row, next)) : [];

  function select(from: TreeRow<RowItem>, next: string): void {
    state.setFolded(from.key, false);
    setKey(next);
    tree.current?.focus();
  }

  function onTreeKey(event: KeyboardEvent): void {
    const action = actionsFor(current).find(({ key }) => key && key === shortcutOf(event.nativeEvent));
    if (!action || !(event.target as Element).matches("[role=tree]")) return;
    event.preventDefault();
    event.stopPropagation();
    // Disconnecting selects the signal, so a held key would go on to its other connections.
    if (!event.repeat) perform(action);
  }

  function onFilterKey(event: KeyboardEvent): void {
    if (event.key !== "Enter") return tree.current?.navigate(event);
    if (!current) setKey(rows.find(({ item }) => item.kind === "signal")?.key);
    tree.current?.focus();
  }

  return (
    <>
      <Toolbar label="Signal tools">
        <SearchField label="Filter Signals" value={filter} onChange={setFilter} onKeyDown={onFilterKey} />
      </Toolbar>
      <div className="pz-node-signals" onKeyDown={onTreeKey}>
        <TreeView<RowItem>
          ref={tree}
          label="Signals"
          rows={rows}
          selectedKeys={current ? [current.key] : []}
          revealKey={key}
          onSelectionChange={([next]) => setKey(next)}
          onToggle={(row, expanded) => state.setFolded(row.key, !expanded)}
          onActivate={(row) => {
            const [main] = actionsFor(row);
            if (main) perform(main);
            else state.setFolded(row.key, !!row.expanded);
          }}
          renderIcon={({ item }) => <RowIcon item={item} />}
          renderTrailing={({ item }) => <RowSigns editor={editor} item={item} />}
          contextMenu={(row) =>
            actionsFor(row).map((action) => ({
              ...{ label: action.label, icon: action.icon, shortcut: shortcutLabel(action.key) },
              disabled: !!action.reason,
              onSelect: () => perform(action),
            }))
          }
          empty={<EmptyState icon={SearchX}>No signal matches “{filter}”. Try fewer letters.</EmptyState>}
        />
      </div>
      <div className="pz-node-details">
        <div className="pz-node-about" tabIndex={0} role="note" aria-label="Description">
          {current ? (
            <About editor={editor} row={current} />
          ) : (
            "Double-click a signal to connect it to a method."
          )}
        </div>
        <div className="pz-node-buttons">
          {actionsFor(current)
            .filter(({ key }) => key)
            .map((action) => (
              <Button key={action.key} disabled={!!action.reason} onClick={() => perform(action)}>
                {action.label}
              </Button>
            ))}
        </div>
      </div>
    </>
  );
}

function RowIcon({ item }: { item: RowItem }): ReactElement {
  if (item.kind === "heading")
    return item.ancestry ? <ClassIcon ancestry={item.ancestry} /> : <Icon icon={ScrollText} />;
  const icon = item.kind === "signal" ? Radio : CornerDownRight;
  return (
    <span className={`pz-icon pz-node-${item.kind}`}>
      <Icon icon={icon} />
    </span>
  );
}

function warningOf(editor: Editor, item: RowItem): string | undefined {
  if (item.kind !== "connection") return item.kind === "signal" ? item.warning : undefined;
  return whyMissing(editor, item.connection.receiver.target, item.connection.receiver.method);
}

function RowSigns({ editor, item }: { editor: Editor; item: RowItem }): ReactElement {
  const warning = warningOf(editor, item);
  const inherited = item.kind === "connection" && whyInherited(item.connection);
  return (
    <>
      {warning && <Sign isWarning icon={TriangleAlert} label={warning} />}
      {inherited && <Sign icon={Link2} label={inherited} />}
    </>
  );
}

function describe(connection: SavedConnection): string {
  const { flags, unbinds, receiver } = connection;
  const sentences = [
    `Calls a method of "${receiver.target.name}".`,
    flags & CONNECT_DEFERRED && "Deferred.",
    flags & CONNECT_ONE_SHOT && "One shot.",
    unbinds && `Drops the signal's last ${unbinds === 1 ? "argument" : `${unbinds} arguments`}.`,
    whyInherited(connection),
  ];
  return sentences.filter(Boolean).join(" ");
}

function About({ editor, row: { item, label } }: { editor: Editor; row: TreeRow<RowItem> }): ReactElement {
  const warning = warningOf(editor, item);
  return (
    <>
      <code>{label}</code>
      {warning && <div className="pz-node-warning">{warning}</div>}
      <div>
        {item.kind === "connection" ? describe(item.connection) : <DocText text={item.description} />}
      </div>
    </>
  );
}
