import type { Node } from "../../core/node";
import type { Resource } from "../../core/resource";

/** Whether a change to a node's resource would be saved. It would not if the resource is inside another scene. */
export function isEditedIn(resource: Resource, node: Node): boolean {
  const [file, id] = resource.resourcePath.split("::");
  return !id || file.endsWith(".tres") || file === node.getTree().editedSceneRoot?.sceneFilePath;
}
