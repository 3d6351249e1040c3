import { pushWarning } from "../../core/log";
import { messageOf } from "../../format/problem";
import { Transform3D } from "../../variant";
import type { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { answers, callGizmo, guardGizmo } from "./gizmo-calls";
import { checkArgument } from "./gizmo-drawing";

/** The selected subgizmos, which are all of one gizmo. */
export class SubgizmoSelection {
  gizmo: EditorNode3DGizmo | undefined;
  /** Where each is, in the node's space, as of the gizmo's last redraw. Undefined if the gizmo does not say. */
  transforms: ReadonlyMap<number, Transform3D | undefined> = new Map();

  /** `redraw` is called for each gizmo whose selection changes. */
  constructor(private readonly redraw: (gizmo: EditorNode3DGizmo) => void) {}

  idsOf(gizmo: EditorNode3DGizmo): number[] {
    return gizmo === this.gizmo ? [...this.transforms.keys()] : [];
  }

  /** Selects exactly these. `assumed` is where they are if the gizmo has no `_getSubgizmoTransform`. */
  select(gizmo: EditorNode3DGizmo, ids: readonly number[], assumed?: Transform3D): void {
    this.clear();
    this.#keep(gizmo, ids, (id) =>
      answers(gizmo, "_getSubgizmoTransform")
        ? (guardGizmo(gizmo, "_getSubgizmoTransform", () => transformOf(gizmo, id)) ?? null)
        : assumed,
    );
    this.redraw(gizmo);
  }

  clear(): void {
    if (this.gizmo) this.redraw(this.gizmo);
    this.gizmo = undefined;
    this.transforms = new Map();
  }

  /** Asks again where they are. One that no longer has an answer, as after the undo of its adding, is let go. */
  refresh(): void {
    const { gizmo } = this;
    if (!gizmo || !answers(gizmo, "_getSubgizmoTransform")) return;
    this.#keep(gizmo, this.idsOf(gizmo), (id) => {
      try {
        return transformOf(gizmo, id);
      } catch (error) {
        // This is no fault to hold against the plugin, since Godot has no way to say that a subgizmo is gone.
        pushWarning(
          `Subgizmo ${id} of "${gizmo.getNode3D().name}" was deselected, since _getSubgizmoTransform failed: ${messageOf(error)} Return null for one that is gone.`,
        );
        return null;
      }
    });
  }

  /** `find` gives null for one that does not exist. */
  #keep(
    gizmo: EditorNode3DGizmo,
    ids: readonly number[],
    find: (id: number) => Transform3D | null | undefined,
  ): void {
    const transforms = new Map<number, Transform3D | undefined>();
    for (const id of ids) {
      const transform = find(id);
      if (transform !== null) transforms.set(id, transform);
    }
    this.transforms = transforms;
    this.gizmo = transforms.size ? gizmo : undefined;
  }
}

function transformOf(gizmo: EditorNode3DGizmo, id: number): Transform3D | null {
  const transform = callGizmo(gizmo, "_getSubgizmoTransform", id);
  if (transform !== null) checkArgument("The editor", transform, Transform3D, "a finite Transform3D or null");
  return transform!;
}
