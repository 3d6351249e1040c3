import { type Change, onChange } from "../../core/changes";
import type { GodotObject } from "../../core/godot-object";
import type { Dispose } from "../../core/listeners";
import { Node } from "../../core/node";
import { childrenOf, NODE } from "../../core/node-state";
import { Viewport } from "../viewport";
import { Node3D } from "./node-3d";
import { WorldEnvironment } from "./world-environment";

/** The properties that 3D children inherit. */
const INHERITED = new Set(["transform", "top_level", "visible"]);
/** Properties that no picture depends on. */
const UNSEEN = /^(name|owner|script|scene_file_path|unique_name_in_owner|editor_description|metadata\/.*)$/;

const isSpatial = (node: Node): boolean => node instanceof Node3D || node instanceof WorldEnvironment;

/** Collects which 3D nodes of a branch came, went or changed, from change notices alone. */
export class BranchWatch {
  readonly dispose: Dispose;
  #root: Node | null = null;
  readonly #members = new Set<Node>();
  #changed = new Set<Node>();
  readonly #moved = new Set<Node>();

  /** `onStale` is called at each change to a 3D node, and `onResource` at each change to what is no node. */
  constructor(
    private readonly onStale: () => void,
    private readonly onResource: (object: GodotObject) => void,
  ) {
    this.dispose = onChange((change) => this.#hear(change));
  }

  /** Watches another branch, for as long as it is in a tree. */
  setRoot(root: Node | null): void {
    if (root === this.#root) return;
    for (const node of this.#members) this.#leave(node);
    this.#root = root;
    if (root?.isInsideTree()) this.#joinBranch(root);
    this.onStale();
  }

  has(node: Node): boolean {
    return this.#members.has(node);
  }

  /** Counts a node as changed. */
  touch(node: Node): void {
    if (!isSpatial(node)) return;
    this.#changed.add(node);
    this.onStale();
  }

  /** The nodes to look at again since the last call. Those that `has` denies have left. */
  take(): Set<Node> {
    const changed = this.#changed;
    // Iterating a set also visits what is added on the way.
    for (const node of this.#moved) {
      changed.add(node);
      for (const child of childrenOf(node)) if (child instanceof Node3D) this.#moved.add(child);
    }
    this.#moved.clear();
    this.#changed = new Set();
    return changed;
  }

  #hear(change: Change): void {
    const { object, kind } = change;
    if (!(object instanceof Node)) {
      if (kind === "property" || kind === "content") this.onResource(object);
    } else if (kind === "entered") {
      const { parent } = object[NODE];
      if (object === this.#root || (parent && this.#members.has(parent))) this.#join(object);
    } else if (this.#members.has(object)) {
      if (kind === "exited") this.#leave(object);
      // The first WorldEnvironment is the one that counts.
      else if (kind === "childMoved" && change.child instanceof WorldEnvironment) this.touch(change.child);
      else if (kind === "property" && !UNSEEN.test(change.name)) {
        const movesChildren = INHERITED.has(change.name) || change.name.startsWith("bones/");
        if (object instanceof Node3D && movesChildren) this.#moved.add(object);
        this.touch(object);
      }
    }
  }

  /** A viewport that has a world of its own keeps its branch to itself. */
  #join(node: Node): boolean {
    if (node instanceof Viewport && node !== this.#root && node.get("own_world_3d")) return false;
    this.#members.add(node);
    this.touch(node);
    return true;
  }

  #joinBranch(node: Node): void {
    if (this.#join(node)) for (const child of childrenOf(node)) this.#joinBranch(child);
  }

  #leave(node: Node): void {
    this.#members.delete(node);
    this.touch(node);
  }
}
