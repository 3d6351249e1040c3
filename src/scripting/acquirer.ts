import { derive } from "../core/changes";
import { markAsMethod } from "../core/connections";
import { Engine } from "../core/engine";
import { GodotObject } from "../core/godot-object";
import type { Dispose } from "../core/listeners";
import { Node } from "../core/node";
import { acquireAs, guarded, type Owner } from "../core/owner";
import { Signal } from "../core/signal";
import { membersOf, type Method } from "../core/user-code";
import { ELEMENT_CALLS, NODE_CALLS, OWNED_CALLS } from "./routed-calls";

type Listener = EventListenerOrEventListenerObject;

/** The listener that stands in for each of a script's own, so that its faults are named. */
const standIns = new WeakMap<Listener, EventListener>();
const scheduled = new WeakMap<object, Record<"timers" | "frames", Map<unknown, Dispose>>>();

/** Makes a script's acquiring calls on `target`, and has the module's owner undo them. Others pass straight through. */
export class Acquirer {
  readonly #owner: Owner;
  readonly #target: object;

  constructor(owner: Owner, target: object) {
    this.#owner = owner;
    this.#target = target;
  }

  static {
    const route = (
      names: string[],
      through: (acquirer: Acquirer, name: string, args: unknown[]) => unknown,
    ): void => {
      for (const name of names) {
        membersOf(Acquirer.prototype)[name] = function (this: Acquirer, ...args: unknown[]) {
          return through(this, name, args);
        };
      }
    };
    // `next` is routed only where it is awaited, as a signal's is.
    route([...OWNED_CALLS, "next"], (acquirer, name, args) => acquirer.#asOwner(name, args));
    route(NODE_CALLS, (acquirer, name, args) => acquirer.#addToEditor(name, args));
    route(ELEMENT_CALLS, (acquirer, name, args) => acquirer.#addToPage(name, args));
  }

  addEventListener(type: string, listener: Listener, options?: boolean | AddEventListenerOptions): unknown {
    if (!(this.#target instanceof EventTarget) || !listener)
      return this.#call("addEventListener", [type, listener, options]);
    const standIn = standIns.get(listener) ?? guardedListener(this.#owner, listener);
    standIns.set(listener, standIn);
    this.#target.addEventListener(type, standIn, options);
    const what = { kind: "listener", target: this.#target, type, listener: standIn } as const;
    return this.#owner.holdWeakly(this.#target, remover(type, new WeakRef(standIn), options), what);
  }

  removeEventListener(type: string, listener: Listener, options?: unknown): unknown {
    this.#call("removeEventListener", [type, listener, options]);
    return (
      this.#target instanceof EventTarget &&
      standIns.has(listener) &&
      this.#call("removeEventListener", [type, standIns.get(listener), options])
    );
  }

  setTimeout(...args: unknown[]): unknown {
    return this.#schedule("setTimeout", "clearTimeout", args);
  }

  setInterval(...args: unknown[]): unknown {
    return this.#schedule("setInterval", "clearInterval", args);
  }

  requestAnimationFrame(...args: unknown[]): unknown {
    return this.#schedule("requestAnimationFrame", "cancelAnimationFrame", args);
  }

  clearTimeout(...args: unknown[]): unknown {
    return this.#cancel("clearTimeout", args);
  }

  clearInterval(...args: unknown[]): unknown {
    return this.#cancel("clearInterval", args);
  }

  cancelAnimationFrame(...args: unknown[]): unknown {
    return this.#cancel("cancelAnimationFrame", args);
  }

  #call(name: string, args: unknown[]): unknown {
    const method = membersOf(this.#target)[name];
    if (typeof method !== "function") throw new TypeError(`${String(this.#target)} has no method "${name}".`);
    return method.apply(this.#target, args);
  }

  /** A node that is put among the editor's own, such as a main screen or a dialog, goes with the code that put it there. */
  #addToEditor(name: string, args: unknown[]): unknown {
    const [node] = args;
    const isNew = node instanceof Node && !node.isInsideTree();
    const result = this.#call(name, args);
    if (isNew && isAmongEditors(node))
      this.#owner.holdWeakly(node, freeIfAmongEditors, { kind: "node", node });
    return result;
  }

  #addToPage(name: string, args: unknown[]): unknown {
    const result = this.#call(name, args);
    if (!/^(HEAD|BODY)$/.test(String((this.#target as Partial<Element>).nodeName))) return result;
    for (const added of args)
      if (typeof added === "object") this.#owner.holdWeakly(added as Element, removeElement);
    return result;
  }

  #asOwner(name: string, args: unknown[]): unknown {
    const isOurs = this.#target instanceof GodotObject || this.#target instanceof Signal;
    return isOurs ? acquireAs(this.#owner, () => this.#call(name, args)) : this.#call(name, args);
  }

  #schedule(start: string, cancel: string, [callback, ...rest]: unknown[]): unknown {
    if (typeof callback !== "function" || !(cancel in this.#target))
      return this.#call(start, [callback, ...rest]);
    const run = (...args: unknown[]): void => {
      if (start !== "setInterval") release();
      guarded(this.#owner, () => callback(...args));
    };
    const id = this.#call(start, [run, ...rest]);
    const pending = pendingCalls(this.#target, cancel);
    const nameIfLeft = (): string | undefined => (pending.has(id) ? `A timer from ${start}` : undefined);
    const forget = this.#owner.hold(() => void this.#cancel(cancel, [id]), { kind: "named", nameIfLeft });
    const release = (): void => {
      pending.delete(id);
      forget();
    };
    if (!this.#owner.isDisposed) pending.set(id, release);
    return id;
  }

  #cancel(cancel: string, args: unknown[]): unknown {
    pendingCalls(this.#target, cancel).get(args[0])?.();
    return this.#call(cancel, args);
  }
}

/** What makes an owner forget each scheduled call, by its id. Timeouts and intervals share their ids. */
function pendingCalls(target: object, cancel: string): Map<unknown, Dispose> {
  if (!scheduled.has(target)) scheduled.set(target, { timers: new Map(), frames: new Map() });
  return scheduled.get(target)![cancel === "cancelAnimationFrame" ? "frames" : "timers"];
}

/** Whether a node is in the editor's own tree, and in no edited scene. */
export function isAmongEditors(node: Node): boolean {
  if (!Engine.isEditorHint() || !node.isInsideTree()) return false;
  const edited = node.getTree().editedSceneRoot;
  return edited !== node && !edited?.isAncestorOf(node);
}

function freeIfAmongEditors(node: Node): void {
  if (isAmongEditors(node)) derive(() => node.free());
}

function removeElement(element: Partial<Element>): void {
  element.remove?.();
}

function guardedListener(owner: Owner, listener: Listener): EventListener {
  return function (this: unknown, event) {
    guarded(owner, () =>
      typeof listener === "function" ? listener.call(this, event) : listener.handleEvent(event),
    );
  };
}

function remover(
  type: string,
  listener: WeakRef<EventListener>,
  options?: boolean | AddEventListenerOptions,
) {
  return (target: EventTarget): void => target.removeEventListener(type, listener.deref() ?? null, options);
}

const boundMethods = new WeakMap<object, Map<string, Method>>();
const boundPrivates = new WeakMap<object, WeakMap<Method, Method>>();

/** `object[name]`, bound to the object if it is a method. It is the same function each time, so it can be disconnected. */
export function bound(object: object, name: string): unknown {
  const value = membersOf(object)[name];
  if (typeof value !== "function" || typeof object !== "object" || Object.hasOwn(object, name)) return value;
  const known = boundMethods.get(object) ?? new Map<string, Method>();
  if (!known.has(name)) {
    const method = callerOf(object, name);
    if (object instanceof GodotObject) markAsMethod(method, object, name);
    boundMethods.set(object, known.set(name, method));
  }
  return known.get(name);
}

/** Looks the method up at each call, so that it holds none of the script's code. */
function callerOf(object: object, name: string): Method {
  return (...args) => (membersOf(object)[name] as Method)(...args);
}

/** As `bound`, for a #private method. */
export function boundPrivate(object: object, value: unknown): unknown {
  if (typeof value !== "function") return value;
  const known = boundPrivates.get(object) ?? new WeakMap<Method, Method>();
  if (!known.has(value as Method))
    boundPrivates.set(object, known.set(value as Method, value.bind(object) as Method));
  return known.get(value as Method);
}
