import type * as THREE from "three";
import { onChange } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import { GeometryInstance3D } from "../../scene/3d";
import { MeshLayer } from "./mesh-layer";
import type { WorldUniforms } from "./world-uniforms";

/** Draws nodes that are in no tree, such as an editor's gizmos. Changing one leaves the scene's picture alone. */
export class ExtraLayer {
  readonly #meshes: MeshLayer;
  readonly #nodes = new Set<GeometryInstance3D>();
  readonly #changed = new Set<GeometryInstance3D>();
  readonly #stopListening: Dispose;
  #stale = false;

  /** `onStale` is called at the first change after each `sync`. */
  constructor(
    world: WorldUniforms,
    private readonly onStale: () => void,
  ) {
    this.#meshes = new MeshLayer(world, (nodes) => this.#touch(nodes), false);
    this.#stopListening = onChange(({ kind, object }) => {
      if (!this.#nodes.size || (kind !== "property" && kind !== "content")) return;
      if (!(object instanceof GeometryInstance3D)) this.#meshes.resourceChanged(object);
      else if (this.#nodes.has(object)) this.#touch([object]);
    });
  }

  get group(): THREE.Group {
    return this.#meshes.group;
  }

  show(node: GeometryInstance3D): void {
    this.#nodes.add(node);
    this.#touch([node]);
  }

  hide(node: GeometryInstance3D): void {
    if (this.#nodes.delete(node)) this.#touch([node]);
  }

  sync(): void {
    if (!this.#stale) return;
    this.#stale = false;
    for (const node of this.#changed) this.#meshes[this.#nodes.has(node) ? "show" : "hide"](node);
    this.#changed.clear();
    this.#meshes.commit();
  }

  dispose(): void {
    this.#stopListening();
    for (const node of this.#nodes) this.hide(node);
    this.sync();
  }

  #touch(nodes: Iterable<GeometryInstance3D>): void {
    for (const node of nodes) this.#changed.add(node);
    if (this.#stale) return;
    this.#stale = true;
    this.onStale();
  }
}
