import { derive } from "../../core/changes";
import type { Camera3D, Node3D } from "../../scene/3d";
import { type Transform3D, type Vector2, Vector3 } from "../../variant";
import { grabPoint, type MoveHandle } from "./move-handles";

const SNAP_METRES = 1;

/** The nodes that must be moved for all of them to move: those that no other carries along. */
export function topmostOf(nodes: readonly Node3D[]): Node3D[] {
  const all = new Set(nodes);
  return nodes.filter((node) => {
    for (let at = node.getParentNode3D(); at; at = at.getParentNode3D()) if (all.has(at)) return false;
    return true;
  });
}

/** One drag of the move gizmo. History hears nothing of it until `apply`. */
export class MoveDrag {
  /** How far the nodes have moved, in the world. */
  offset = Vector3.ZERO;
  readonly #starts: Map<Node3D, Transform3D>;
  readonly #grabbed: Vector3;

  constructor(
    readonly handle: MoveHandle,
    nodes: readonly Node3D[],
    private readonly camera: Camera3D,
    private readonly origin: Vector3,
    pointer: Vector2,
  ) {
    this.#starts = new Map(topmostOf(nodes).map((node) => [node, node.transform]));
    this.#grabbed = grabPoint(handle, camera, origin, pointer) ?? origin;
  }

  get nodes(): Node3D[] {
    return [...this.#starts.keys()];
  }

  /** Has the nodes follow the pointer, in whole metres with `snap`. */
  update(pointer: Vector2, snap: boolean): void {
    const point = grabPoint(this.handle, this.camera, this.origin, pointer);
    if (!point) return;
    // Otherwise in decimal steps finer than a pixel, so that the file gets short numbers.
    const fine = 10 ** Math.floor(Math.log10(this.camera.globalPosition.distanceTo(this.origin) / 2000));
    const offset = point.sub(this.#grabbed).snapped(snap ? SNAP_METRES : fine);
    if (offset.equals(this.offset)) return;
    this.offset = offset;
    derive(() => this.apply());
  }

  /** Puts the nodes back where they were. */
  revert(): void {
    derive(() => {
      for (const [node, start] of this.#starts) node.transform = start;
    });
  }

  /** Puts the nodes where the drag has taken them. */
  apply(): void {
    for (const [node, start] of this.#starts) {
      const parent = node.getParentNode3D()?.globalBasis;
      if (parent?.determinant() === 0) continue;
      node.transform = start.translated(parent?.inverse().mul(this.offset) ?? this.offset);
    }
  }
}
