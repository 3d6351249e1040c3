import { type ReactElement, useState } from "react";
import type { Change } from "../../core/changes";
import { type Node, setGroup } from "../../core/node";
import { savedGroupsOf } from "../../core/node-state";
import { currentEditor } from "../../editor/current-editor";
import { baseOf, sceneNodes } from "../../project/scene-membership";
import { useChanges } from "../../shell/shared/use-changes";
import { Button, Checkbox, Dialog, showDialog, TextField } from "../../ui";
import { homeOf } from "../../editor/scenes/refusals";

/** Lets the user put nodes in the scene's groups or new ones, and take them out. Each change is an undo step. */
export function editGroups(nodes: readonly Node[]): Promise<unknown> {
  return showDialog((close) => <GroupsDialog nodes={nodes} close={() => close()} />);
}

const isGroupChange = ({ kind }: Change): boolean => kind === "group";

function GroupsDialog({ nodes, close }: { nodes: readonly Node[]; close(): void }): ReactElement {
  const editor = currentEditor();
  const [root] = useState(editor.scenes.current!.root!);
  const [groups, setGroups] = useState(() => new Set(sceneNodes(root).flatMap(savedGroupsOf)));
  const [text, setText] = useState("");
  const name = text.trim();
  useChanges(isGroupChange);

  const isMember = (node: Node, group: string): boolean => savedGroupsOf(node).includes(group);
  function setMember(group: string, member: boolean): void {
    editor.undo.record(member ? "Add to Group" : "Remove from Group", () => {
      for (const node of nodes)
        if (isMember(node, group) !== member) setGroup(node, group, member || undefined);
    });
  }
  function add(): void {
    setMember(name, true);
    setGroups(new Set(groups).add(name));
    setText("");
  }

  return (
    <Dialog
      title={nodes.length === 1 ? `Groups of ${nodes[0].name}` : `Groups of ${nodes.length} Nodes`}
      onClose={close}
      onSubmit={name ? add : close}
      footer={<Button onClick={close}>Close</Button>}
    >
      <div className="pz-groups-new">
        <TextField label="New group" placeholder="New group" value={text} onChange={setText} />
        <Button variant="primary" disabled={!name} onClick={add}>
          Add
        </Button>
      </div>
      <div className="pz-groups-list" role="group" aria-label="Groups in this scene">
        {[...groups].sort().map((group) => {
          const bound = nodes.find((node) => baseOf(node, root)?.groups.includes(group));
          const count = nodes.filter((node) => isMember(node, group)).length;
          return (
            <Checkbox
              key={group}
              checked={count === nodes.length}
              mixed={count > 0 && count < nodes.length}
              disabled={!!bound}
              onChange={(member) => setMember(group, member)}
            >
              {bound ? `${group} (set in ${homeOf(bound)})` : group}
            </Checkbox>
          );
        })}
        {!groups.size && <span>This scene has no groups yet. Type a name to make one.</span>}
      </div>
    </Dialog>
  );
}
