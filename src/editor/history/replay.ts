import type { Change } from "../../core/changes";
import { addConnection, removeConnection } from "../../core/connections";
import { Node, setGroup } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { STATE } from "../../core/object-state";
import { restoreValue } from "../../core/property-access";
import { copyValue } from "../../format/value-types";

/** Makes a recorded change again, or takes it back. */
export function replay(change: Change, forwards: boolean): void {
  switch (change.kind) {
    case "property":
      return restoreValue(change.object, change.name, copyValue(forwards ? change.after : change.before));
    case "childAdded":
      return forwards ? change.object.addChild(change.child) : takeOut(change.object, change.child);
    case "childRemoved":
      if (forwards) return takeOut(change.object, change.child);
      change.object.addChild(change.child);
      change.object.moveChild(change.child, change.index);
      for (const [node, owner] of change.owners) if (owner.isAncestorOf(node)) node.owner = owner;
      return;
    case "childMoved":
      return change.object.moveChild(change.child, forwards ? change.to : change.from);
    case "group":
      return setGroup(change.object, change.group, forwards ? change.after : change.before);
    case "connection":
      return change.connected === forwards
        ? addConnection(change.connection)
        : removeConnection(change.connection);
    case "freed":
      for (const object of change.object instanceof Node ? subtreeOf(change.object) : [change.object]) {
        object[STATE].freed = forwards;
      }
  }
}

/** A tool script may have removed the child meanwhile. */
function takeOut(parent: Node, child: Node): void {
  if (child.getParent() === parent) parent.removeChild(child);
}
