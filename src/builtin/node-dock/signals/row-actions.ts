import { ArrowRight, Copy, Pencil, Plug, Unplug } from "lucide-react";
import { camelCase } from "../../../core/names";
import type { Node } from "../../../core/node";
import type { Editor } from "../../../editor/editor";
import { editedScene } from "../../../editor/scenes/refusals";
import { type IconSource, toast } from "../../../ui";
import { goToMethod } from "../code/go-to-method";
import { editConnection } from "./connect-dialog";
import { disconnect, type Draft, draftOf, newDraft, whyInherited } from "./connection-edits";
import { connectionKey, type RowItem } from "./signal-rows";

/** Something to do to a row, by its menu, a button or a key. */
export interface RowAction {
  readonly label: string;
  readonly icon: IconSource;
  /** The key that runs it. Enter's action is also a double click's. */
  readonly key?: "Enter" | "F2" | "Delete";
  /** Why it cannot be done. */
  readonly reason?: string;
  run(): unknown;
}

/** The actions of a row. `select` is told the key of the row that should be selected afterwards. */
export function actionsOf(
  editor: Editor,
  node: Node,
  item: RowItem,
  select: (key: string) => void,
): RowAction[] {
  async function edit(draft: Draft): Promise<void> {
    const saved = await editConnection(editor, draft);
    if (saved) select(connectionKey(saved.signal, saved.target, saved.method));
  }
  if (item.kind === "heading") return [];
  if (item.kind === "signal") {
    const own = item.connections.filter(({ instance }) => !instance);
    const [first] = item.connections;
    return [
      {
        label: "Connect…",
        icon: Plug,
        key: "Enter",
        run: () => edit(newDraft(node, item.name, editedScene(editor).root)),
      },
      {
        label: "Disconnect All",
        icon: Unplug,
        key: "Delete",
        reason: own.length ? undefined : first ? whyInherited(first) : "The signal has no connections.",
        run: () => disconnect(editor, own),
      },
      { label: "Copy Name", icon: Copy, run: () => navigator.clipboard.writeText(camelCase(item.name)) },
    ];
  }
  const { connection } = item;
  const reason = whyInherited(connection);
  return [
    {
      label: "Go to Method",
      icon: ArrowRight,
      key: "Enter",
      async run() {
        const why = await goToMethod(editor, connection.receiver.target, connection.receiver.method);
        if (why) toast(why, "warning");
      },
    },
    { label: "Edit…", icon: Pencil, key: "F2", reason, run: () => edit(draftOf(connection)) },
    {
      label: "Disconnect",
      icon: Unplug,
      key: "Delete",
      reason,
      run() {
        disconnect(editor, [connection]);
        select(`signal ${connection.signal}`);
      },
    },
  ];
}
