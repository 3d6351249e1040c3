import type { Connection } from "./connections";
import type { GodotObject } from "./godot-object";
import { type Dispose, Listeners } from "./listeners";
import type { Node } from "./node";

/**
 * Something that happened to `object`. A property's `name` is in the file spelling, and includes
 * `name`, `owner`, `script` and `metadata/…`; a value of undefined means that the key is absent.
 */
export type Change =
  | { kind: "property"; object: GodotObject; name: string; before: unknown; after: unknown }
  | { kind: "childAdded"; object: Node; child: Node }
  | { kind: "childRemoved"; object: Node; child: Node; index: number; owners: [node: Node, owner: Node][] }
  | { kind: "childMoved"; object: Node; child: Node; from: number; to: number }
  | { kind: "group"; object: Node; group: string; before?: boolean; after?: boolean }
  | { kind: "connection"; object: GodotObject; connection: Connection; connected: boolean }
  | { kind: "freed"; object: GodotObject }
  // The rest only inform views, and are always derived.
  | { kind: "entered" | "exited"; object: Node }
  | { kind: "propertyList" | "content" | "warnings"; object: GodotObject };

/** `derived` is true for a change that follows from another, such as what a setter or `_ready` does. */
export type ChangeListener = (change: Change, derived: boolean) => void;

const listeners = new Listeners<Parameters<ChangeListener>>();
let depth = 0;
let muted = false;

/** Hears every change to every object, just after it is made. */
export function onChange(listener: ChangeListener): Dispose {
  return listeners.add(listener);
}

/** Makes a change and announces it. What `apply` and the listeners change in turn is derived. */
export function makeChange(change: Change, apply: () => void): void {
  const derived = depth > 0;
  depth++;
  try {
    apply();
  } finally {
    try {
      if (!muted) listeners.notify(change, derived);
    } finally {
      depth--;
    }
  }
}

/** Whether a change that is made now is an edit of its own, as opposed to loading or following from another. */
export function isEditing(): boolean {
  return depth === 0 && !muted;
}

/** Announces something that is not an edit of its own. */
export function announce(change: Change): void {
  if (!muted) derive(() => listeners.notify(change, true));
}

/** Runs an action whose changes are announced as derived, so that history leaves them out. */
export function derive<Result>(action: () => Result): Result {
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}

/** Runs an action with nothing announced. Only for objects that nobody has seen yet. */
export function quietly<Result>(action: () => Result): Result {
  const wasMuted = muted;
  muted = true;
  try {
    return action();
  } finally {
    muted = wasMuted;
  }
}
