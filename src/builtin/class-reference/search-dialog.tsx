import { Hash, Parentheses, Radio, SearchX, SlidersHorizontal, SquareFunction } from "lucide-react";
import { type ReactElement, useMemo, useRef, useState } from "react";
import type { Topic } from "../../shell/shared/documentation";
import { EmptyState, FormDialog, Icon, SearchField, type TreeHandle, TreeView } from "../../ui";
import { Prose } from "./linked-text";
import { PageIcon } from "./page-icon";
import type { Reference } from "./reference";
import { type Hit, search } from "./search";

const ICONS = {
  constructor: Parentheses,
  property: SlidersHorizontal,
  method: Parentheses,
  virtual: SquareFunction,
  signal: Radio,
  constant: Hash,
};

function kindOf({ page, member }: Hit): string {
  if (!member) return page.kind === "kept" ? "only kept" : page.kind;
  return page.kind === "module" && member.kind === "method" ? "function" : member.kind;
}

/** A search box above the classes and members that it finds. It closes with the one that is picked. */
export function SearchDialog({
  reference,
  initial,
  close,
}: {
  reference: Reference;
  initial: string;
  close(topic?: Topic): void;
}): ReactElement {
  const tree = useRef<TreeHandle>(null);
  const [query, setQuery] = useState(initial);
  const [movedTo, setMovedTo] = useState<string>();
  const rows = useMemo(
    () =>
      search(reference, query).map((hit, at) => ({
        key: `${query} ${at}`,
        item: hit,
        depth: 0,
        label: hit.member && hit.page.kind !== "module" ? `${hit.page.name}.${hit.name}` : hit.name,
      })),
    [reference, query],
  );
  const chosen = rows.find(({ key }) => key === movedTo) ?? rows.at(0);
  const pick = ({ page, member }: Hit): void => close({ page: page.name, member: member?.name });
  const about = chosen && (chosen.item.member ?? chosen.item.page).doc;
  return (
    <FormDialog
      title="Search Help"
      size="tall"
      className="pz-help-search"
      confirmLabel="Open"
      canSubmit={!!chosen}
      onClose={() => close()}
      onSubmit={() => chosen && pick(chosen.item)}
    >
      <SearchField
        label="Search classes and members"
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => tree.current?.navigate(event)}
      />
      <TreeView
        ref={tree}
        label="Matches"
        framed
        rows={rows}
        selectedKeys={chosen ? [chosen.key] : []}
        revealKey={chosen?.key}
        onSelectionChange={([key]) => setMovedTo(key)}
        onActivate={({ item }) => pick(item)}
        renderIcon={({ item }) =>
          item.member ? <Icon icon={ICONS[item.member.kind]} /> : <PageIcon page={item.page} />
        }
        renderTrailing={({ item }) => kindOf(item)}
        empty={
          <EmptyState icon={SearchX}>
            Nothing matches “{query}”. If Godot has a member of this name, Pozzo lacks it.
          </EmptyState>
        }
      />
      <div className="pz-help-preview">
        {chosen?.item.page.kind === "kept" ? (
          "Pozzo lacks this class of Godot's, and only keeps it in files."
        ) : (
          <Prose text={about ?? ""} />
        )}
      </div>
    </FormDialog>
  );
}
