import type { Node } from "./node";
import { NODE } from "./node-state";

/** Classes by name. Core cannot import those of later layers, so they add themselves to this type. */
export interface LaterClasses {
  Node: Node;
}

/** The class of a name, or `Node` where its layer is not part of the program. */
export type LaterClass<Name extends string> = Name extends keyof LaterClasses ? LaterClasses[Name] : Node;

/** `InputEvent`, where its layer is part of the program. */
export type LaterInputEvent = LaterClasses extends { InputEvent: infer Event } ? Event : unknown;

/** The node itself if it is of a class, or else the nearest such above it. Null outside a tree. */
export function nearestOfClass<Name extends string>(node: Node, name: Name): LaterClass<Name> | null {
  let at = node[NODE].tree ? node : null;
  while (at && !at.isClass(name)) at = at[NODE].parent;
  return at as LaterClass<Name> | null;
}
