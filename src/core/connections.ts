import type { Literal } from "../format/literal";
import { makeChange } from "./changes";
import { defer } from "./deferred";
import { Engine } from "./engine";
import type { GodotObject } from "./godot-object";
import { camelCase, looseName, snakeCase } from "./names";
import type { Node } from "./node";
import { NODE } from "./node-state";
import { SCRIPT_CLASS, STATE } from "./object-state";
import { acquiringOwner, guarded, type Owner } from "./owner";
import type { Resource } from "./resource";
import { codeOwnerOf, findMethod, type Method } from "./user-code";

/** A connection flag: the call waits until the running code has finished. */
export const CONNECT_DEFERRED = 1;
/** A connection flag: the connection is saved with the scene. */
export const CONNECT_PERSIST = 2;
/** A connection flag: the connection ends after its first call. */
export const CONNECT_ONE_SHOT = 4;

/** Any function that can be connected or deferred. */
export type Callable = (...args: never[]) => unknown;

/** A method of an object, found by name at each call so that it survives a reload. */
export interface MethodTarget {
  readonly target: GodotObject;
  readonly method: string;
}

/** One receiver of one signal. */
export interface Connection {
  readonly source: GodotObject;
  /** The file spelling. */
  readonly signal: string;
  readonly receiver: Callable | MethodTarget;
  readonly flags: number;
  /** Arguments added after the signal's own. */
  readonly binds?: readonly unknown[];
  /** How a file spelled `binds`. */
  readonly bindsSpelling?: Literal;
  /** How many of the signal's last arguments are dropped. */
  readonly unbinds?: number;
  readonly owner?: Owner;
  /** The root of the scene instance that the connection came with. */
  readonly instance?: GodotObject;
}

/** Saved one-shot connections that have had their call in the editor, where ending them would edit the scene. */
const spent = new WeakSet<Connection>();
const methodTargets = new WeakMap<Callable, MethodTarget>();

/** Marks a function as standing for an object's method, so that connecting it connects that method. */
export function markAsMethod(callable: Callable, target: GodotObject, method: string): void {
  methodTargets.set(callable, { target, method });
}

/** The method that a function stands for, if it stands for one. */
export function methodTargetOf(callable: Callable): MethodTarget | undefined {
  return methodTargets.get(callable);
}

/** A connection's receiver as a function. For a method, it applies the binds and stands for that method. */
export function callableOf(connection: Connection): Callable {
  const { receiver } = connection;
  if (typeof receiver === "function") return receiver;
  const callable = (...args: unknown[]): unknown => deliver(connection, args);
  markAsMethod(callable, receiver.target, receiver.method);
  return callable;
}

/** The connections of one signal, or of all. */
export function connectionsOf(source: GodotObject, signal?: string): readonly Connection[] {
  const all = source[STATE].connections;
  if (!all) return [];
  return signal === undefined ? [...all.values()].flat() : (all.get(snakeCase(signal)) ?? []);
}

/** The connection from a signal to a receiver. */
export function findConnection(
  source: GodotObject,
  signal: string,
  to: Connection["receiver"],
): Connection | undefined {
  const wanted = normalise(to);
  return connectionsOf(source, signal).find(({ receiver }) =>
    typeof receiver === "function" || typeof wanted === "function"
      ? receiver === wanted
      : receiver.target === wanted.target && looseName(receiver.method) === looseName(wanted.method),
  );
}

function normalise(receiver: Connection["receiver"]): Connection["receiver"] {
  return (typeof receiver === "function" && methodTargets.get(receiver)) || receiver;
}

/** Connects for a script or the editor. Connecting the same receiver again changes nothing. */
export function connect(
  source: GodotObject,
  signal: string,
  to: Connection["receiver"],
  flags: number,
): void {
  if (!to) throw new TypeError(`Connecting "${signal}" needs a function, but got ${String(to)}.`);
  if (findConnection(source, signal, to)) return;
  const receiver = normalise(to);
  const isSaved = flags & CONNECT_PERSIST;
  if (isSaved && typeof receiver === "function") {
    throw new TypeError(`A saved connection of "${signal}" must go to a method of a node.`);
  }
  const owner = isSaved ? undefined : acquiringOwner();
  const connection = { source, signal: snakeCase(signal), receiver, flags, owner };
  addConnection(connection);
  owner?.holdWeakly(connection, removeConnection, { kind: "connection", connection });
}

/** Adds a connection as it is described. */
export function addConnection(connection: Connection): void {
  setConnected(connection, true);
}

/** Ends a connection, if it still stands. */
export function removeConnection(connection: Connection): void {
  setConnected(connection, false);
}

function setConnected(connection: Connection, connected: boolean): void {
  const { source } = connection;
  const signal = snakeCase(connection.signal);
  const list = connectionsOf(source, signal);
  if (list.includes(connection) === connected) return;
  const apply = (): void => {
    const next = connected ? [...list, connection] : list.filter((other) => other !== connection);
    (source[STATE].connections ??= new Map()).set(signal, next);
  };
  if (connection.flags & CONNECT_PERSIST)
    makeChange({ kind: "connection", object: source, connection, connected }, apply);
  else apply();
}

/** Calls each receiver of a signal, given in the file spelling. A fault in one does not stop the rest. */
export function emit(source: GodotObject, signal: string, ...args: unknown[]): void {
  const { connections, signalsBlocked } = source[STATE];
  const list = connections?.get(signal);
  if (!list || signalsBlocked) return;
  for (const connection of list) {
    const { receiver, flags } = connection;
    const now = connections!.get(signal)!;
    if (now !== list && !now.includes(connection)) continue;
    const target = typeof receiver === "function" ? undefined : receiver.target;
    if (target?.[STATE].freed && !(flags & CONNECT_PERSIST)) removeConnection(connection);
    if (target && (!hears(target, connection) || spent.has(connection))) continue;
    if (flags & CONNECT_ONE_SHOT) {
      if (flags & CONNECT_PERSIST && Engine.isEditorHint()) spent.add(connection);
      else removeConnection(connection);
    }
    const call = (): unknown => deliver(connection, args);
    const owner = connection.owner ?? (target && codeOwnerOf(target));
    if (flags & CONNECT_DEFERRED) defer(call, owner);
    else guarded(owner, call);
  }
}

/**
 * A saved connection is silent while its target's script does not run. In an edited scene, so is one to a node
 * with no script, or `ready` connected to `queue_free` would delete that node from its file.
 */
function hears(target: GodotObject, { flags }: Connection): boolean {
  const { freed, inert, script } = target[STATE];
  if (freed || !(flags & CONNECT_PERSIST)) return !freed;
  return script ? !inert && !!target[SCRIPT_CLASS] : !isEdited(target);
}

function isEdited(object: GodotObject): boolean {
  let state = (object as Partial<Node>)[NODE];
  while (state && !state.holdsEditedScene) state = state.parent?.[NODE];
  return !!state;
}

function deliver({ receiver, signal, binds = [], unbinds = 0 }: Connection, emitted: unknown[]): unknown {
  const args = [...emitted.slice(0, Math.max(0, emitted.length - unbinds)), ...binds];
  if (typeof receiver === "function") return (receiver as Method)(...args);
  const method = findMethod(receiver.target, receiver.method);
  if (!method)
    throw new Error(
      `"${signal}" is connected to ${camelCase(receiver.method)}, which ${(receiver.target[STATE].script as Resource | null)?.resourcePath || receiver.target} lacks. Add the method, or edit the connection.`,
    );
  return method.apply(receiver.target, args);
}
