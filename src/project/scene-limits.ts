import type { Reference } from "../format/literal";
import { FileError } from "../format/problem";
import { MAX_NODES, TOO_MANY_NODES } from "../format/resource-text";
import { type PackedScene, RECIPE } from "./packed-scene";
import type { ResourceFile } from "./resource-file";

const MAX_INSTANCE_DEPTH = 100;

/** The text file that each scene's recipe builds. */
export const recipeFiles = new WeakMap<object, ResourceFile>();

/**
 * Throws a `FileError` if a scene's instances bring too many nodes, or nest too deep. It builds nothing:
 * ten small files that each instance the next ten times would otherwise fill the memory.
 */
export function checkInstances(top: ResourceFile): void {
  const above = [top.path];
  let count = top.text.nodeCount;
  const faultOf = (file: ResourceFile, instance: Reference): string | undefined => {
    const recipe = (file.resolve(instance) as Partial<PackedScene>)[RECIPE];
    const inner = recipe && recipeFiles.get(recipe);
    // Building refuses a scene that contains itself, and opens the rest so that it can be mended.
    if (!inner || above.includes(inner.path)) return undefined;
    if ((count += inner.text.nodeCount - 1) > MAX_NODES) return TOO_MANY_NODES;
    if (above.push(inner.path) > MAX_INSTANCE_DEPTH)
      return `Scenes are instanced in each other more than ${MAX_INSTANCE_DEPTH} deep.`;
    for (const next of inner.text.instances) {
      const fault = faultOf(inner, next);
      if (fault) return fault;
    }
    return void above.pop();
  };
  for (const instance of top.text.instances) {
    const fault = faultOf(top, instance);
    if (fault) throw FileError.at(top.text, instance.offset, fault);
  }
}
