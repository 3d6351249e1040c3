import { addConnection, findConnection, removeConnection } from "../../core/connections";
import { inherits } from "../../core/class-lineage";
import { Node } from "../../core/node";
import { type ClassInfo, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "../../core/object-state";
import { restoreValue } from "../../core/property-access";
import { PROPERTY_USAGE_STORAGE } from "../../core/property-hints";
import { copyValue, someLeaf } from "../../format/value-types";
import type { ResourceFile } from "../../project/resource-file";
import { type SavedConnection, savedConnectionsOf } from "../../project/saved-connections";
import * as T from "../../variant/variant-type";

const LINK_TYPES: readonly number[] = [T.TYPE_NIL, T.TYPE_NODE_PATH, T.TYPE_ARRAY, T.TYPE_DICTIONARY];
const linkNames = new WeakMap<ClassInfo, string[]>();

function linkNamesOf(info: ClassInfo): string[] {
  const names =
    linkNames.get(info) ??
    info.properties
      .filter(({ usage }) => usage & PROPERTY_USAGE_STORAGE)
      .filter(
        ({ type, className }) =>
          LINK_TYPES.includes(type) || (type === T.TYPE_OBJECT && !inherits(className, "Resource")),
      )
      .map(({ name }) => name);
  linkNames.set(info, names);
  return names;
}

/** The saved properties that could lead to a node. Most nodes have none, which keeps a scan of a big scene quick. */
export function linkProperties(node: Node): readonly string[] {
  const [own, script, { extras }] = [linkNamesOf(node[ENGINE_CLASS]), node[SCRIPT_CLASS], node[STATE]];
  return script || extras ? [...own, ...(script ? linkNamesOf(script) : []), ...(extras?.keys() ?? [])] : own;
}

/** Makes a connection again between other nodes, where it keeps its line in the file. */
export function reconnect(old: SavedConnection, source: Node, target: Node, file?: ResourceFile): void {
  const receiver = { ...old.receiver, target };
  const connection = findConnection(source, old.signal, receiver) ?? { ...old, source, receiver };
  addConnection(connection);
  file?.handOverLink(old, connection);
}

/** Has the values and connections of `nodes` lead to what `map` gives for each node. Null cuts the link. */
export function redirect(nodes: Iterable<Node>, map: (node: Node) => Node | null, file?: ResourceFile): void {
  const mapLeaf = (leaf: unknown): unknown => (leaf instanceof Node ? map(leaf) : leaf);
  for (const node of nodes) {
    for (const name of linkProperties(node)) {
      const value = node.get(name);
      if (someLeaf(value, (leaf) => leaf instanceof Node && map(leaf) !== leaf))
        restoreValue(node, name, copyValue(value, mapLeaf));
    }
    for (const connection of savedConnectionsOf(node)) {
      const target = map(connection.receiver.target);
      if (target === connection.receiver.target) continue;
      removeConnection(connection);
      if (target) reconnect(connection, node, target, file);
    }
  }
}
