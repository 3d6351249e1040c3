import type { GodotObject } from "../../core/godot-object";
import type { Node } from "../../core/node";
import { pathBetween, resolvePath } from "../../core/node-paths";
import { STATE } from "../../core/object-state";
import { declarationOf, restoreValue, storedValues } from "../../core/property-access";
import { Resource } from "../../core/resource";
import { literalType } from "../../format/literal";
import { sameValue, someLeaf } from "../../format/value-types";
import type { EditedScene } from "./edited-scene";
import { AnimationMixer } from "../../scene/animation";
import { TYPE_NODE_PATH } from "../../variant/variant-type";
import { linkProperties } from "./node-references";

/** A property that holds paths, and a function that gives the value that leads to the same nodes now. */
interface Link {
  readonly holder: GodotObject;
  readonly name: string;
  readonly value: unknown;
  readonly current: () => unknown;
}

const TRACK_PATH = /^tracks\/\d+\/path$/;

/** Runs an edit that renames or moves nodes, and then mends the scene's node paths and animation tracks. */
export function followingPaths(scene: EditedScene, edit: () => void): void {
  const links = scene.linkHolders.all.flatMap((node) => linksOf(node, scene));
  edit();
  const wanted = new Map<GodotObject, Map<string, unknown>>();
  for (const { holder, name, value, current } of links) {
    const values = wanted.get(holder) ?? new Map<string, unknown>();
    // Two players may share an animation. If they now disagree on a track, it stays as it was.
    const next = current();
    wanted.set(
      holder,
      values.set(name, values.has(name) && !sameValue(values.get(name), next) ? value : next),
    );
  }
  for (const { holder, name, value } of links) {
    const next = wanted.get(holder)!.get(name);
    if (!sameValue(next, value)) restoreValue(holder, name, next);
  }
}

function linksOf(node: Node, scene: EditedScene): Link[] {
  const link = (holder: GodotObject, name: string, value: unknown, from: Node): Link => ({
    holder,
    name,
    value,
    current: track(value, from, scene.holder),
  });
  const links = linkProperties(node)
    .filter((name) => holdsPaths(node, name))
    .map((name) => link(node, name, node.get(name), node));
  if (!(node instanceof AnimationMixer)) return links;

  const from = resolvePath(node, node.rootNode);
  for (const resource of from ? ownResources(node, scene) : [])
    for (const [name, value] of storedValues(resource))
      if (TRACK_PATH.test(name)) links.push(link(resource, name, value, from!));
  return links;
}

function holdsPaths(node: Node, name: string): boolean {
  const declared = declarationOf(node, name);
  if (declared?.type === TYPE_NODE_PATH || declared?.elementTypes[0] === "NodePath") return true;
  const spelling = node[STATE].spellings?.get(name);
  const items = spelling?.kind === "array" ? spelling.items : spelling ? [spelling] : [];
  return items.length > 0 && items.every((item) => literalType(item) === TYPE_NODE_PATH);
}

/** The resources that an object uses and that are saved in this scene's file. */
function ownResources(object: GodotObject, scene: EditedScene, found = new Set<Resource>()): Set<Resource> {
  someLeaf(storedValues(object), (leaf) => {
    const isNew = leaf instanceof Resource && leaf.isBuiltIn() && !found.has(leaf);
    if (isNew && (!leaf.resourcePath || scene.file.loadedResources.has(leaf)))
      ownResources(leaf, scene, found.add(leaf));
    return false;
  });
  return found;
}

function track(value: unknown, from: Node, holder: Node): () => unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => track(item, from, holder));
    return () => items.map((item) => item());
  }
  const target = typeof value === "string" && !value.startsWith("/") && resolvePath(from, value);
  if (!target || !holder.isAncestorOf(target)) return () => value;
  return () => {
    if (resolvePath(from, value) === target) return value;
    const unique = `%${target.name}`;
    const path =
      value.startsWith("%") && resolvePath(from, unique) === target ? unique : pathBetween(from, target);
    return path === null ? value : value.replace(/^[^:]*/, () => path);
  };
}
