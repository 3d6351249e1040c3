import * as THREE from "three";
import { onChange, quietly } from "../../../core/changes";
import type { Dispose } from "../../../core/listeners";
import type { Node } from "../../../core/node";
import type { EditorNode3DGizmo } from "../../../editor/api";
import { isBillboard } from "../../../editor/gizmos/gizmo-picking";
import { GIZMO } from "../../../editor/gizmos/gizmo-state";
import type { Lens } from "../../../editor/space/lens";
import { isLocked } from "../../../editor/space/node-locks";
import { ResourceUsers } from "../../../editor/space/resource-users";
import { BaseMaterial3D, MeshInstance3D } from "../../../scene";
import type { Workspace } from "../workspace";
import { handleMarksOf, type Marks, marksOf } from "./gizmo-marks";
import { MarkBatch } from "./mark-batch";

/** A retained picture of the gizmos. Only one that has changed or moved is worked on, so the rest cost a frame nothing. */
export class GizmoLayer extends THREE.Group {
  readonly #workspace: Workspace;
  readonly #viewSize = { value: new THREE.Vector2() };
  readonly #batches = new Map<string, MarkBatch>();
  /** The batches that each gizmo is in. The layer itself stands for the handles. */
  readonly #homes = new Map<object, MarkBatch[]>();
  /** Stand-ins in no tree, by which the scene's view draws each gizmo's meshes. */
  readonly #meshes = new Map<EditorNode3DGizmo, MeshInstance3D[]>();
  /** Each shown gizmo follows its node, its materials and their textures. */
  readonly #users = new ResourceUsers<EditorNode3DGizmo>();
  readonly #facingCamera = new Set<EditorNode3DGizmo>();
  readonly #stale = new Set<EditorNode3DGizmo>();

  constructor(workspace: Workspace) {
    super();
    this.#workspace = workspace;
  }

  /** Follows the gizmos until the result is called. */
  follow(): Dispose {
    const { editor, view, changed } = this.#workspace;
    const touch = (gizmo: EditorNode3DGizmo): void => void this.#stale.add(gizmo);
    const touchNode = (node: Node): void => editor.gizmos.presentOn(node).forEach(touch);
    editor.gizmos.all.forEach(touch);
    const stops = [
      // One that has gone must not be kept until the next frame, which may never come.
      editor.gizmos.changed.add((gizmo) => (gizmo[GIZMO].home ? touch(gizmo) : this.#hide(gizmo))),
      view.nodeSynced.add(touchNode),
      onChange(({ object }) => {
        for (const gizmo of this.#users.of(object)) {
          touch(gizmo);
          changed.notify();
        }
      }),
      () => [...this.#meshes.keys()].forEach((gizmo) => this.#hide(gizmo)),
      () => this.#batches.forEach((batch) => batch.dispose()),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Catches up, before a frame. */
  update(): void {
    const { editor, lens, hovered } = this.#workspace;
    const { gizmos, viewport3D } = editor;
    this.#viewSize.value.copy(viewport3D.size);
    for (const gizmo of new Set([...this.#stale, ...this.#facingCamera])) {
      if (gizmos.isShown(gizmo) && gizmo.getNode3D().globalTransform.isFinite()) this.#show(gizmo, lens);
      else this.#hide(gizmo);
    }
    this.#stale.clear();
    const lit = hovered && "gizmo" in hovered ? hovered : undefined;
    const usable = gizmos.active.filter((gizmo) => !isLocked(gizmo.getNode3D())).reverse();
    this.#put(
      this,
      usable.flatMap((gizmo) => handleMarksOf(gizmo, lens, lit)),
    );
    for (const [key, batch] of this.#batches) {
      // The few batches of lines and dots stay, so that their shaders need not be compiled again.
      if (batch.isEmpty && key.startsWith("picture") && this.#batches.delete(key)) batch.dispose();
      else batch.commit();
    }
  }

  #show(gizmo: EditorNode3DGizmo, lens: Lens): void {
    const { lines, billboards, handles, meshes } = gizmo[GIZMO].drawing;
    const materials = [...lines, ...billboards, ...handles].map(({ material }) => material);
    const textures = materials.flatMap((it) => (it instanceof BaseMaterial3D && it.albedoTexture) || []);
    this.#users.set(gizmo, [...new Set([...materials, ...textures])]);
    this.#facingCamera[lines.some(isBillboard) ? "add" : "delete"](gizmo);
    this.#put(gizmo, marksOf(gizmo, lens));
    const frame = gizmo.getNode3D().globalTransform;
    const spare = this.#meshes.get(gizmo) ?? [];
    const standIns = meshes.map(({ mesh, material, transform }) =>
      quietly(() =>
        Object.assign(spare.shift() ?? new MeshInstance3D(), {
          mesh,
          materialOverride: material,
          transform: frame.mul(transform),
        }),
      ),
    );
    this.#hideMeshes(gizmo);
    for (const node of standIns) this.#workspace.view.showExtra(node);
    if (standIns.length) this.#meshes.set(gizmo, standIns);
  }

  #hide(gizmo: EditorNode3DGizmo): void {
    this.#users.set(gizmo, []);
    this.#facingCamera.delete(gizmo);
    this.#stale.delete(gizmo);
    this.#put(gizmo, []);
    this.#hideMeshes(gizmo);
  }

  #hideMeshes(gizmo: EditorNode3DGizmo): void {
    for (const node of this.#meshes.get(gizmo) ?? []) this.#workspace.view.hideExtra(node);
    this.#meshes.delete(gizmo);
  }

  #put(owner: object, marks: readonly Marks[]): void {
    const parts = new Map<MarkBatch, number[]>();
    for (const mark of marks) {
      const batch = this.#batchFor(mark);
      const vertices = parts.get(batch);
      if (vertices) for (const number of mark.vertices) vertices.push(number);
      else parts.set(batch, mark.vertices);
    }
    for (const batch of this.#homes.get(owner) ?? []) batch.put(owner, undefined);
    for (const [batch, vertices] of parts) batch.put(owner, vertices);
    if (parts.size) this.#homes.set(owner, [...parts.keys()]);
    else this.#homes.delete(owner);
  }

  #batchFor({ style, order }: Marks): MarkBatch {
    const key = `${style.shape} ${style.depth} ${order} ${style.material?.getInstanceId()}`;
    let batch = this.#batches.get(key);
    if (batch) return batch;
    batch = new MarkBatch(style, order, this.#viewSize, () => this.#workspace.changed.notify());
    this.#batches.set(key, batch);
    this.add(batch);
    return batch;
  }
}
