import { connect, CONNECT_ONE_SHOT, emit, findConnection, removeConnection } from "./connections";
import type { GodotObject } from "./godot-object";
import { snakeCase } from "./names";

/** A handle to one signal of one object. The connections live on the object. */
export class Signal<Args extends unknown[] = []> {
  readonly #source: GodotObject;
  readonly #name: string;

  /** `name` is in the file spelling. Scripts declare theirs with `signal()`. */
  constructor(source: GodotObject, name: string) {
    this.#source = source;
    this.#name = name;
  }

  /** Calls `callback` at each emission. `flags` are `GodotObject.CONNECT_*`. */
  connect(callback: (...args: Args) => unknown, flags = 0): void {
    connect(this.#source, this.#name, callback as () => unknown, flags);
  }

  /** Ends a connection. If there is none, nothing happens. */
  disconnect(callback: (...args: Args) => unknown): void {
    const connection = findConnection(this.#source, this.#name, callback as () => unknown);
    if (connection) removeConnection(connection);
  }

  /** Whether `callback` is connected. */
  isConnected(callback: (...args: Args) => unknown): boolean {
    return !!findConnection(this.#source, this.#name, callback as () => unknown);
  }

  /** Calls everything that is connected, in the order of connecting. */
  emit(...args: Args): void {
    emit(this.#source, this.#name, ...args);
  }

  /** Waits for the next emission, and gives its first argument. */
  next(): Promise<Args[0]> {
    return new Promise((resolve) => this.connect((...args) => resolve(args[0]), CONNECT_ONE_SHOT));
  }

  /** The signal's name, in the file spelling. */
  getName(): string {
    return this.#name;
  }

  /** The object that emits it. */
  getObject(): GodotObject {
    return this.#source;
  }
}

/** Declares a signal: `readonly hit = signal<[damage: int]>()`. The compiler supplies the arguments. */
export function signal<Args extends unknown[] = []>(source?: GodotObject, name?: string): Signal<Args> {
  if (!source || !name) throw new Error("signal() must be the value of a field: readonly hit = signal().");
  return new Signal(source, snakeCase(name));
}
