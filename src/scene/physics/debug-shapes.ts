import { onChange } from "../../core/changes";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { PROCESSING } from "../../core/node-lifecycle";
import { NODE, subtreeOf } from "../../core/node-state";
import type { SceneTree } from "../../core/scene-tree";
import { Color, Vector2, Vector3 } from "../../variant";
import { Node2D } from "../2d/node-2d";
import { MeshInstance3D } from "../3d/mesh-instance-3d";
import { ImmediateMesh } from "../resources/immediate-mesh";
import { Mesh } from "../resources/mesh";
import { StandardMaterial3D } from "../resources/standard-material-3d";
import { CollisionPolygon3D } from "./collision-polygon-3d";
import { CollisionPolygon2D, CollisionShape2D } from "./collision-shape-2d";
import { CollisionShape3D } from "./collision-shape-3d";
import { RayCast2D } from "./ray-cast-2d";
import { RayCast3D } from "./ray-cast-3d";

const KINDS = [
  CollisionShape2D,
  CollisionPolygon2D,
  RayCast2D,
  CollisionShape3D,
  CollisionPolygon3D,
  RayCast3D,
];
type Shown = InstanceType<(typeof KINDS)[number]>;
const [USUAL, OFF, HIT] = [new Color(0, 0.6, 0.7), new Color(0.5, 0.5, 0.5), new Color(1, 0.2, 0.1)];

/**
 * Outlines the collision shapes and rays of a running tree, and hidden ones too, since they still collide.
 * The drawing is done by one more child of its root.
 */
export function showCollisionShapes(tree: SceneTree): Dispose {
  const overlay = Object.assign(new Node2D(), { name: "CollisionShapes", zIndex: 4096 });
  const flat = new Set<Extract<Shown, Node2D>>();
  const solid = new Map<Exclude<Shown, Node2D>, { view: MeshInstance3D; lines?: Vector3[]; color?: Color }>();
  const add = (node: Node): void => {
    if (node[NODE].tree !== tree || !KINDS.some((kind) => node instanceof kind)) return;
    if (node instanceof Node2D) flat.add(node as never);
    else solid.set(node as never, { view: new MeshInstance3D() });
  };
  subtreeOf(tree.root).forEach(add);
  const stop = onChange((change) => {
    if (change.kind === "entered") add(change.object);
    if (change.kind !== "exited") return;
    solid.get(change.object as never)?.view.free();
    for (const list of [flat, solid]) list.delete(change.object as never);
  });

  overlay.draw.connect(() => {
    const fromScreen = overlay.getGlobalTransformWithCanvas().affineInverse();
    for (const node of flat) {
      const lines = fromScreen.mul(node.getGlobalTransformWithCanvas()).mul(linesOf(node) as Vector2[]);
      if (lines.length) overlay.drawMultiline(lines, colorOf(node), 2);
    }
  });
  const update = (): void => {
    overlay.queueRedraw();
    for (const [node, shown] of solid) {
      const [lines, color, { view, lines: old }] = [linesOf(node) as Vector3[], colorOf(node), shown];
      const isSame =
        lines === old || (lines.length === old?.length && lines.every((it, at) => it.equals(old[at])));
      if (!isSame || color !== shown.color) view.mesh = meshOf((shown.lines = lines), (shown.color = color));
      if (!view.getParent()) overlay.addChild(view);
      view.transform = node.globalTransform;
    }
  };

  let isOn = true;
  tree.root.addChild(overlay);
  update();
  tree[PROCESSING].addTicker({
    tick(_delta, isPhysics) {
      if (isOn && !isPhysics) update();
      return isOn;
    },
  });
  return () => {
    if (!isOn) return;
    isOn = false;
    stop();
    overlay.free();
  };
}

function linesOf(node: Shown): (Vector2 | Vector3)[] {
  if (node instanceof RayCast2D) return [Vector2.ZERO, node.targetPosition];
  if (node instanceof RayCast3D) return [Vector3.ZERO, node.targetPosition];
  return ("shape" in node ? node.shape : node)?.getDebugLines() ?? [];
}

function colorOf(node: Shown): Color {
  if ("enabled" in node) return !node.enabled ? OFF : node.isColliding() ? HIT : USUAL;
  return node.disabled ? OFF : "debugColor" in node && node.debugColor.a ? node.debugColor : USUAL;
}

function meshOf(lines: Vector3[], albedoColor: Color): Mesh | null {
  if (!lines.length) return null;
  const mesh = new ImmediateMesh();
  const look = { albedoColor, shadingMode: StandardMaterial3D.SHADING_MODE_UNSHADED, noDepthTest: true };
  mesh.surfaceBegin(Mesh.PRIMITIVE_LINES, Object.assign(new StandardMaterial3D(), look));
  for (const point of lines) mesh.surfaceAddVertex(point);
  mesh.surfaceEnd();
  return mesh;
}
