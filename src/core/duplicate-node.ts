import { quietly } from "./changes";
import { addConnection, CONNECT_PERSIST, connectionsOf } from "./connections";
import type { Node } from "./node";
import { childrenOf, NODE, type Origin } from "./node-state";
import { blankCopyOf, copyStoredValues } from "./property-access";
import { duplicateResource, Resource } from "./resource";

/** What a copy of a branch takes along. */
export interface DuplicateOptions {
  readonly signals?: boolean;
  readonly groups?: boolean;
  readonly scripts?: boolean;
  /** Picks the descendants to copy. One that is left out takes its branch with it. */
  readonly includes?: (node: Node) => boolean;
}

/**
 * Copies a branch, and gives each original's copy. References, owners and saved connections inside the
 * branch lead to the copies. An instanced scene inside it stays an instance, with its overrides.
 */
export function duplicateBranch(root: Node, options: DuplicateOptions = {}): Map<Node, Node> {
  const { signals = true, groups = true, scripts = true, includes } = options;
  const copies = new Map<Node, Node>();
  const localCopies = new Map<Resource, Resource>();
  const isLocal = (resource: Resource): boolean => resource.resourceLocalToScene;
  const mapNode = <Leaf>(leaf: Leaf): Leaf => (copies.get(leaf as Node) as Leaf) ?? leaf;
  const mapCopied = (leaf: unknown): unknown => localCopies.get(leaf as Resource) ?? mapNode(leaf);

  const copyShape = (node: Node): Node => {
    const copy = blankCopyOf(node);
    copy[NODE].name = node.name;
    copies.set(node, copy);
    for (const child of childrenOf(node)) if (includes?.(child) ?? true) copy.addChild(copyShape(child));
    return copy;
  };
  const copyOrigin = (origin: Origin | undefined): Origin | undefined => {
    if (!origin) return undefined;
    const inner = copyOrigin(origin.inner);
    const instanceRoot = copies.get(origin.root);
    if (!instanceRoot) return inner;
    return {
      ...origin,
      root: instanceRoot,
      parent: mapNode(origin.parent),
      inner,
      values: origin.values.map(mapCopied),
    };
  };

  quietly(() => {
    copyShape(root);
    for (const [node, copy] of copies) {
      const isInstanced = node[NODE].origin && copies.has(node[NODE].origin.root);
      copyStoredValues(node, copy, (leaf) =>
        isInstanced && leaf instanceof Resource && isLocal(leaf)
          ? duplicateResource(leaf, isLocal, localCopies)
          : mapNode(leaf),
      );
      if (!scripts) copy.script = null;
      copy.sceneFilePath = node.sceneFilePath;
      copy.editableChildren = node.editableChildren;
      copy[NODE].owner = (node.owner && copies.get(node.owner)) ?? null;
      copy[NODE].origin = copyOrigin(node[NODE].origin);
      if (groups && node[NODE].groups) copy[NODE].groups = new Map(node[NODE].groups);
      for (const connection of signals ? connectionsOf(node) : []) {
        const { receiver, flags, instance } = connection;
        if (!(flags & CONNECT_PERSIST) || typeof receiver === "function") continue;
        const target = mapNode(receiver.target);
        addConnection({
          ...connection,
          source: copy,
          receiver: { ...receiver, target },
          instance: copies.get(instance as Node),
        });
      }
    }
  });
  return copies;
}
