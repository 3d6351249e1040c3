import { Link2, Pencil, Tags, Trash2 } from "lucide-react";
import { type ReactElement, useReducer, useRef, useState } from "react";
import type { Change } from "../../../core/changes";
import type { Node } from "../../../core/node";
import { savedGroupsOf } from "../../../core/node-state";
import type { Editor } from "../../../editor/editor";
import { attempt } from "../../../shell/shared/attempt";
import { useChanges } from "../../../shell/shared/use-changes";
import {
  Button,
  Checkbox,
  confirm,
  EmptyState,
  IconButton,
  prompt,
  TextField,
  toast,
  Toolbar,
} from "../../../ui";
import { Sign } from "../sign";
import { deleteGroup, groupsIn, renameGroup, setMembership, whyBound, whyNotRenamed } from "./group-edits";

const affectsGroups = (change: Change): boolean =>
  ["group", "childAdded", "childRemoved"].includes(change.kind) ||
  (change.kind === "property" && change.name === "name");

const countOf = ({ length }: readonly Node[]): string => (length === 1 ? "1 node" : `${length} nodes`);

/** The scene's groups, ticked where the selected nodes are in them. */
export function GroupsTab({
  editor,
  nodes,
  root,
}: {
  editor: Editor;
  nodes: readonly Node[];
  root: Node;
}): ReactElement {
  useChanges(affectsGroups);
  // A group with no members comes and goes with no change to the scene.
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [text, setText] = useState("");
  const field = useRef<HTMLInputElement>(null);
  const groups = groupsIn(root);
  const name = text.trim();
  const subject = nodes.length === 1 ? nodes[0].name : countOf(nodes);

  function add(): void {
    if (!name) return;
    if (nodes.every((node) => savedGroupsOf(node).includes(name)))
      return toast(`The selection is already in "${name}".`);
    void attempt(() => setMembership(editor, nodes, name, true));
    setText("");
    field.current?.focus();
  }

  async function rename(group: string): Promise<void> {
    const next = await prompt({
      title: "Rename Group",
      label: "Name",
      value: group,
      hint: "It changes on every node of this scene. Scripts and other scenes keep the old name.",
      confirmLabel: "Rename",
      validate: (typed) => whyNotRenamed(root, group, typed.trim()),
    });
    if (next === undefined) return;
    renameGroup(editor, group, next.trim());
    if (next.trim() !== group) field.current?.focus();
  }

  async function remove(group: string, members: readonly Node[]): Promise<void> {
    const message = `Take ${countOf(members)} of this scene out of "${group}"?`;
    const choices = [{ id: "delete", label: "Delete", variant: "danger" }] as const;
    if (members.length && !(await confirm({ title: "Delete Group", message, choices }))) return;
    deleteGroup(editor, group);
    field.current?.focus();
  }

  function renderGroup([group, members]: [string, Node[]]): ReactElement {
    const count = nodes.filter((node) => savedGroupsOf(node).includes(group)).length;
    const isFull = count === nodes.length;
    const bound = whyBound(members, root, group);
    const act = (action: typeof remove) => () => void attempt(() => action(group, members)).then(refresh);
    return (
      <li key={group}>
        <Checkbox
          checked={isFull}
          mixed={count > 0 && !isFull}
          disabled={isFull && !!whyBound(nodes, root, group)}
          onChange={(isMember) => {
            void attempt(() => setMembership(editor, nodes, group, isMember));
            refresh();
          }}
        >
          {group}
        </Checkbox>
        <span className="pz-node-count">{countOf(members)}</span>
        <span className="pz-node-group-tools">
          {bound ? (
            <Sign icon={Link2} label={bound} />
          ) : (
            <>
              <IconButton small icon={Pencil} label={`Rename ${group}`} onClick={act(rename)} />
              <IconButton small icon={Trash2} label={`Delete ${group}`} onClick={act(remove)} />
            </>
          )}
        </span>
      </li>
    );
  }

  return (
    <>
      <Toolbar label="Group tools">
        <TextField
          ref={field}
          label="New group"
          placeholder="New group"
          value={text}
          onChange={setText}
          onKeyDown={({ key }) => key === "Enter" && add()}
        />
        <Button disabled={!name} onClick={add}>
          Add
        </Button>
      </Toolbar>
      {groups.size ? (
        <>
          <div className="pz-node-caption pz-ellipsis">Groups of {subject}</div>
          <ul className="pz-node-groups" aria-label={`Groups of ${subject}`}>
            {[...groups].map(renderGroup)}
          </ul>
        </>
      ) : (
        <EmptyState icon={Tags}>
          This scene has no groups yet. Type a name above to put {subject} in one.
        </EmptyState>
      )}
    </>
  );
}
