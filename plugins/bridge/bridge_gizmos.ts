import { type Camera3D, Color, type int, type Node3D, tool, type Vector2, Vector3 } from "pozzo";
import { type EditorNode3DGizmo, EditorNode3DGizmoPlugin } from "pozzo/editor";
import Bridge from "./bridge";
import { alongAxis, groundAt } from "./pointer";

const [END, WIDTH, SAG] = [0, 1, 2];
const MIN_WIDTH = 0.3;

/** The handles of every Bridge. There is no undo code: the editor records what a drag changes. */
@tool
export default class BridgeGizmos extends EditorNode3DGizmoPlugin {
  constructor() {
    super();
    this.createMaterial("lines", new Color(1, 0.75, 0.3), false, true);
    this.createHandleMaterial("handles");
  }

  _getGizmoName(): string {
    return "Bridge";
  }

  _hasGizmo(node: Node3D): boolean {
    return node instanceof Bridge;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const bridge = gizmo.getNode3D<Bridge>();
    const { end } = bridge;
    const [middle, edge] = [bridge.deckAt(0.5), bridge.side.mul(bridge.width / 2)];
    if (!gizmo.isSelected() || !middle.add(edge).isFinite()) return;
    const lines = [Vector3.ZERO, end, end.div(2), middle, middle.sub(edge), middle.add(edge)];
    gizmo.addLines(lines, this.getMaterial("lines", gizmo));
    gizmo.addHandles([end, middle.add(edge), middle], this.getMaterial("handles", gizmo), [END, WIDTH, SAG]);
  }

  _getHandleName(_gizmo: EditorNode3DGizmo, id: int): string {
    return ["End", "Width", "Sag"][id];
  }

  _getHandleValue(gizmo: EditorNode3DGizmo, id: int): unknown {
    const { end, width, sag } = gizmo.getNode3D<Bridge>();
    return [end, width, sag][id];
  }

  _setHandle(gizmo: EditorNode3DGizmo, id: int, _secondary: boolean, camera: Camera3D, pixel: Vector2): void {
    const bridge = gizmo.getNode3D<Bridge>();
    if (id === END) {
      bridge.end = groundAt(bridge, Vector3.ZERO, camera, pixel) ?? bridge.end;
    } else if (id === WIDTH) {
      const width = alongAxis(bridge, bridge.deckAt(0.5), bridge.side.div(2), camera, pixel);
      bridge.width = Math.max(width ?? bridge.width, MIN_WIDTH);
    } else {
      bridge.sag = alongAxis(bridge, bridge.end.div(2), Vector3.DOWN, camera, pixel) ?? bridge.sag;
    }
  }
}
