import type { Connection } from "./connections";
import type { Node } from "./node";

/** Something that an owner holds, and that its code could have given back by itself. */
export type Held =
  | { readonly kind: "named"; nameIfLeft(): string | undefined }
  | { readonly kind: "connection"; readonly connection: Connection }
  | { readonly kind: "node"; readonly node: Node }
  | {
      readonly kind: "listener";
      readonly target: EventTarget;
      readonly type: string;
      readonly listener: object;
    };

/**
 * Lets the leak check see what is acquired. What `current` returns is called just before the owner gives the thing
 * back. With no watcher the description is dropped, so it keeps nothing alive.
 */
export const heldWatcher: { current?: (held: Held) => () => void } = {};
