import { onTestFinished } from "vitest";
import type { Node } from "../../core/node";
import { openEditor } from "../../editor/open-editor.test-support";
import { Node3D } from "../../scene";
import { type Vector2, Vector3 } from "../../variant";
import { editGesture } from "./input/gestures";
import { Workspace } from "./workspace";

/** A 3D view of a new scene, with no page, and a pointer for it. */
export async function openView() {
  const app = await openEditor({});
  const { editor } = app;
  const root = new Node3D();
  editor.scenes.create(root);
  const workspace = new Workspace(editor);
  onTestFinished(workspace.dispose);
  workspace.resize(800, 600);
  const pixelOf = (place: Vector3): Vector2 => workspace.camera.unprojectPosition(place);
  const drag = (from: Vector2, to: Vector2, { shift = false, cancels = false } = {}): void => {
    const gesture = editGesture(workspace, { point: from, shift, ctrl: false });
    for (const part of [0.5, 1]) gesture.move({ point: from.lerp(to, part), shift, ctrl: false });
    if (cancels) gesture.cancel!();
    else gesture.finish!({ point: to, shift, ctrl: false });
  };
  return {
    ...app,
    root,
    workspace,
    pixelOf,
    drag,
    click: (place: Vector3, shift = false): void => drag(pixelOf(place), pixelOf(place), { shift }),
    select: (...nodes: Node[]): void => editor.selection.setSelectedNodes(nodes),
    selected: (): Node[] => editor.selection.getSelectedNodes(),
    add<Kind extends Node3D>(node: Kind, x = 0, parent: Node = root, owner: Node = root): Kind {
      parent.addChild(node);
      return Object.assign(node, { owner, position: new Vector3(x, 0, 0) });
    },
  };
}
