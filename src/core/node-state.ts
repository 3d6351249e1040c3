import type { Node } from "./node";
import type { Resource } from "./resource";
import type { SceneTree } from "./scene-tree";
import type { Snapshot } from "./snapshot";

/** A node's `NodeState`. */
export const NODE = Symbol("node");

/** On a `Node`: what its built-in class finds wrong with it. An override adds to `super`'s. */
export const WARNINGS = Symbol("warnings");

/** What a node was when a scene was instantiated, against which its overrides are found. */
export interface Origin {
  /** The root of that instance. */
  readonly root: Node;
  readonly scene: Resource;
  readonly values: Snapshot;
  readonly groups: readonly string[];
  /** The name and parent that the scene gave it. Absent on a stand-in. */
  readonly name?: string;
  readonly parent?: Node | null;
  /** The same for the scene that this one instanced in turn. */
  readonly inner: Origin | undefined;
}

/** A node's place in a tree. Lists are made on first use, since most nodes are leaves. */
export class NodeState {
  name = "";
  parent: Node | null = null;
  /** The position among its siblings. */
  index = -1;
  owner: Node | null = null;
  /** Whether it has ever been given an owner. Out of its scene it has none, but undo may bring it back. */
  hadOwner = false;
  tree: SceneTree | null = null;
  children: Node[] | undefined;
  childrenByName: Map<string, Node> | undefined;
  /** Each group, and whether it is saved. */
  groups: Map<string, boolean> | undefined;
  origin: Origin | undefined;
  /** What the file of the edited scene remembers of it. */
  loaded: object | undefined;
  /** Set on the nodes that the editor is built of, which no script may take out. */
  declare isPermanent?: boolean;
  /** Set on the parent of an edited scene's root. */
  declare holdsEditedScene?: boolean;
  isReady = false;
  isQueuedForDeletion = false;
  /** Undefined until it is set, or follows from the script having the callback. */
  process: boolean | undefined;
  physicsProcess: boolean | undefined;
  /** The input callbacks that have been switched on or off, by name. */
  declare inputSwitches?: Record<string, boolean>;
  declare processMode?: number;
  declare processPriority?: number;
  /** Whether the built-in class itself wants each frame. */
  internalProcess = false;
  /** Whether it wants each physics step. */
  declare internalPhysicsProcess?: boolean;
}

const NONE: readonly never[] = Object.freeze([]);

/** A node's children without a copy. Do not change the tree while iterating it. */
export function childrenOf(node: Node): readonly Node[] {
  return node[NODE].children ?? NONE;
}

/** A node and all below it, parents first. */
export function subtreeOf(root: Node): Node[] {
  const nodes: Node[] = [];
  for (const stack = [root]; stack.length;) {
    const node = stack.pop()!;
    nodes.push(node);
    const children = childrenOf(node);
    for (let at = children.length - 1; at >= 0; at--) stack.push(children[at]);
  }
  return nodes;
}

/** Orders nodes of one tree as the Scene dock lists them. */
export function compareTreeOrder(a: Node, b: Node): number {
  const place = (node: Node): number[] => {
    const indices = [];
    for (let at: Node | null = node; at; at = at[NODE].parent) indices.push(at[NODE].index);
    return indices.reverse();
  };
  const [first, second] = [place(a), place(b)];
  const differs = first.findIndex((index, depth) => index !== second[depth]);
  return differs < 0 || differs >= second.length
    ? first.length - second.length
    : first[differs] - second[differs];
}

/** The groups of a node that are saved. */
export function savedGroupsOf(node: Node): readonly string[] {
  const { groups } = node[NODE];
  return groups ? [...groups].filter(([, saved]) => saved).map(([group]) => group) : NONE;
}
