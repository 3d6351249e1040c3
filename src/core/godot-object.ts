import type { int } from "../variant/variant-type";
import { announce, isEditing, makeChange } from "./changes";
import { inherits } from "./class-lineage";
import * as connections from "./connections";
import type { Callable } from "./connections";
import { engineClass } from "./declare";
import { defer } from "./deferred";
import { snakeCase } from "./names";
import {
  ADJUST_PROPERTY,
  type Attachable,
  ATTACHMENT,
  type ClassInfo,
  DYNAMIC_PROPERTIES,
} from "./object-state";
import {
  ENGINE_CLASS,
  NOTIFIED,
  type ObjectState,
  PROPERTY_CHANGED,
  SCRIPT_CLASS,
  STATE,
  WRITE_VIEW,
} from "./object-state";
import { acquiringOwner } from "./owner";
import { declarationOf, listProperties, METADATA, writeExtra } from "./property-access";
import type { PropertyInfo } from "./property-info";
import type { Resource } from "./resource";
import {
  type PropertyDescription,
  type PropertyDictionary,
  scriptedProperties,
  scriptedValue,
} from "./scripted-properties";
import { Signal } from "./signal";
import { listSignals, type SignalInfo } from "./signal-info";
import { codeOwnerOf, findMember, findMethod, membersOf, type Method, notifyScript } from "./user-code";

/** A script resource, or the class that a script exports. */
export type ScriptLike = Resource | (abstract new (...args: never[]) => GodotObject);

/** On a script's class: called with each object that `new` makes from it. */
export const CONSTRUCTED = Symbol("constructed");

let lastId = 0;

/** The base of every node and resource: properties by name, metadata, signals and a script. */
@engineClass({ name: "Object" })
export class GodotObject {
  /** A connection flag: the call waits until the running code has finished. */
  static readonly CONNECT_DEFERRED = connections.CONNECT_DEFERRED;
  /** A connection flag: the connection is saved with the scene. */
  static readonly CONNECT_PERSIST = connections.CONNECT_PERSIST;
  /** A connection flag: the connection ends after its first call. */
  static readonly CONNECT_ONE_SHOT = connections.CONNECT_ONE_SHOT;
  /** Sent just before the object is freed. */
  static readonly NOTIFICATION_PREDELETE = 1;

  readonly [STATE]: ObjectState = {};
  declare readonly [ENGINE_CLASS]: ClassInfo;
  declare readonly [SCRIPT_CLASS]: ClassInfo | undefined;

  constructor() {
    (new.target as { [CONSTRUCTED]?: (object: GodotObject) => void })[CONSTRUCTED]?.(this);
  }

  /** Receives each `NOTIFICATION_*`. Every class of a script that defines it is called, base first. */
  _notification?(what: int): void;
  /** List properties that come and go, which `_get` and `_set` hold. Call `notifyPropertyListChanged` when the list changes. */
  _getPropertyList?(): (PropertyDescription | Map<string, unknown>)[];
  /** Return the value of a property that is not declared, or null for one that is not yours. */
  _get?(name: string): unknown;
  /** Store a property that is not declared, and return true. Return false for one that is not yours. */
  _set?(name: string, value: unknown): boolean;
  /** Return true if a property of `_getPropertyList` has a default, which is then not saved. */
  _propertyCanRevert?(name: string): boolean;
  /** The default of such a property. */
  _propertyGetRevert?(name: string): unknown;
  /** Change a property's `usage` or `hint`, to hide or lock it. Call `notifyPropertyListChanged` to be asked again. */
  _validateProperty?(property: PropertyDictionary): void;

  /** Emitted when the script is replaced or reloaded. */
  get scriptChanged(): Signal {
    return new Signal(this, "script_changed");
  }

  /** Emitted by `notifyPropertyListChanged`. */
  get propertyListChanged(): Signal {
    return new Signal(this, "property_list_changed");
  }

  /** The script that extends this object, or null. */
  get script(): Resource | null {
    return (this[STATE].script as Resource | undefined) ?? null;
  }

  set script(value: ScriptLike | null) {
    const given = value as { [ATTACHMENT]?: Resource | Attachable } | null;
    const after = (typeof value === "function" ? given![ATTACHMENT] : (value ?? null)) as Resource | null;
    if (after !== null && !(after instanceof GodotObject)) {
      throw new TypeError("A script is a loaded Script, or the class that a script file exports by default.");
    }
    const before = this.script;
    if (before === after) return;
    const attachment = (script: Resource | null) =>
      (script as { [ATTACHMENT]?: Attachable } | null)?.[ATTACHMENT];
    makeChange({ kind: "property", object: this, name: "script", before, after }, () => {
      attachment(before)?.detachFrom(this);
      this[STATE].script = after;
      attachment(after)?.attachTo(this);
      connections.emit(this, "script_changed");
      this.notifyPropertyListChanged();
    });
  }

  /** The script that extends this object, or null. */
  getScript(): Resource | null {
    return this.script;
  }

  /** Attaches a script, or with null removes it. The object keeps its identity. */
  setScript(script: ScriptLike | null): void {
    this.script = script;
  }

  /** The name of the built-in class. A script does not change it. */
  getClass(): string {
    return this[STATE].className ?? this[ENGINE_CLASS].name;
  }

  /** Whether the built-in class is `name` or extends it. */
  isClass(name: string): boolean {
    return inherits(this.getClass(), name) || inherits(this[ENGINE_CLASS].name, name);
  }

  /** A number that no other object has. */
  getInstanceId(): int {
    return (this[STATE].id ??= ++lastId);
  }

  /** A property's value, by either spelling. Null if there is no such property. */
  get(name: string): unknown {
    const declared = declarationOf(this, name);
    if (declared) return membersOf(this)[declared.member];
    const scripted = name.startsWith(METADATA) ? undefined : scriptedValue(this, name);
    if (scripted !== undefined) return scripted;
    const { extras } = this[STATE];
    if (extras?.has(name) || name.includes("/")) return extras?.get(name) ?? null;
    const member = findMember(this, name);
    return (
      (member
        ? membersOf(this)[member]
        : (extras?.get(snakeCase(name)) ??
          (snakeCase(name) === name ? null : scriptedValue(this, snakeCase(name))))) ?? null
    );
  }

  /** Sets a property, by either spelling. One that the class lacks is kept and saved, and has no effect. */
  set(name: string, value: unknown): void {
    if (/^\w+:\w+$/.test(name))
      throw new Error(`"${name}" is part of a value. Set "${name.split(":")[0]}" as a whole.`);
    const isExtra =
      this[STATE].extras?.has(name) ||
      name.includes("/") ||
      scriptedProperties(this).some((it) => it.name === name);
    const member = declarationOf(this, name)?.member ?? (isExtra ? undefined : findMember(this, name));
    if (member && typeof membersOf(this)[member] !== "function") membersOf(this)[member] = value;
    else
      writeExtra(this, isExtra ? name : snakeCase(name), name.includes("/") ? (value ?? undefined) : value);
  }

  /** Sets a property once the running code has finished. */
  setDeferred(name: string, value: unknown): void {
    defer(() => this.set(name, value), codeOwnerOf(this));
  }

  /** Describes each property, in the order of a file. */
  getPropertyList(): PropertyInfo[] {
    return listProperties(this);
  }

  /** Tells the inspector that properties came or went. */
  notifyPropertyListChanged(): void {
    announce({ kind: "propertyList", object: this });
    connections.emit(this, "property_list_changed");
  }

  /** Stores a value with the object, saved as `metadata/<name>` even if a base scene has the same. Null removes it. */
  setMeta(name: string, value: unknown): void {
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) {
      throw new Error(
        `"${name}" cannot name metadata. Use letters, digits and underscores, and no digit first.`,
      );
    }
    writeExtra(this, METADATA + name, value ?? undefined);
    if (isEditing() && this.hasMeta(name)) (this[STATE].claimed ??= new Set()).add(METADATA + name);
  }

  /** A metadata value, or `fallback` if there is none. */
  getMeta(name: string, fallback: unknown = null): unknown {
    return this[STATE].extras?.get(METADATA + name) ?? fallback;
  }

  /** Whether there is metadata of this name. */
  hasMeta(name: string): boolean {
    return this[STATE].extras?.has(METADATA + name) ?? false;
  }

  /** Removes a metadata value. */
  removeMeta(name: string): void {
    writeExtra(this, METADATA + name, undefined);
  }

  /** The names of all metadata. */
  getMetaList(): string[] {
    const names = [...(this[STATE].extras?.keys() ?? [])];
    return names.filter((name) => name.startsWith(METADATA)).map((name) => name.slice(METADATA.length));
  }

  /** Whether there is a method of this name, in either spelling. */
  hasMethod(name: string): boolean {
    return !!findMethod(this, name);
  }

  /** Calls a method by name, in either spelling. */
  call(name: string, ...args: unknown[]): unknown {
    const method = findMethod(this, name);
    if (!method) throw new Error(`${this} has no method "${name}".`);
    return method.apply(this, args);
  }

  /** As `call`, with the arguments in an array. */
  callv(name: string, args: unknown[]): unknown {
    return this.call(name, ...args);
  }

  /** Calls a method once the running code has finished, unless the object is freed by then. */
  callDeferred(method: string | Callable, ...args: unknown[]): void {
    defer(
      () => {
        if (this[STATE].freed) return;
        return typeof method === "string" ? this.call(method, ...args) : (method as Method).apply(this, args);
      },
      acquiringOwner() ?? codeOwnerOf(this),
    );
  }

  /** Whether the class, the script or `addUserSignal` declares this signal. */
  hasSignal(name: string): boolean {
    const member = findMember(this, name);
    return (
      (!!member && membersOf(this)[member] instanceof Signal) ||
      !!this[STATE].userSignals?.has(snakeCase(name))
    );
  }

  /** Describes each signal, the script's first. */
  getSignalList(): SignalInfo[] {
    return listSignals(this);
  }

  /** What a signal is connected to, in the order of connecting. Each `callable` can be passed to `disconnect`. */
  getSignalConnectionList(signal: string): { signal: Signal<unknown[]>; callable: Callable; flags: int }[] {
    return connections.connectionsOf(this, signal).map((connection) => ({
      signal: new Signal(this, snakeCase(signal)),
      callable: connections.callableOf(connection),
      flags: connection.flags,
    }));
  }

  /** Declares a signal on this one object. */
  addUserSignal(name: string): void {
    (this[STATE].userSignals ??= new Set()).add(snakeCase(name));
  }

  /** Connects a signal to a function, or to a method named on its object. `flags` are `CONNECT_*`. */
  connect(signal: string, callback: Callable, flags?: int): void;
  connect(signal: string, target: GodotObject, method: string, flags?: int): void;
  connect(signal: string, to: Callable | GodotObject, third?: int | string, flags = 0): void {
    if (!this[STATE].className) requireSignal(this, signal);
    connections.connect(this, signal, receiverOf(to, third), typeof third === "number" ? third : flags);
  }

  /** Ends a connection. If there is none, nothing happens. */
  disconnect(signal: string, to: Callable | GodotObject, method?: string): void {
    const connection = connections.findConnection(this, signal, receiverOf(to, method));
    if (connection) connections.removeConnection(connection);
  }

  /** Whether a signal is connected to a function or method. */
  isConnected(signal: string, to: Callable | GodotObject, method?: string): boolean {
    return !!connections.findConnection(this, signal, receiverOf(to, method));
  }

  /** Emits a signal by name, in either spelling. */
  emitSignal(signal: string, ...args: unknown[]): void {
    if (!this[STATE].className) requireSignal(this, signal);
    connections.emit(this, snakeCase(signal), ...args);
  }

  /** While true, this object's signals reach no one. */
  setBlockSignals(blocked: boolean): void {
    this[STATE].signalsBlocked = blocked;
  }

  /** Whether signals are blocked. */
  isBlockingSignals(): boolean {
    return this[STATE].signalsBlocked ?? false;
  }

  /** Sends a `NOTIFICATION_*` to the class, then to the script. */
  notification(what: int): void {
    this[NOTIFIED](what);
    notifyScript(this, what);
  }

  /** Ends the object's life: it gets no more calls from signals. Freeing it again is harmless. */
  free(): void {
    if (this[STATE].freed) return;
    makeChange({ kind: "freed", object: this }, () => {
      this.notification(GodotObject.NOTIFICATION_PREDELETE);
      this[STATE].freed = true;
    });
  }

  /** The class and id, as `print` shows them. */
  toString(): string {
    return `<${this.getClass()}#${this.getInstanceId()}>`;
  }

  [NOTIFIED](_what: int): void {}

  [PROPERTY_CHANGED](_name: string): void {}

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return [];
  }

  [WRITE_VIEW](_name: string, _value: unknown): boolean {
    return false;
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    return info;
  }
}

/** An object that needs no `free`: it goes when nothing refers to it. */
@engineClass()
export class RefCounted extends GodotObject {}

/** Whether a value is an object that has not been freed. */
export function isInstanceValid(value: unknown): value is GodotObject {
  return value instanceof GodotObject && !value[STATE].freed;
}

function requireSignal(object: GodotObject, signal: string): void {
  if (!object.hasSignal(signal)) throw new Error(`${object} has no signal "${signal}".`);
}

function receiverOf(to: Callable | GodotObject, method: unknown): connections.Connection["receiver"] {
  return to instanceof GodotObject ? { target: to, method: String(method) } : to;
}
