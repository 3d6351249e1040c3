import { Node } from "../../../core/node";
import { restoreValue } from "../../../core/property-access";
import type { Editor } from "../../../editor/editor";
import { someLeaf } from "../../../format/value-types";
import { checkFile } from "../../../project/check";
import { newSceneFile } from "../../../project/new-files";
import { instancedScene, sceneNodes } from "../../../project/scene-membership";
import { allDependenciesOf } from "../../../project/references";
import { writeScene } from "../../../project/write-scene";
import { Node2D, Node3D } from "../../../scene";
import { Transform3D, Vector2, Vector3 } from "../../../variant";
import { instanceOf } from "../../../editor/scenes/add-nodes";
import { copyBranch, unowned } from "./copy-nodes";
import { linkProperties, redirect } from "../../../editor/scenes/node-references";
import { editedScene, refuse, whyFixed, whyNotPlain } from "../../../editor/scenes/refusals";
import { handOverLinks, swapBranch } from "./replace-node";

/** The reason that a branch cannot be saved as a scene, if there is one. */
export function whyNotBranch(node: Node, root: Node): string | undefined {
  return whyFixed([node], root, "saved as a branch") ?? whyNotPlain([node], root, "saved as a branch");
}

/** Saves a branch as a scene, and puts an instance of that in its place. Undo leaves the file. */
export async function saveBranch(editor: Editor, node: Node, path: string): Promise<void> {
  const { scene, root } = editedScene(editor, node);
  refuse(whyNotBranch(node, root), whyNotWritable(editor, root, path));
  const copies = copyBranch(node, root);
  const paths = new Map([...copies.keys()].map((old) => [old, node.getPathTo(old)]));
  await editor.project.files.write(path, sceneText(editor, copies, path));
  // A scene that already held the instance when the file's arrival is heard of would be rebuilt, without its history.
  await editor.whenIdle();
  await editor.track(async () => {
    await editor.scripts.prepare([path]);
    editedScene(editor, node);
    const instance = instanceOf(editor, path);
    const heirs = new Map([...paths].map(([old, at]) => [old, instance.getNode(at)]));
    if (node instanceof Node3D) (instance as Node3D).transform = node.transform;
    if (node instanceof Node2D) (instance as Node2D).position = node.position;
    instance.uniqueNameInOwner = node.uniqueNameInOwner;
    const isOutside = (leaf: unknown): boolean => leaf instanceof Node && !heirs.has(leaf);
    for (const [old, heir] of heirs)
      for (const name of linkProperties(old))
        if (someLeaf(old.get(name), isOutside)) restoreValue(heir, name, old.get(name));
    editor.undo.record("Save Branch as Scene", () => {
      swapBranch(editor, node, instance);
      scene.file.handOver(node, instance);
      handOverLinks(scene, heirs);
      editor.selection.setSelectedNodes([instance]);
    });
  });
}

function whyNotWritable(editor: Editor, root: Node, path: string): string | undefined {
  const { files } = editor.project;
  if (editor.scenes.all.some((scene) => scene.path === path))
    return `Cannot save the branch as ${path}: that scene is open. Pick another name.`;
  if (!files.has(path)) return undefined;
  const instanced = new Set(sceneNodes(root).flatMap((node) => instancedScene(node)?.resourcePath ?? []));
  if ([...instanced].some((used) => used === path || allDependenciesOf(files, used).has(path)))
    return `Cannot save the branch as ${path}: this scene uses that file. Pick another name.`;
  return checkFile(files.source(path)).some(({ severity }) => severity === "error")
    ? `${path} is broken, and Pozzo does not write over a broken file. Pick another name.`
    : undefined;
}

/** The new scene stands at its own origin, and refers to nothing outside itself. */
function sceneText(editor: Editor, copies: ReadonlyMap<Node, Node>, path: string): string {
  const [top, ...owned] = unowned(copies);
  const inside = new Set(copies.values());
  for (const node of owned) node.owner = top;
  redirect(inside, (node) => (inside.has(node) ? node : null));
  top.uniqueNameInOwner = false;
  if (top instanceof Node3D) top.transform = new Transform3D(top.transform.basis, Vector3.ZERO);
  if (top instanceof Node2D) top.position = Vector2.ZERO;
  return writeScene(newSceneFile(editor.project.resources, path), top);
}
