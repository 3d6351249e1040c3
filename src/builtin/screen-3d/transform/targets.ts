import type { Editor } from "../../../editor/editor";
import { answers, askGizmo } from "../../../editor/gizmos/gizmo-calls";
import { GizmoEdit } from "../../../editor/gizmos/gizmo-edit";
import { isLocked } from "../../../editor/space/node-locks";
import { Node3D } from "../../../scene";
import { Basis, Transform3D, Vector3 } from "../../../variant";

/** Something that the transform gizmo acts on: a node in its parent's space, or a subgizmo in its node's. */
export interface Target {
  /** From its space to the world. */
  readonly space: Transform3D;
  readonly transform: Transform3D;
}

/** A drag of targets, which ends as one undo step or as none. */
export interface TargetEdit {
  /** True once a fault has cancelled it. */
  readonly hasEnded: boolean;
  set(transforms: readonly Transform3D[]): void;
  finish(): void;
  cancel(): void;
}

/** What the transform gizmo acts on now. */
export interface Targets {
  readonly all: readonly Target[];
  /** `verb` is such as "Move". */
  begin(verb: string): TargetEdit;
}

/** The selected nodes that can be moved, less those that another of them carries along. */
export function movableNodes({ selection }: Editor): Node3D[] {
  const all = new Set(
    selection.getSelectedNodes().filter((node): node is Node3D => node instanceof Node3D && !isLocked(node)),
  );
  return [...all].filter((node) => {
    for (let at = node.getParentNode3D(); at; at = at.getParentNode3D()) if (all.has(at)) return false;
    return node.globalTransform.isFinite() && node.getParentNode3D()?.globalBasis.determinant() !== 0;
  });
}

/** The selected subgizmos if there are any, and else the selected nodes. */
export function targetsOf(editor: Editor): Targets {
  editor.gizmos.sync();
  return editor.gizmos.subgizmos.gizmo ? subgizmoTargets(editor) : nodeTargets(editor);
}

function nodeTargets(editor: Editor): Targets {
  const nodes = movableNodes(editor);
  return {
    all: nodes.map((node) => ({
      space: node.getParentNode3D()?.globalTransform ?? Transform3D.IDENTITY,
      transform: node.transform,
    })),
    begin(verb) {
      const recording = editor.undo.begin(
        `${verb} ${nodes.length === 1 ? nodes[0].name : `${nodes.length} Nodes`}`,
      );
      return {
        hasEnded: false,
        set: (transforms) =>
          editor.undo.within(recording, () => nodes.forEach((node, at) => (node.transform = transforms[at]))),
        finish: () => recording.commit(),
        cancel: () => recording.cancel(),
      };
    },
  };
}

function subgizmoTargets(editor: Editor): Targets {
  const { subgizmos } = editor.gizmos;
  const gizmo = subgizmos.gizmo!;
  const node = gizmo.getNode3D();
  const space = node.globalTransform;
  const canMove =
    answers(gizmo, "_setSubgizmoTransform") &&
    editor.gizmos.isShown(gizmo) &&
    !isLocked(node) &&
    space.basis.determinant();
  const placed = [...subgizmos.transforms].flatMap(([id, transform]) =>
    transform && canMove ? { id, space, transform } : [],
  );
  return {
    all: placed,
    begin(verb) {
      const [ids, restores] = [placed.map(({ id }) => id), placed.map(({ transform }) => transform)];
      const edit = new GizmoEdit(editor, gizmo, `${verb} in ${node.name}`, (cancel) =>
        askGizmo(gizmo, "_commitSubgizmos", [...ids], restores, cancel),
      );
      let hasChanged = false;
      return {
        get hasEnded() {
          return edit.hasEnded;
        },
        set(transforms) {
          hasChanged = transforms.some((transform, at) => !transform.equals(restores[at]));
          edit.step(() =>
            ids.forEach((id, at) => askGizmo(gizmo, "_setSubgizmoTransform", id, transforms[at])),
          );
        },
        finish: () => (hasChanged ? edit.finish() : edit.cancel()),
        cancel: () => edit.cancel(),
      };
    },
  };
}

/** Where the gizmo is: amid the targets, with the world's axes or the last target's. Undefined with no target. */
export function frameOfTargets(targets: readonly Target[], isLocal: boolean): Transform3D | undefined {
  const last = targets.at(-1);
  if (!last) return undefined;
  const middle = targets.reduce(
    (sum, { space, transform }) => sum.add(space.mul(transform.origin)),
    Vector3.ZERO,
  );
  const axes = last.space.basis.mul(last.transform.basis);
  return new Transform3D(
    isLocal && axes.determinant() ? axes.orthonormalized() : Basis.IDENTITY,
    middle.div(targets.length),
  );
}
