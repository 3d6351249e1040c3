import type { Node } from "../core/node";
import { NODE, subtreeOf } from "../core/node-state";
import { buildInstance } from "./build-scene";
import { newSceneFile, newUid } from "./new-files";
import { type PackedScene, RECIPE } from "./packed-scene";
import { followMove } from "./references";
import { ResourceFile } from "./resource-file";
import type { ResourceLoader } from "./resource-loader";
import { recipeFiles } from "./scene-limits";
import { instancedScene } from "./scene-membership";
import { writeScene } from "./write-scene";

type Recipe = (scene: PackedScene) => Node;

/** Builds the scene that a text file describes. */
export function recipeOfFile(file: ResourceFile): Recipe {
  const recipe: Recipe = (scene) => buildInstance(file, scene);
  recipeFiles.set(recipe, file);
  return recipe;
}

/** A snapshot of a branch. As in Godot, an instantiated scene is taken whole, and not as heir to its file. */
export function recipeOfBranch(loader: ResourceLoader, root: Node): Recipe {
  const path = `packed://${root.getInstanceId()}`;
  const scene = instancedScene(root) as PackedScene | undefined;
  const isInstance = scene?.resourcePath === root.sceneFilePath && recipeFiles.has(scene[RECIPE]!);
  const states = isInstance ? subtreeOf(root).map((node) => node[NODE]) : [];
  const origins = states.map(({ origin }) => origin);
  for (const state of states) if (state.origin?.root === root) state.origin = state.origin.inner;
  try {
    return recipeOfFile(
      new ResourceFile({ path, text: writeScene(newSceneFile(loader, path), root) }, loader),
    );
  } finally {
    states.forEach((state, at) => (state.origin = origins[at]));
  }
}

/** The text of a scene, for a file at `path`. A model becomes a scene that inherits it. */
export function sceneText(loader: ResourceLoader, scene: PackedScene, path: string): string {
  const file = recipeFiles.get(scene[RECIPE]!);
  if (!file) return writeScene(newSceneFile(loader, path), scene.instantiate());
  if (file.path === path) return file.text.text;
  const text = followMove(loader.files, file.path, (other) => (other === file.path ? path : other));
  const uid = loader.files.uidOf(path) ?? newUid();
  return (file.path.endsWith(".tscn") && text ? text : file.text.text).replace(
    /(\[gd_scene\b[^\]]*?)( uid="[^"]*")?\]/,
    `$1 uid="${uid}"]`,
  );
}
