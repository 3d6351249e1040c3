import { callVirtual } from "../../core/user-code";
import type { int } from "../../variant/variant-type";
import { currentEditor } from "../current-editor";
import { EditorPlugin } from "../editor-plugin";
import { OWNER } from "../plugins/plugin-owner";
import type { Peer } from "./peer";

function peerOf(plugin: EditorPlugin): Peer {
  const peer = currentEditor().points.peers.items.find((it) => it.plugin === plugin);
  if (!peer) throw new Error('Call Interop.register(this, "some_id") before any other Interop method.');
  return peer;
}

function send(from: Peer, code: int, id = "", args: readonly unknown[] = []): void {
  const { peers } = currentEditor().points;
  for (const peer of peers.items) {
    if (peer !== from && peers.items.includes(peer))
      callVirtual(peer.plugin, "_interopNotification", from.id, code, id, args);
  }
}

/** Ends what a plugin left open, so that no one waits for it for ever. */
function windUp(peer: Peer): void {
  for (const name of peer.work.splice(0).reverse()) send(peer, Interop.NOTIFY_CODE_WORK_ENDED, name);
  release(peer);
}

function release(peer: Peer): void {
  if (!peer.hasGrabbed) return;
  peer.hasGrabbed = false;
  send(peer, Interop.NOTIFY_CODE_ALLOW_INPUT);
}

/** Lets plugins find each other and keep out of each other's way. Each hears the others in `_interopNotification`. */
export const Interop = {
  /** A plugin called `startWork`. The id is the work's name. */
  NOTIFY_CODE_WORK_STARTED: 1,
  /** A plugin called `endWork`, or went away with its work open. */
  NOTIFY_CODE_WORK_ENDED: 2,
  /** A plugin grabbed the viewport's input. */
  NOTIFY_CODE_REQUEST_IGNORE_INPUT: 3,
  /** The grab has ended. */
  NOTIFY_CODE_ALLOW_INPUT: 4,
  /** The first code that is free for plugins' own messages. */
  NOTIFY_CODE_USER: 1024,

  /** Makes a plugin known to the others under an id, and lets it hear them. It is deregistered when it stops. */
  register(plugin: EditorPlugin, id: string): void {
    if (!(plugin instanceof EditorPlugin) || typeof id !== "string" || !id)
      throw new TypeError('Write Interop.register(this, "some_id") in an EditorPlugin.');
    const { peers } = currentEditor().points;
    const taken = peers.items.find((it) => it.id === id || it.plugin === plugin);
    if (taken) throw new Error(`The plugin ${taken.plugin.name} is already registered as "${taken.id}".`);
    const peer: Peer = { id, plugin, work: [], hasGrabbed: false };
    peers.add(plugin[OWNER], peer, () => windUp(peer));
  },

  /** Takes a plugin off the list, and ends its open work and its grab. */
  deregister(plugin: EditorPlugin): void {
    currentEditor().points.peers.remove((peer) => peer.plugin === plugin);
  },

  /** The plugin that has an id, or null. Ask each time: a reload makes a new one. */
  getPluginOrNull<Plugin extends EditorPlugin = EditorPlugin>(
    _asker: EditorPlugin,
    id: string,
  ): Plugin | null {
    return (
      (currentEditor().points.peers.items.find((peer) => peer.id === id)?.plugin as Plugin | undefined) ??
      null
    );
  },

  /** Tells the others that some work has begun. */
  startWork(plugin: EditorPlugin, name: string, args?: readonly unknown[]): void {
    const peer = peerOf(plugin);
    peer.work.push(name);
    send(peer, Interop.NOTIFY_CODE_WORK_STARTED, name, args);
  },

  /** Tells the others that the work has ended. If none of that name is open, nothing is sent. */
  endWork(plugin: EditorPlugin, name: string, args?: readonly unknown[]): void {
    const peer = peerOf(plugin);
    const at = peer.work.lastIndexOf(name);
    if (at < 0) return;
    peer.work.splice(at, 1);
    send(peer, Interop.NOTIFY_CODE_WORK_ENDED, name, args);
  },

  /** Takes all of the viewport's input but camera navigation. It ends any other plugin's grab. */
  grabFullInput(plugin: EditorPlugin): void {
    const peer = peerOf(plugin);
    if (peer.hasGrabbed) return;
    currentEditor().points.peers.items.forEach(release);
    peer.hasGrabbed = true;
    send(peer, Interop.NOTIFY_CODE_REQUEST_IGNORE_INPUT);
  },

  /** Ends the plugin's grab, if it has one. */
  releaseFullInput(plugin: EditorPlugin): void {
    release(peerOf(plugin));
  },

  /** Sends the others a message of the plugin's own. Count codes from `NOTIFY_CODE_USER`. */
  notifyPlugins(plugin: EditorPlugin, code: int, id?: string, args?: readonly unknown[]): void {
    send(peerOf(plugin), code, id, args);
  },
} as const;
