import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { Node } from "../../core/node";
import type { Environment } from "../resources/environment";

/** Gives a 3D scene its background, ambient light, fog and tonemap. The first one in the tree counts. */
@engineClass()
export class WorldEnvironment extends Node {
  /** The settings to use. */
  @property()
  accessor environment: Environment | null = null;

  [WARNINGS](): (string | false)[] {
    return [!this.environment && "It has no effect until its Environment property is set."];
  }
}
