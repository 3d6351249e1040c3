import { SCRIPT_CLASS } from "../../core/object-state";
import { callVirtual } from "../../core/user-code";
import type { Node3D } from "../../scene";
import { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { EditorNode3DGizmoPlugin } from "./editor-node-3d-gizmo-plugin";
import { guardedAs } from "./gizmo-calls";
import { GIZMO, type GizmoKind } from "./gizmo-state";

/** Asks a gizmo plugin about itself. Throws if it could never make a gizmo. */
export function kindOf(plugin: EditorNode3DGizmoPlugin): GizmoKind {
  if (!(plugin instanceof EditorNode3DGizmoPlugin))
    throw new TypeError("addNode3DGizmoPlugin takes an EditorNode3DGizmoPlugin, made with new.");
  const name = String(callVirtual(plugin, "_getGizmoName") || plugin[SCRIPT_CLASS]?.name || "Gizmo");
  if (!plugin._hasGizmo && !plugin._createGizmo)
    throw new TypeError(
      `The gizmo plugin "${name}" needs _hasGizmo or _createGizmo, to say which nodes it is for.`,
    );
  return {
    plugin,
    name,
    priority: Number(callVirtual(plugin, "_getPriority")) || 0,
    canBeHidden: !!(callVirtual(plugin, "_canBeHidden") ?? true),
    isSelectableWhenHidden: !!callVirtual(plugin, "_isSelectableWhenHidden"),
    isForSelectionOnly: !!callVirtual(plugin, "_isForSelectionOnly"),
  };
}

/** The gizmo that a plugin wants on a node: the `present` one, a new one, or none. */
export function wantedGizmo(
  { plugin, name }: GizmoKind,
  node: Node3D,
  present: EditorNode3DGizmo | undefined,
): EditorNode3DGizmo | undefined {
  const where = (): string =>
    `The gizmo "${name}" of "${node.name}" failed in ${plugin._createGizmo ? "_createGizmo" : "_hasGizmo"}`;
  return guardedAs(plugin, where, () => {
    if (!plugin._createGizmo)
      return plugin._hasGizmo!(node) ? (present ?? new EditorNode3DGizmo()) : undefined;
    const gizmo = present ?? plugin._createGizmo(node);
    if (gizmo && gizmo !== present) checkUnused(gizmo);
    return gizmo ?? undefined;
  });
}

/** Throws unless a value is a gizmo that is on no node. */
export function checkUnused(gizmo: unknown): asserts gizmo is EditorNode3DGizmo {
  if (!(gizmo instanceof EditorNode3DGizmo))
    throw new TypeError(`A gizmo must be an EditorNode3DGizmo, made with new, not ${String(gizmo)}.`);
  const { home, node } = gizmo[GIZMO];
  if (home) throw new Error(`This gizmo is already on "${node!.name}". Make a new one for each node.`);
}
