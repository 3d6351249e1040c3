import { ScrollText, SearchX } from "lucide-react";
import { type ReactElement, useMemo, useRef, useState } from "react";
import type { Node } from "../../../core/node";
import { fileNameOf } from "../../../project/paths";
import { listedChildren } from "../../../project/scene-membership";
import { ObjectIcon } from "../../../shell/shared/object-icon";
import { EmptyState, type PickerItem, pickerRows, SearchField, type TreeHandle, TreeView } from "../../../ui";
import { Sign } from "../sign";

const keyOf = (node: Node): string => String(node.getInstanceId());
const always = (): boolean => true;

function itemOf(node: Node, root: Node): PickerItem<Node> {
  const children = listedChildren(node, root).map((child) => itemOf(child, root));
  return { key: keyOf(node), item: node, label: node.name, children };
}

/** The scene's nodes, of which one is to receive a signal of `source`. */
export function TargetTree({
  root,
  source,
  target,
  onChange,
}: {
  root: Node;
  source: Node;
  target: Node;
  onChange(target: Node): void;
}): ReactElement {
  const tree = useRef<TreeHandle>(null);
  const [query, setQuery] = useState("");
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const items = useMemo(() => [itemOf(root, root)], [root]);
  const { rows } = useMemo(() => pickerRows(items, query, folded, always), [items, query, folded]);

  function choose(among: typeof rows, key: string | undefined): void {
    const row = among.find((it) => it.key === key);
    if (row) onChange(row.item.item);
  }

  function search(text: string): void {
    const found = pickerRows(items, text, folded, always);
    setQuery(text);
    choose(found.rows, found.best);
  }

  return (
    <>
      <SearchField
        label="Filter Nodes"
        value={query}
        onChange={search}
        onKeyDown={(event) => tree.current?.navigate(event)}
      />
      <TreeView
        ref={tree}
        framed
        label="Connect to Node"
        rows={rows}
        selectedKeys={[keyOf(target)]}
        revealKey={keyOf(target)}
        onSelectionChange={([key]) => choose(rows, key)}
        onToggle={({ key }, expanded) =>
          setFolded(new Set(expanded ? [...folded].filter((it) => it !== key) : [...folded, key]))
        }
        renderIcon={({ item }) => <ObjectIcon object={item.item} />}
        renderTrailing={({ item: { item: node } }) => (
          <>
            {node === source && <span className="pz-node-count">connecting from</span>}
            {node.script && (
              <Sign icon={ScrollText} label={`Script: ${fileNameOf(node.script.resourcePath)}`} />
            )}
          </>
        )}
        empty={<EmptyState icon={SearchX}>No node matches “{query}”. Try fewer letters.</EmptyState>}
      />
    </>
  );
}
