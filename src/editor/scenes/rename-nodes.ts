import type { Node } from "../../core/node";
import { childrenOf } from "../../core/node-state";
import type { Editor } from "../editor";
import { followingPaths } from "./follow-paths";
import { editedScene, refuse, whyBadName, whyForeign } from "./refusals";

type Names = ReadonlyMap<Node, string>;

const changedOf = (names: Names): [Node, string][] => [...names].filter(([node, name]) => node.name !== name);

/** Why each node cannot have its new name, judged as if all the others had theirs. */
export function renameProblems(editor: Editor, names: Names): Map<Node, string> {
  const problems = new Map<Node, string>();
  const changed = changedOf(names);
  if (!changed.length) return problems;
  const { scene, root } = editedScene(editor, ...names.keys());
  const countsOf = (nodes: readonly Node[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const name of nodes.map((node) => names.get(node) ?? node.name))
      counts.set(name, (counts.get(name) ?? 0) + 1);
    return counts;
  };
  const parents = new Set(changed.map(([node]) => node.getParent()!));
  const siblings = new Map([...parents].map((parent) => [parent, countsOf(childrenOf(parent))]));
  const unique = countsOf(
    scene.linkHolders.all.filter((node) => node.uniqueNameInOwner && node.owner === root),
  );
  for (const [node, name] of changed) {
    const problem =
      whyForeign([node], root, "renamed") ||
      whyBadName(name) ||
      (siblings.get(node.getParent()!)!.get(name)! > 1 && `A sibling would also be named "${name}".`) ||
      (node.uniqueNameInOwner && unique.get(name)! > 1 && `%${name} would lead to two nodes.`);
    if (problem) problems.set(node, problem);
  }
  return problems;
}

/** Renames all the nodes as one undo step, or none of them. */
export function renameNodes(editor: Editor, names: Names): void {
  for (const [node, problem] of renameProblems(editor, names))
    refuse(`Cannot rename "${node.name}". ${problem}`);
  const changed = changedOf(names);
  if (!changed.length) return;
  const wanted = new Set(names.values());
  editor.undo.record("Rename Nodes", () =>
    followingPaths(editedScene(editor).scene, () => {
      // A name that another node is to get is vacated first, or that node would get a number.
      for (const [node] of changed) while (wanted.has(node.name)) node.name += "_";
      for (const [node, name] of changed) node.name = name;
    }),
  );
}
