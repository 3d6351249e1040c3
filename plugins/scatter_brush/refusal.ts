import { type Node, Node3D, type PackedScene, ResourceLoader } from "pozzo";
import { findContainer } from "./container";

/** Why a scene cannot be painted into the edited one, or undefined if it can. */
export function whyNotPaint(scene: PackedScene | null, root: Node | null): string | undefined {
  if (!root) return "Open a scene to paint in.";
  if (!scene) return "Select a scene to paint in the FileSystem dock, or drop one on the field above.";
  const path = scene.resourcePath;
  const file = path.split("/").at(-1);
  if (!ResourceLoader.exists(path) || !scene.canInstantiate())
    return `${file} cannot be loaded. Pick another scene.`;
  if (filesIn(path).has(root.sceneFilePath))
    return `${file} cannot be painted here, since this scene would contain itself. Pick another scene.`;
  const sample = scene.instantiate();
  const is3D = sample instanceof Node3D;
  sample.free();
  if (!is3D) return `The root of ${file} is not a Node3D. Pick a 3D scene.`;
  const parent = findContainer(root) ?? root;
  if (parent instanceof Node3D && !(parent.isVisibleInTree() && parent.globalBasis.determinant()))
    return `"${parent.name}" is hidden or has a scale of zero, so nothing painted would show.`;
  return undefined;
}

/** A scene's file, and those that it uses at any depth. */
function filesIn(path: string): Set<string> {
  const files = new Set([path]);
  for (const file of files)
    if (file.endsWith(".tscn")) for (const used of ResourceLoader.getDependencies(file)) files.add(used);
  return files;
}
