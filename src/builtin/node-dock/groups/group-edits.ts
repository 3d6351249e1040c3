import { type Node, setGroup } from "../../../core/node";
import { savedGroupsOf } from "../../../core/node-state";
import type { Editor } from "../../../editor/editor";
import { editedScene, homeOf, refuse } from "../../../editor/scenes/refusals";
import { baseOf, sceneNodes } from "../../../project/scene-membership";

/** Groups that were edited here, by the scene's root. One stays listed when its last member leaves. */
const remembered = new WeakMap<Node, Set<string>>();

/** The groups of a scene with their members, sorted by name. */
export function groupsIn(root: Node): Map<string, Node[]> {
  const groups = new Map([...(remembered.get(root) ?? [])].map((group) => [group, [] as Node[]]));
  for (const node of sceneNodes(root))
    for (const group of savedGroupsOf(node)) if (!groups.get(group)?.push(node)) groups.set(group, [node]);
  return new Map([...groups].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })));
}

/** Against taking nodes out of a group that the scene they come from puts one of them in. */
export function whyBound(nodes: readonly Node[], root: Node, group: string): string | undefined {
  const node = nodes.find((it) => baseOf(it, root)?.groups.includes(group));
  return node && `${homeOf(node)} puts "${node.name}" in "${group}". Open that scene to change it.`;
}

/** Against giving `group` another name. */
export function whyNotRenamed(root: Node, group: string, name: string): string | undefined {
  if (!name) return "A group needs a name.";
  const isTaken = name !== group && groupsIn(root).get(name)?.length;
  return isTaken ? `This scene already has a group "${name}".` : undefined;
}

/** Puts nodes in a group, or takes them out. */
export function setMembership(
  editor: Editor,
  nodes: readonly Node[],
  group: string,
  isMember: boolean,
): void {
  const { root } = editedScene(editor, ...nodes);
  refuse(!isMember && whyBound(nodes, root, group));
  if (!isMember) remembered.set(root, (remembered.get(root) ?? new Set<string>()).add(group));
  editor.undo.record(isMember ? "Add to Group" : "Remove from Group", () => {
    for (const node of nodes)
      if (savedGroupsOf(node).includes(group) !== isMember) setGroup(node, group, isMember || undefined);
  });
}

/** Renames a group on every node of the scene. */
export function renameGroup(editor: Editor, group: string, name: string): void {
  const { root } = editedScene(editor);
  const members = groupsIn(root).get(group) ?? [];
  refuse(whyBound(members, root, group), whyNotRenamed(root, group, name));
  if (name === group) return;
  remembered.get(root)?.delete(group);
  if (!members.length) remembered.get(root)?.add(name);
  editor.undo.record("Rename Group", () => {
    for (const node of members) {
      setGroup(node, group, undefined);
      setGroup(node, name, true);
    }
  });
}

/** Takes every node of the scene out of a group. */
export function deleteGroup(editor: Editor, group: string): void {
  const { root } = editedScene(editor);
  const members = groupsIn(root).get(group) ?? [];
  refuse(whyBound(members, root, group));
  remembered.get(root)?.delete(group);
  editor.undo.record("Delete Group", () => {
    for (const node of members) setGroup(node, group, undefined);
  });
}
