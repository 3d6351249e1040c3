import { derive } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import { childrenOf } from "../../core/node-state";
import { PROPERTY_CHANGED } from "../../core/object-state";
import type { Curve2D } from "../resources/curve-2d";
import { followProperty } from "../theme/following";
import { Node2D } from "./node-2d";

/** On a child of a `Path2D`: called when the curve changes. */
export const FOLLOW_PATH = Symbol("followPath");

/** Places a curve in the scene. Its `PathFollow2D` children move along it. */
@engineClass()
export class Path2D extends Node2D {
  /** The line of the path, in the node's own space. */
  @property()
  accessor curve: Curve2D | null = null;

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name !== "curve") return;
    followProperty(this, name, moveFollowers);
    moveFollowers(this);
  }
}

function moveFollowers(path: Path2D): void {
  derive(() => {
    for (const child of childrenOf(path)) (child as { [FOLLOW_PATH]?(): void })[FOLLOW_PATH]?.();
  });
}
