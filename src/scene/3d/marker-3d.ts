import { engineClass, property } from "../../core/declare";
import type { float } from "../../variant/variant-type";
import { Node3D } from "./node-3d";

/** Marks a place. The editor shows it as a cross, and a game does not show it. */
@engineClass()
export class Marker3D extends Node3D {
  /** The length of each arm of the cross. */
  @property({ range: "0,10,0.01,or_greater,suffix:m" })
  accessor gizmoExtents: float = 0.25;
}
