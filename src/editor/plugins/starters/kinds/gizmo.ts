import type { Starter } from "../starter";

export const gizmo: Starter = {
  label: "3D Gizmo",
  summary: "A new kind of node, with a post in the 3D view whose top can be dragged.",
  script: ({ className }) => `import { Color, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import ${className}Node from "./custom_node";
import ${className}Gizmos from "./gizmos";

@tool
export default class ${className}Plugin extends EditorPlugin {
  // There is no _exitTree: the editor removes the type and the gizmos when the plugin stops.
  _enterTree(): void {
    const gizmos = new ${className}Gizmos();
    gizmos.createMaterial("post", Color.ORANGE);
    gizmos.createHandleMaterial("handles");
    this.addNode3DGizmoPlugin(gizmos);
    this.addCustomType("${className}Node", "Node3D", ${className}Node);
  }
}
`,
  test: ({ className }) => `import { Vector3 } from "pozzo";
import { expect, test } from "pozzo/test";
import type ${className}Node from "./custom_node";

// To run this: pozzo test, and then the path of this folder.
test("dragging the top sets the height, which can be undone", async (editor) => {
  const node = await editor.add<${className}Node>("${className}Node");
  await editor.view3D.dragHandle("Height", new Vector3(0, 3, 0));
  expect(node.height).toBeCloseTo(3);
  await editor.undo();
  expect(node.height).toBe(2);
});
`,
  files: {
    "custom_node.ts": ({ className }) => `import { exportRange, type float, Node3D } from "pozzo";

export default class ${className}Node extends Node3D {
  /** In metres. The gizmo is redrawn when it changes. */
  @exportRange(0, 100) height: float = 2;
}
`,
    "gizmos.ts": ({
      className,
    }) => `import { type Camera3D, type float, Geometry3D, type int, type Node3D, tool } from "pozzo";
import { type Vector2, Vector3 } from "pozzo";
import { type EditorNode3DGizmo, EditorNode3DGizmoPlugin } from "pozzo/editor";
import ${className}Node from "./custom_node";

@tool
export default class ${className}Gizmos extends EditorNode3DGizmoPlugin {
  _hasGizmo(node: Node3D): boolean {
    return node instanceof ${className}Node;
  }

  /** Points are in the node's own space. */
  _redraw(gizmo: EditorNode3DGizmo): void {
    const top = Vector3.UP.mul(this._getHandleValue(gizmo));
    gizmo.addLines([Vector3.ZERO, top], this.getMaterial("post", gizmo));
    gizmo.addCollisionSegments([Vector3.ZERO, top]);
    gizmo.addHandles([top], this.getMaterial("handles"));
  }

  _getHandleName(): string {
    return "Height";
  }

  _getHandleValue(gizmo: EditorNode3DGizmo): float {
    return gizmo.getNode3D<${className}Node>().height;
  }

  /** What a drag changes is one undo step. */
  _setHandle(gizmo: EditorNode3DGizmo, _id: int, _secondary: boolean, camera: Camera3D, point: Vector2): void {
    const node = gizmo.getNode3D<${className}Node>();
    const eye = camera.projectRayOrigin(point);
    const [from, to] = [eye, eye.add(camera.projectRayNormal(point).mul(4096))].map((it) => node.toLocal(it));
    node.height = Geometry3D.getClosestPointsBetweenSegments(Vector3.ZERO, Vector3.UP.mul(100), from, to)[0].y;
  }
}
`,
  },
};
