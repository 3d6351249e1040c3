import { type Camera3D, Color, type int, type Node3D, Plane, TAU, tool, type Vector2, Vector3 } from "pozzo";
import { type EditorNode3DGizmo, EditorNode3DGizmoPlugin, EditorPlugin } from "pozzo/editor";
import Zone from "./zone";

class ZoneGizmos extends EditorNode3DGizmoPlugin {
  _hasGizmo(node: Node3D): boolean {
    return node instanceof Zone;
  }

  _redraw(gizmo: EditorNode3DGizmo): void {
    const edge = new Vector3(gizmo.getNode3D<Zone>().radius, 0, 0);
    const ring = Array.from({ length: 96 }, (_, at) =>
      edge.rotated(Vector3.UP, ((at + 1) >> 1) * (TAU / 48)),
    );
    gizmo.addLines(ring, this.getMaterial("ring", gizmo));
    gizmo.addCollisionSegments(ring);
    gizmo.addHandles([edge], this.getMaterial("handles"));
  }

  _setHandle(
    gizmo: EditorNode3DGizmo,
    _id: int,
    _secondary: boolean,
    camera: Camera3D,
    point: Vector2,
  ): void {
    const zone = gizmo.getNode3D<Zone>();
    const floor = zone.globalTransform.mul(Plane.PLANE_XZ);
    const hit = floor.intersectsRay(camera.projectRayOrigin(point), camera.projectRayNormal(point));
    if (hit) zone.radius = zone.toLocal(hit).length();
  }
}

@tool
export default class ZonePlugin extends EditorPlugin {
  _enterTree(): void {
    const gizmos = new ZoneGizmos();
    gizmos.createMaterial("ring", Color.ORANGE);
    gizmos.createHandleMaterial("handles");
    this.addNode3DGizmoPlugin(gizmos);
    this.addCustomType("Zone", "Node3D", Zone);
  }
}
