import { CONNECT_PERSIST, type Connection, connectionsOf, type MethodTarget } from "../core/connections";
import type { Node } from "../core/node";

/** A connection that is saved, and so goes to a node's method. */
export type SavedConnection = Connection & { readonly receiver: MethodTarget & { readonly target: Node } };

/** The saved connections from a node's signals. */
export function savedConnectionsOf(node: Node): SavedConnection[] {
  return connectionsOf(node).filter((it): it is SavedConnection => (it.flags & CONNECT_PERSIST) !== 0);
}
