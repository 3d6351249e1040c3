import { addConnection, type Connection, removeConnection } from "../../core/connections";
import type { GodotObject } from "../../core/godot-object";
import type { Dispose } from "../../core/listeners";
import { Resource } from "../../core/resource";

const followed = new WeakMap<GodotObject, Map<string, Dispose>>();
// Held weakly, since a connection leads to its resource, and that may lead back to the follower.
const orphans = new FinalizationRegistry<WeakRef<Connection>>((reference) => {
  const connection = reference.deref();
  if (connection) removeConnection(connection);
});

/** Calls `refresh` whenever a resource changes, without keeping the follower alive. It must not close over it. */
export function followWeakly<Follower extends object>(
  follower: Follower,
  resource: Resource,
  refresh: (follower: Follower) => void,
): Dispose {
  const reference = new WeakRef(follower);
  const receiver = (): void => {
    const alive = reference.deref();
    if (alive) refresh(alive);
  };
  const connection = { source: resource, signal: "changed", receiver, flags: 0 };
  addConnection(connection);
  orphans.register(follower, new WeakRef(connection), connection);
  return () => {
    orphans.unregister(connection);
    removeConnection(connection);
  };
}

/** Follows the resource that a property holds now, in place of the one that it held before. */
export function followProperty<Holder extends GodotObject>(
  holder: Holder,
  name: string,
  refresh: (holder: Holder) => void,
): void {
  followed.get(holder)?.get(name)?.();
  followed.get(holder)?.delete(name);
  const value = holder.get(name);
  if (!(value instanceof Resource)) return;
  if (!followed.has(holder)) followed.set(holder, new Map());
  followed.get(holder)!.set(name, followWeakly(holder, value, refresh));
}

const passing = new Set<Resource>();

/** Has a resource emit `changed` whenever the one in a property of it does. */
export function passOnChanges(holder: Resource, name: string): void {
  followProperty(holder, name, passOn);
}

function passOn(resource: Resource): void {
  // Resources may hold each other.
  if (passing.has(resource)) return;
  passing.add(resource);
  try {
    resource.emitChanged();
  } finally {
    passing.delete(resource);
  }
}
