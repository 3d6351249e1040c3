import { engineClass } from "../core/declare";
import type { Node } from "../core/node";
import { STATE } from "../core/object-state";
import { COPY_CONTENT, Resource } from "../core/resource";
import { currentProject } from "./current-project";

/** On a `PackedScene`: the function that builds its nodes. */
export const RECIPE = Symbol("recipe");

/** A scene or a model, ready to be instantiated any number of times. */
@engineClass({ abstract: true })
export class PackedScene extends Resource {
  [RECIPE]: ((scene: PackedScene) => Node) | undefined;

  /** Builds the scene's nodes, and gives the root. */
  instantiate<Root extends Node = Node>(): Root {
    const recipe = this[RECIPE];
    if (!recipe) throw new Error(this[STATE].missing ?? "This PackedScene is empty. Call pack first.");
    return recipe(this) as Root;
  }

  /** @deprecated Godot 3's name for `instantiate`. */
  instance<Root extends Node = Node>(): Root {
    return this.instantiate<Root>();
  }

  /** Whether there is a scene to build. */
  canInstantiate(): boolean {
    return !!this[RECIPE];
  }

  /** Takes a snapshot of a node and the descendants that it owns. */
  pack(root: Node): void {
    this[RECIPE] = currentProject().resources.recipeOf(root);
  }

  [COPY_CONTENT](source: PackedScene): void {
    this[RECIPE] = source[RECIPE];
  }
}
