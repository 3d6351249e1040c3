import type { GodotObject } from "../../core/godot-object";
import { STATE } from "../../core/object-state";
import { Resource } from "../../core/resource";
import { extensionOf, fileNameOf } from "../../project/paths";
import type { Editor } from "../editor";

/** The file that a resource is, or is saved in. */
export function homeOf(resource: Resource): string {
  return resource.resourcePath.split("::")[0];
}

/** Whether a resource is saved with the current scene. */
export function isOfCurrentScene({ scenes }: Editor, resource: Resource): boolean {
  const file = scenes.current?.file;
  // After Save As, the scene's resources still have the old file in their paths.
  return (
    !resource.resourcePath ||
    (resource.isBuiltIn() && !!file && (homeOf(resource) === file.path || file.loadedResources.has(resource)))
  );
}

/** Why no save would keep a change to an object, or undefined if one would. */
export function whyReadOnly(editor: Editor, object: GodotObject): string | undefined {
  if (!(object instanceof Resource)) return undefined;
  if (object[STATE].missing) return object[STATE].missing;
  const home = homeOf(object);
  if (isOfCurrentScene(editor, object) || extensionOf(home) === "tres") return undefined;
  return object.isBuiltIn()
    ? `This is part of ${fileNameOf(home)}, so it is read-only here.`
    : `This comes from ${fileNameOf(home)}, so it is read-only here.`;
}
