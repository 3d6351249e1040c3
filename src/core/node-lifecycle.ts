import { announce, makeChange } from "./changes";
import { emit } from "./connections";
import { isPaused } from "./frame-callbacks";
import type { Node } from "./node";
import { uniqueChildName } from "./node-paths";
import { childrenOf, NODE, subtreeOf } from "./node-state";
import { SCRIPT_CLASS, STATE } from "./object-state";
import { guarded } from "./owner";
import type { SceneTree } from "./scene-tree";
import { callVirtual, hasVirtual } from "./user-code";

// Godot's numbers. `Node` publishes them.
export const ENTER_TREE = 10;
export const EXIT_TREE = 11;
export const READY = 13;
export const PAUSED = 14;
export const UNPAUSED = 15;
export const PHYSICS_PROCESS = 16;
export const PROCESS = 17;
export const PARENTED = 18;
export const UNPARENTED = 19;
export const CHILD_ORDER_CHANGED = 24;
export const INTERNAL_PROCESS = 25;
export const INTERNAL_PHYSICS_PROCESS = 26;

/** On a `SceneTree`: the nodes that want frames. */
export const PROCESSING = Symbol("processing");

/** Appends a child. If the parent is in a tree, the branch enters it from the top and gets ready from the bottom. */
export function attachChild(parent: Node, child: Node): void {
  const [above, below] = [parent[NODE], child[NODE]];
  if (below.parent)
    throw new Error(`"${child.name}" already has a parent, "${below.parent.name}". Remove it first.`);
  if (child === parent || child.isAncestorOf(parent))
    throw new Error(`"${child.name}" cannot be added below itself.`);
  const name = uniqueChildName(parent, child.name || child.getClass());
  if (name !== child.name) child.name = name;
  makeChange({ kind: "childAdded", object: parent, child }, () => {
    below.parent = parent;
    below.index = (above.children ??= []).push(child) - 1;
    (above.childrenByName ??= new Map()).set(below.name, child);
    child.notification(PARENTED);
    if (above.tree) {
      enterTree(child, above.tree);
      // A parent that is itself still entering readies its children afterwards.
      if (!entering.has(parent)) becomeReady(child);
    }
    childOrderChanged(parent);
  });
}

/** Removes a child. Nodes of its branch lose an owner that is outside it. */
export function detachChild(parent: Node, child: Node): void {
  const [above, below] = [parent[NODE], child[NODE]];
  if (below.parent !== parent) throw new Error(`"${child.name}" is not a child of "${parent.name}".`);
  refusePermanent(child);
  const owners: [Node, Node][] = [];
  makeChange({ kind: "childRemoved", object: parent, child, index: below.index, owners }, () => {
    const left: Node[] = [];
    if (below.tree) exitTree(child, left);
    if (below.parent !== parent) return;
    above.children!.splice(below.index, 1);
    above.childrenByName!.delete(below.name);
    renumber(parent, below.index);
    below.parent = null;
    below.index = -1;
    for (const node of subtreeOf(child)) {
      const { owner } = node[NODE];
      if (!owner || owner.isAncestorOf(node)) continue;
      owners.push([node, owner]);
      node[NODE].owner = null;
    }
    child.notification(UNPARENTED);
    childOrderChanged(parent);
    for (const node of left) emit(node, "tree_exited");
  });
}

/** Throws for a node that the editor is built of. */
export function refusePermanent(node: Node): void {
  if (node[NODE].isPermanent)
    throw new Error(
      `"${node.name}" is a part of the editor, and cannot be removed or freed. Free your own child of it.`,
    );
}

/** Puts a child at another position among its siblings. */
export function reorderChild(parent: Node, child: Node, to: number): void {
  const from = child[NODE].index;
  if (from === to) return;
  makeChange({ kind: "childMoved", object: parent, child, from, to }, () => {
    const children = parent[NODE].children!;
    children.splice(from, 1);
    children.splice(to, 0, child);
    renumber(parent, Math.min(from, to));
    parent[NODE].tree?.[PROCESSING].reorder();
    childOrderChanged(parent);
  });
}

function renumber(parent: Node, from: number): void {
  const children = childrenOf(parent);
  for (let at = from; at < children.length; at++) children[at][NODE].index = at;
}

function childOrderChanged(parent: Node): void {
  parent.notification(CHILD_ORDER_CHANGED);
  emit(parent, "child_order_changed");
}

const entering = new Set<Node>();

/** Puts a branch in a tree, parents first. */
export function enterTree(node: Node, tree: SceneTree): void {
  const state = node[NODE];
  state.tree = tree;
  entering.add(node);
  announce({ kind: "entered", object: node });
  node.notification(ENTER_TREE);
  callVirtual(node, "_enterTree");
  emit(node, "tree_entered");
  emit(tree, "node_added", node);
  if (state.parent) emit(state.parent, "child_entered_tree", node);
  for (const child of [...childrenOf(node)]) {
    if (state.tree && child[NODE].parent === node && !child[NODE].tree) enterTree(child, tree);
  }
  if (!state.tree) entering.delete(node);
}

/** Readies a branch that has entered a tree, children first. Each node is readied once. */
export function becomeReady(node: Node): void {
  const state = node[NODE];
  entering.delete(node);
  for (const child of [...childrenOf(node)]) if (entering.has(child)) becomeReady(child);
  updateProcessing(node);
  if (state.isReady || !state.tree) return;
  state.isReady = true;
  node.notification(READY);
  readyScript(node);
  emit(node, "ready");
}

/** Fills a script's `@onready` fields, and calls its `_ready`. */
export function readyScript(node: Node): void {
  const script = node[SCRIPT_CLASS];
  if (script && !node[STATE].inert) guarded(script.owner, () => script.beforeReady?.(node));
  callVirtual(node, "_ready");
}

function exitTree(node: Node, left: Node[]): void {
  const state = node[NODE];
  for (const child of childrenOf(node).toReversed()) if (child[NODE].tree) exitTree(child, left);
  const { tree } = state;
  if (!tree) return;
  callVirtual(node, "_exitTree");
  emit(node, "tree_exiting");
  node.notification(EXIT_TREE);
  emit(tree, "node_removed", node);
  if (state.parent) emit(state.parent, "child_exiting_tree", node);
  // Whatever the callbacks above added has entered, and must leave too.
  for (const child of childrenOf(node).toReversed()) if (child[NODE].tree) exitTree(child, left);
  tree[PROCESSING].set(node, false);
  tree[PROCESSING].inputNodes.delete(node);
  entering.delete(node);
  state.tree = null;
  announce({ kind: "exited", object: node });
  left.push(node);
}

/** Whether a node gets `_process`: as set, or else if its script has one. */
export function wantsProcess(node: Node): boolean {
  return !isPaused(node) && (node[NODE].process ?? hasVirtual(node, "_process"));
}

/** Whether a node gets `_physicsProcess`. */
export function wantsPhysicsProcess(node: Node): boolean {
  return !isPaused(node) && (node[NODE].physicsProcess ?? hasVirtual(node, "_physicsProcess"));
}

const INPUT_CALLBACKS = ["_input", "_shortcutInput", "_unhandledKeyInput", "_unhandledInput"] as const;

/** A callback that gets input events. */
export type InputCallback = (typeof INPUT_CALLBACKS)[number];

/** Whether a node gets an input callback: as set, or else if its script has it. */
export function wantsInput(node: Node, callback: InputCallback): boolean {
  return node[NODE].inputSwitches?.[callback] ?? hasVirtual(node, callback);
}

/** Switches an input callback on or off. */
export function switchInput(node: Node, callback: InputCallback, enabled: boolean): void {
  (node[NODE].inputSwitches ??= {})[callback] = enabled;
  updateProcessing(node);
}

/** Tells the tree whether a node wants frames and input, after anything that may have changed that. */
export function updateProcessing(node: Node): void {
  const { tree, internalProcess, internalPhysicsProcess } = node[NODE];
  tree?.[PROCESSING].set(
    node,
    internalProcess || !!internalPhysicsProcess || wantsProcess(node) || wantsPhysicsProcess(node),
  );
  const hearsInput = INPUT_CALLBACKS.some((callback) => wantsInput(node, callback));
  tree?.[PROCESSING].inputNodes[hearsInput ? "add" : "delete"](node);
}

/** Starts or stops `NOTIFICATION_INTERNAL_PROCESS`, a built-in class's own frame callback. */
export function setInternalProcess(node: Node, enabled: boolean): void {
  node[NODE].internalProcess = enabled;
  updateProcessing(node);
}

/** As `setInternalProcess`, for `INTERNAL_PHYSICS_PROCESS`. */
export function setInternalPhysicsProcess(node: Node, enabled: boolean): void {
  node[NODE].internalPhysicsProcess = enabled;
  updateProcessing(node);
}

/** Makes a change, and tells the nodes of a branch that it stops or lets go on. */
export function changingPause(top: Node, change: () => void): void {
  const before = top[NODE].tree ? subtreeOf(top).map((node) => [node, node.canProcess()] as const) : [];
  change();
  for (const [node, could] of before)
    if (node.canProcess() !== could) node.notification(could ? PAUSED : UNPAUSED);
}
