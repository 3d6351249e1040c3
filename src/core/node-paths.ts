import type { Node } from "./node";
import { childrenOf, NODE, subtreeOf } from "./node-state";

/** A name with `_` for each character that paths give a meaning. */
export function validNodeName(name: string): string {
  return name.replace(/[.:@/"%]/g, "_");
}

/** `name`, or the first of `name2`, `name3`… that no other child of `parent` has. */
export function uniqueChildName(parent: Node, name: string, child?: Node): string {
  const taken = parent[NODE].childrenByName;
  if (!taken?.has(name)) return name;
  const isFree = (candidate: string): boolean => (taken.get(candidate) ?? child) === child;
  if (isFree(name)) return name;
  const [, stem, digits] = /^(.*?)(\d{0,9})$/s.exec(name)!;
  const numbered = (count: number): string => stem + String(count).padStart(digits.length, "0");
  // Doubling and then halving finds the end of a long run of numbered siblings in a few steps.
  let low = digits ? Number(digits) : 1;
  let step = 1;
  for (; !isFree(numbered(low + step)); step *= 2) low += step;
  while ((step >>= 1)) if (!isFree(numbered(low + step))) low += step;
  return numbered(low + 1);
}

/** The topmost ancestor, or the node itself. */
export function rootOf(node: Node): Node {
  let root = node;
  while (root[NODE].parent) root = root[NODE].parent;
  return root;
}

/** The node at a path: `Child/Grandchild`, `..`, `%Unique` or `/root/…`. A `:property` part is ignored. */
export function resolvePath(from: Node, path: string): Node | null {
  if (!path) return null;
  const names = path.split(":")[0].split("/").filter(Boolean);
  let node: Node | null = from;
  if (path.startsWith("/")) {
    node = rootOf(from);
    if (!from[NODE].tree || names.shift() !== node.name) return null;
  }
  for (const name of names) {
    if (!node) break;
    if (name === "..") node = node[NODE].parent;
    else if (name.startsWith("%"))
      node = findUnique(node, name.slice(1)) ?? findUnique(node.owner, name.slice(1));
    else if (name !== ".") node = node[NODE].childrenByName?.get(name) ?? null;
  }
  return node;
}

/** Says that a path leads nowhere, and what is there where it goes astray. */
export function whyNoNode(from: Node, path: string): string {
  const missing = `There is no node at "${path}", seen from "${from.name}".`;
  const names = String(path).split("/");
  for (let count = names.length - 1; count >= 0; count--) {
    const last = count ? resolvePath(from, names.slice(0, count).join("/")) : from;
    if (!last) continue;
    if (names[count].startsWith("%")) return `${missing} No node of its scene has that unique name.`;
    if (["", ".."].includes(names[count])) return missing;
    const children = childrenOf(last);
    const shown = children.slice(0, 8).map(({ name }) => `"${name}"`);
    const list = shown.join(", ") + (children.length > shown.length ? ", and more" : "");
    return `${missing} "${last.name}" has ${list || "no children"}.`;
  }
  return missing;
}

const uniqueNodes = new WeakMap<Node, Map<string, Node>>();

/** The node that `owner` owns and that is reached as `%name`. */
export function findUnique(owner: Node | null, name: string): Node | null {
  if (!owner) return null;
  const fits = (node: Node): boolean => node.name === name && node.uniqueNameInOwner && node.owner === owner;
  const known = uniqueNodes.get(owner) ?? new Map<string, Node>();
  const cached = known.get(name);
  const found = cached && fits(cached) ? cached : subtreeOf(owner).find(fits);
  if (found) uniqueNodes.set(owner, known.set(name, found));
  return found ?? null;
}

/** The path from one node to another, or null if they are in different trees. */
export function pathBetween(from: Node, to: Node): string | null {
  const above: Node[] = [];
  for (let at: Node | null = from; at; at = at[NODE].parent) above.push(at);
  const names: string[] = [];
  for (let at: Node | null = to; at; at = at[NODE].parent) {
    const up = above.indexOf(at);
    if (up >= 0) return [...Array<string>(up).fill(".."), ...names.reverse()].join("/") || ".";
    names.push(at.name);
  }
  return null;
}
