import { getEventListeners } from "node:events";
import { type Connection, connectionsOf } from "../core/connections";
import { isInstanceValid, RefCounted } from "../core/godot-object";
import { type Held, heldWatcher } from "../core/held";
import type { Dispose } from "../core/listeners";
import { Node } from "../core/node";
import { NODE } from "../core/node-state";
import type { Editor } from "../editor/editor";
import { isTestPath } from "../project/paths";
import { isAmongEditors } from "../scripting/acquirer";
import type { SourceLocation } from "../scripting/source-locations";
import { shortTextOf } from "./show-value";

/** Something that a plugin left for the editor to clean up. */
export interface Leftover {
  readonly what: string;
  /** Where the plugin acquired it. */
  readonly at: SourceLocation;
}

/** Tells of each thing that the plugin in `folder` acquired, and that its owner had to give back, until the result is called. */
export function watchLeftovers(editor: Editor, folder: string, found: (leftover: Leftover) => void): Dispose {
  heldWatcher.current = (held) => {
    const origin = new Error();
    return () => {
      const what = nameIfLeft(editor, held);
      const [at] = what ? editor.scripts.modules.locations.of(origin) : [];
      // What has no line was added by the editor itself, as the tab of a main screen is.
      if (at && !isTestPath(at.path) && editor.plugins.containing(at.path)?.folder === folder)
        found({ what: what!, at });
    };
  };
  return () => delete heldWatcher.current;
}

function nameIfLeft({ host, viewport3DElement }: Editor, held: Held): string | undefined {
  switch (held.kind) {
    case "named":
      return held.nameIfLeft();
    case "node":
      // One that is inside another of the plugin's nodes goes with that one.
      return staysInEditor(held.node) && held.node.getParent()![NODE].isPermanent
        ? `The node ${shortTextOf(held.node)}, among the editor's own`
        : undefined;
    case "connection":
      return isLeft(held.connection)
        ? `A connection to "${held.connection.signal}" of ${shortTextOf(held.connection.source)}`
        : undefined;
    case "listener": {
      const { target, type, listener } = held;
      const names = new Map<unknown, string>([
        [host.window, "window"],
        [host.document, "document"],
        [viewport3DElement, "the 3D view"],
      ]);
      const isOn = names.has(target) && (getEventListeners(target, type) as object[]).includes(listener);
      return isOn ? `A "${type}" listener on ${names.get(target)}` : undefined;
    }
  }
}

/** A connection to something of the plugin's own ends with that thing, so only those to the editor's count. */
function isLeft(connection: Connection): boolean {
  const { source, signal } = connection;
  if (!isInstanceValid(source) || !connectionsOf(source, signal).includes(connection)) return false;
  if (source instanceof Node) return !!source[NODE].isPermanent;
  return !source.script && (!(source instanceof RefCounted) || source.isClass("EditorSettings"));
}

function staysInEditor(node: Node): boolean {
  if (!isInstanceValid(node) || !isAmongEditors(node)) return false;
  for (let at: Node | null = node; at; at = at.getParent()) if (at.isQueuedForDeletion()) return false;
  return true;
}
