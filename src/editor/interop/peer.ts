import type { Node } from "../../core/node";

/** A plugin that has registered with `Interop`. */
export interface Peer {
  readonly id: string;
  readonly plugin: Node;
  /** The names of the work that it has started and not ended. */
  readonly work: string[];
  hasGrabbed: boolean;
}
