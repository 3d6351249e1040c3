import {
  addConnection,
  CONNECT_DEFERRED,
  CONNECT_ONE_SHOT,
  CONNECT_PERSIST,
} from "../../../core/connections";
import { findConnection, removeConnection } from "../../../core/connections";
import { camelCase, snakeCase } from "../../../core/names";
import type { Node } from "../../../core/node";
import { sameValue } from "../../../format/value-types";
import type { Editor } from "../../../editor/editor";
import { editedScene, homeOf, refuse } from "../../../editor/scenes/refusals";
import type { SavedConnection } from "../../../project/saved-connections";
import { isListed, sceneNodes } from "../../../project/scene-membership";
import { hasForeignScript, shownName } from "../code/script-methods";
import { type Bind, bindsOf, bindText, storeBinds } from "./binds";

/** A connection as the Connect dialog holds it. */
export interface Draft {
  readonly source: Node;
  /** The file spelling. */
  readonly signal: string;
  readonly target: Node;
  /** As the target's script spells it. */
  readonly method: string;
  readonly binds: readonly Bind[];
  readonly unbinds: number;
  readonly isDeferred: boolean;
  readonly isOneShot: boolean;
  /** The connection that it is to replace. */
  readonly old?: SavedConnection;
}

/** The name that Godot would suggest for a method, as the target's script would spell it. */
export function defaultMethod(source: Node, signal: string, target: Node): string {
  const words = snakeCase(source === target ? signal : `${source.name}_${signal}`).match(/[\p{L}\p{Nd}]+/gu);
  const name = ["_on", ...(words ?? [])].join("_");
  return hasForeignScript(target) ? name : camelCase(name);
}

/** A new connection, to the first node with a script on the way from the root to the source, or else anywhere. */
export function newDraft(source: Node, signal: string, root: Node): Draft {
  const nodes = sceneNodes(root).filter((node) => node.script && isListed(node, root));
  const target = nodes.find((node) => node === source || node.isAncestorOf(source)) ?? nodes[0] ?? root;
  const method = defaultMethod(source, signal, target);
  return { source, signal, target, method, binds: [], unbinds: 0, isDeferred: false, isOneShot: false };
}

/** An existing connection, ready to be edited. */
export function draftOf(old: SavedConnection): Draft {
  const { target, method } = old.receiver;
  return {
    old,
    source: old.source as Node,
    signal: old.signal,
    target,
    method: shownName(target, method),
    binds: bindsOf(old),
    unbinds: old.unbinds ?? 0,
    isDeferred: !!(old.flags & CONNECT_DEFERRED),
    isOneShot: !!(old.flags & CONNECT_ONE_SHOT),
  };
}

/** Whether a draft still leads to the method that its connection does. */
export function keepsReceiver({ old, target, method }: Draft): boolean {
  return old?.receiver.target === target && shownName(target, old.receiver.method) === method;
}

/** Against changing a connection that another scene made. */
export function whyInherited({ instance }: SavedConnection): string | undefined {
  return instance && `It comes with ${homeOf(instance as Node)}. Open that scene to change it.`;
}

/** Against saving a draft. */
export function whyNotConnected(draft: Draft): string | undefined {
  const { source, signal, target, method, old } = draft;
  if (old?.instance) return whyInherited(old);
  if (keepsReceiver(draft)) return undefined;
  if (!method) return "Type the name of the method to call.";
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(method))
    return "A method's name has only letters, digits and underscores, and no digit first.";
  if (method in Object.prototype) return `"${method}" cannot receive a signal. Choose another name.`;
  const same = findConnection(source, signal, { target, method });
  return same && same !== old ? "The signal is already connected to that method." : undefined;
}

/** Makes the connection that a draft describes. One that it replaces keeps its line in the file. */
export function saveConnection(editor: Editor, draft: Draft): void {
  const { source, signal, target, old } = draft;
  const { scene } = editedScene(editor, source, target);
  refuse(whyNotConnected(draft));
  const spelled = hasForeignScript(target) ? draft.method : snakeCase(draft.method);
  const otherFlags = (old?.flags ?? CONNECT_PERSIST) & ~(CONNECT_DEFERRED | CONNECT_ONE_SHOT);
  const keepsBinds = old && sameValue(bindsOf(old).map(bindText), draft.binds.map(bindText));
  const connection: SavedConnection = {
    source,
    signal,
    receiver: keepsReceiver(draft) ? old!.receiver : { target, method: spelled },
    flags: otherFlags | (draft.isDeferred ? CONNECT_DEFERRED : 0) | (draft.isOneShot ? CONNECT_ONE_SHOT : 0),
    unbinds: draft.unbinds || undefined,
    ...(keepsBinds ? { binds: old.binds, bindsSpelling: old.bindsSpelling } : storeBinds(draft.binds)),
  };
  if (
    old &&
    (["receiver", "flags", "unbinds", "binds"] as const).every((key) => old[key] === connection[key])
  )
    return;
  editor.undo.record(old ? "Edit Connection" : "Connect Signal", () => {
    if (old) removeConnection(old);
    addConnection(connection);
  });
  if (old) scene.file.handOverLink(old, connection);
}

/** Ends connections, as one step. */
export function disconnect(editor: Editor, connections: readonly SavedConnection[]): void {
  refuse(...connections.map(whyInherited));
  editor.undo.record(connections.length > 1 ? "Disconnect All" : "Disconnect Signal", () =>
    connections.forEach(removeConnection),
  );
}
