import { messageOf } from "../format/problem";
import { type Held, heldWatcher } from "./held";
import { type Dispose, Listeners } from "./listeners";
import { pushError } from "./log";

/** Hears every error that user code lets out. With no listener, the message goes to the log. */
export const faults = new Listeners<[error: unknown, owner: Owner | undefined, explain?: Explain]>();

/** Adds to a fault's message what only the caller knows, such as the node that it was for. */
export type Explain = (message: string) => string;

/** Hears each promise that user code returns from a callback. */
export const promised = new Listeners<[promise: Promise<unknown>, owner: Owner | undefined]>();

const collected = new FinalizationRegistry<Dispose>((release) => release());
const lastLooks = new WeakMap<Dispose, () => void>();
let acquiring: Owner | undefined;
const running: (Owner | undefined)[] = [];

/** Holds all that a plugin or a script module acquired, so that it can all be given back. */
export class Owner {
  #held: Set<Dispose> | null = new Set();

  /** `path` is the file that the code came from, if it came from one. */
  constructor(
    readonly name: string,
    readonly path = "",
  ) {}

  get isDisposed(): boolean {
    return this.#held === null;
  }

  /**
   * Runs `dispose` when the owner goes, or at once if it has. The result forgets it without running it.
   * `what` describes the thing to the leak check.
   */
  hold(dispose: Dispose, what?: Held): Dispose {
    if (what && heldWatcher.current) lastLooks.set(dispose, heldWatcher.current(what));
    if (this.#held) this.#held.add(dispose);
    else guarded(this, dispose);
    return () => void this.#held?.delete(dispose);
  }

  /** As `hold`, but the result disposes early. Either way `dispose` runs once. */
  adopt(dispose: Dispose, what?: Held): Dispose {
    let pending: Dispose | undefined = dispose;
    const once = (): void => {
      const run = pending;
      pending = undefined;
      this.#held?.delete(once);
      run?.();
    };
    this.hold(once, what);
    return once;
  }

  /** As `hold`, without keeping `thing` alive. `dispose` must not close over it. */
  holdWeakly<Thing extends object>(thing: Thing, dispose: (thing: Thing) => void, what?: Held): void {
    const release = this.hold(ifAlive(new WeakRef(thing), dispose), what);
    if (!this.isDisposed) collected.register(thing, release, this);
  }

  /** Gives everything back, last first, carrying on past errors. */
  dispose(): void {
    const held = [...(this.#held ?? [])];
    this.#held = null;
    // A thing such as `window` is never collected, and its entry would keep the owner for ever.
    collected.unregister(this);
    for (const dispose of held.reverse()) {
      lastLooks.get(dispose)?.();
      guarded(this, dispose);
    }
  }
}

function ifAlive<Thing extends object>(reference: WeakRef<Thing>, action: (thing: Thing) => void): Dispose {
  return () => {
    const thing = reference.deref();
    if (thing) action(thing);
  };
}

/** Reports an error that user code let out. */
export function reportFault(error: unknown, owner?: Owner, explain?: Explain): void {
  const unheard = faults.isEmpty;
  faults.notify(error, owner, explain);
  if (unheard) pushError(explain?.(messageOf(error)) ?? messageOf(error));
}

/** The boundary around user code: a throw, or a rejection of the promise it returns, is reported and stops here. */
export function guarded<Result>(
  owner: Owner | undefined,
  action: () => Result,
  explain?: Explain,
): Result | undefined {
  const depth = running.push(owner) - 1;
  try {
    const result = action();
    if (result instanceof Promise) {
      promised.notify(result, owner);
      result.catch((error: unknown) => reportFault(error, owner, explain));
    }
    return result;
  } catch (error) {
    reportFault(error, owner, explain);
    return undefined;
  } finally {
    running.length = depth;
  }
}

/** The owners of the `guarded` calls that are under way, outermost first. */
export function runningOwners(): readonly (Owner | undefined)[] {
  return running;
}

/** Makes one acquiring call on an owner's behalf. The compiler wraps scripts' `connect` calls in this. */
export function acquireAs<Result>(owner: Owner, acquire: () => Result): Result {
  acquiring = owner;
  try {
    return acquire();
  } finally {
    acquiring = undefined;
  }
}

/** The owner on whose behalf the present `connect` call is made. */
export function acquiringOwner(): Owner | undefined {
  return acquiring;
}
