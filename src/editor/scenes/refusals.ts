import type { Node } from "../../core/node";
import { findUnique, validNodeName } from "../../core/node-paths";
import { NODE } from "../../core/node-state";
import { STATE } from "../../core/object-state";
import type { Editor } from "../editor";
import type { EditedScene } from "./edited-scene";
import { fileNameOf } from "../../project/paths";
import { dependenciesOf } from "../../project/references";
import { instancedScene, isForeign } from "../../project/scene-membership";

// Each `why…` gives the reason against an edit, or undefined if there is none. A `verb` is such as "moved".

/** Throws the first reason that there is. */
export function refuse(...reasons: (string | false | undefined)[]): void {
  const reason = reasons.find(Boolean);
  if (reason) throw new Error(reason);
}

/** The current tab with its root. Throws if there is none, or if one of `nodes` has left it. */
export function editedScene(editor: Editor, ...nodes: Node[]): { scene: EditedScene; root: Node } {
  const scene = editor.scenes.current;
  if (!scene?.root) throw new Error("There is no scene to edit. Create a root node first.");
  const gone = nodes.find((node) => !scene.holder.isAncestorOf(node));
  refuse(gone && `"${gone.name}" is no longer in the edited scene.`);
  return { scene, root: scene.root };
}

/** The name of the file that declares a foreign node. */
export function homeOf(node: Node): string {
  return fileNameOf(node[NODE].origin?.scene.resourcePath ?? "") || "another scene";
}

/** Against nodes that another scene declares. A stand-in for one that has vanished is nobody's. */
export function whyForeign(nodes: readonly Node[], root: Node, verb: string): string | undefined {
  const node = nodes.find((it) => isForeign(it, root) && !(verb === "deleted" && isVanished(it)));
  return node && `"${node.name}" belongs to ${homeOf(node)}, so it cannot be ${verb} here.`;
}

function isVanished(node: Node): boolean {
  return !!node[STATE].missing && !node[NODE].origin?.inner;
}

/** Against foreign nodes and the root. */
export function whyFixed(nodes: readonly Node[], root: Node, verb: string): string | undefined {
  return nodes.includes(root) ? `The root node cannot be ${verb}.` : whyForeign(nodes, root, verb);
}

/** Against nodes whose class another scene decides: foreign ones, and instances. */
export function whyNotPlain(nodes: readonly Node[], root: Node, verb: string): string | undefined {
  const node = nodes.find(instancedScene);
  const file = node && fileNameOf(instancedScene(node)!.resourcePath);
  return (
    whyForeign(nodes, root, verb) ??
    (node && `"${node.name}" is an instance of ${file}, so it cannot be ${verb} here.`)
  );
}

/** Against moving nodes under `parent`. */
export function whyNotMovable(nodes: readonly Node[], root: Node, parent: Node): string | undefined {
  const above = nodes.find((node) => node === parent || node.isAncestorOf(parent));
  return whyFixed(nodes, root, "moved") ?? (above && `"${above.name}" cannot be moved below itself.`);
}

/** Against a name that no node can have. */
export function whyBadName(name: string): string | undefined {
  if (!name.trim()) return "A node's name cannot be empty.";
  return validNodeName(name) === name ? undefined : `A node's name cannot have any of . : @ / " %`;
}

/** Against `node` being reached as `%name`. */
export function whyNotUnique(node: Node, root: Node, name: string): string | undefined {
  const other = findUnique(root, name);
  return other && other !== node ? `%${name} already leads to "${root.getPathTo(other)}".` : undefined;
}

/** Against instancing a file in the current scene. */
export function whyCyclic(editor: Editor, path: string): string | undefined {
  const own = editor.scenes.current?.path;
  if (!own) return undefined;
  if (path === own) return `${fileNameOf(path)} cannot be instanced in itself.`;
  // A script that preloads a scene does not contain it.
  const contained = new Set([path]);
  for (const scene of contained)
    for (const used of scene.endsWith(".tscn") ? dependenciesOf(editor.project.files, scene) : [])
      contained.add(used);
  return contained.has(own)
    ? `${fileNameOf(path)} contains ${fileNameOf(own)}, which would then contain itself.`
    : undefined;
}
