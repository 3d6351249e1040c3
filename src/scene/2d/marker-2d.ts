import { engineClass, property } from "../../core/declare";
import type { float } from "../../variant";
import { Node2D } from "./node-2d";

/** A place in 2D, such as where the player starts. The editor shows it as a cross, and the game not at all. */
@engineClass()
export class Marker2D extends Node2D {
  /** How far the arms of the cross reach. */
  @property({ range: "0,1000,0.1,or_greater,suffix:px" })
  accessor gizmoExtents: float = 10;
}
