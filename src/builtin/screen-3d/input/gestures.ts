import type { Node } from "../../../core/node";
import { handleAt, subgizmoAt, subgizmosIn } from "../../../editor/gizmos/gizmo-picking";
import { HandleDrag, type HandleRef } from "../../../editor/gizmos/handle-drag";
import { isLocked } from "../../../editor/space/node-locks";
import { nodeAt, nodesIn } from "../../../editor/space/node-picking";
import { Rect2, type Vector2 } from "../../../variant";
import { looked, orbited, panned, zoomed } from "../camera/orbit";
import { type TransformHandle, transformHandleAt } from "../transform/handles";
import { targetsOf } from "../transform/targets";
import { TransformDrag } from "../transform/transform-drag";
import type { Workspace } from "../workspace";

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;

/** The pointer, in the view's pixels. */
export interface Pointer {
  readonly point: Vector2;
  readonly shift: boolean;
  readonly ctrl: boolean;
}

/** What a held button does. */
export interface Gesture {
  move(pointer: Pointer): void;
  finish?(pointer: Pointer): void;
  cancel?(): void;
}

/** What a press would grab. A gizmo's handle goes before the transform gizmo. */
export function grabbableAt(
  workspace: Workspace,
  { point, shift }: Pointer,
): HandleRef | TransformHandle | undefined {
  const { editor, lens, tool } = workspace;
  const { edited } = editor.gizmos;
  const handle = edited && !isLocked(edited) ? handleAt(editor.gizmos, lens, point, shift) : undefined;
  if (handle) return handle;
  const frame = workspace.gizmoFrame;
  return frame && transformHandleAt(tool, frame, lens, point);
}

/** Orbits, or with Shift pans, or with Ctrl zooms. `looks` turns on the spot instead. */
export function cameraGesture(workspace: Workspace, press: Pointer, looks: boolean): Gesture {
  let last = press.point;
  return {
    move({ point, shift, ctrl }) {
      const pixels = point.sub(last);
      const { orbit } = workspace;
      last = point;
      if (looks && orbit.lens === "perspective") workspace.orbit = looked(orbit, pixels);
      else if (looks || shift) workspace.orbit = panned(orbit, pixels, workspace.height);
      else if (ctrl) workspace.orbit = zoomed(orbit, Math.exp(pixels.y / 150));
      else workspace.orbit = orbited(orbit, pixels);
    },
  };
}

/** What the left button does: it drags a handle, or a box from anywhere else. A click selects, even through the transform gizmo. */
export function editGesture(workspace: Workspace, press: Pointer): Gesture {
  const grabbed = grabbableAt(workspace, press);
  if (grabbed && "gizmo" in grabbed) return handleGesture(workspace, press, grabbed);
  let drag: Gesture | undefined;
  return {
    move(pointer) {
      if (!drag && pointer.point.distanceTo(press.point) < CLICK_PIXELS) return;
      drag ??= grabbed ? transformGesture(workspace, press, grabbed) : boxGesture(workspace, press);
      drag.move(pointer);
    },
    finish(pointer) {
      if (drag) drag.finish?.(pointer);
      else if (!clickSubgizmo(workspace, press)) clickNode(workspace, press);
    },
    cancel: () => drag?.cancel?.(),
  };
}

/** Shows a drag for as long as it lasts. */
function showing(
  workspace: Workspace,
  drag: HandleDrag | TransformDrag,
  move: (point: Vector2) => void,
): Required<Gesture> {
  const end = (how: "finish" | "cancel"): void => {
    workspace.drag = undefined;
    drag[how]();
  };
  workspace.drag = drag.hasEnded ? undefined : drag;
  return {
    move({ point }) {
      move(point);
      workspace.drag = drag.hasEnded ? undefined : drag;
    },
    finish: () => end("finish"),
    cancel: () => end("cancel"),
  };
}

function handleGesture(workspace: Workspace, press: Pointer, handle: HandleRef): Gesture {
  const drag = new HandleDrag(workspace.editor, handle);
  const shown = showing(workspace, drag, (point) => drag.move(workspace.camera, point));
  let isClick = true;
  return {
    move(pointer) {
      isClick &&= pointer.point.distanceTo(press.point) < CLICK_PIXELS;
      if (!isClick) shown.move(pointer);
    },
    finish(pointer) {
      shown.finish(pointer);
      // A point of a path is both a handle and a subgizmo.
      if (isClick) clickSubgizmo(workspace, press);
    },
    cancel: shown.cancel,
  };
}

function transformGesture(workspace: Workspace, press: Pointer, handle: TransformHandle): Gesture {
  const { editor, lens, gizmoFrame, isLocal } = workspace;
  if (!gizmoFrame) return boxGesture(workspace, press);
  const drag = new TransformDrag(handle, targetsOf(editor), gizmoFrame, isLocal, lens, press.point);
  return showing(workspace, drag, (point) => drag.move(point, editor.snap3D));
}

/** Selects the edited node's subgizmos that are in the box, or if there are none, the nodes. Shift adds. */
function boxGesture(workspace: Workspace, press: Pointer): Gesture {
  const { editor } = workspace;
  const boxTo = (point: Vector2): Rect2 => new Rect2(press.point, point.sub(press.point)).abs();
  return {
    move: ({ point }) => (workspace.box = boxTo(point)),
    finish({ point, shift }) {
      workspace.box = undefined;
      const { lens } = workspace;
      const { gizmos, selection } = editor;
      const frustum = lens.frustumOf(boxTo(point));
      const adds = shift || press.shift;
      const found = subgizmosIn(gizmos, lens, frustum);
      if (found)
        return gizmos.selectSubgizmos(found.gizmo, [
          ...(adds ? gizmos.subgizmosOf(found.gizmo) : []),
          ...found.ids,
        ]);
      select(
        workspace,
        [...(adds ? selection.getSelectedNodes() : []), ...nodesIn(editor, lens, frustum)],
        adds,
      );
    },
    cancel: () => (workspace.box = undefined),
  };
}

function clickSubgizmo({ editor: { gizmos }, lens }: Workspace, { point, shift }: Pointer): boolean {
  const found = subgizmoAt(gizmos, lens, point);
  if (found)
    gizmos.selectSubgizmos(
      found.gizmo,
      shift ? toggled(gizmos.subgizmosOf(found.gizmo), found.ids[0]) : found.ids,
    );
  return !!found;
}

function clickNode(workspace: Workspace, { point, shift }: Pointer): void {
  const { editor, lens } = workspace;
  const node = nodeAt(editor, lens, point);
  if (!shift) select(workspace, node ? [node] : [], false);
  else if (node) select(workspace, toggled(editor.selection.getSelectedNodes(), node), true);
}

/** A miss while subgizmos are selected lets go of those first, and keeps their node. */
function select({ editor: { gizmos, selection } }: Workspace, nodes: Node[], adds: boolean): void {
  if (nodes.length || !gizmos.subgizmos.gizmo) selection.setSelectedNodes(nodes);
  if (!adds) gizmos.subgizmos.clear();
}

function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
