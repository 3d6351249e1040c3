import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import type * as THREE from "three";
import type { Node3D } from "../../../scene/3d";
import { boxLines } from "../../../scene/3d/outlines";
import type { Workspace } from "../workspace";
import { SELECTION_COLOR } from "./palette";
import { refill } from "./refill";

function outlineOf(node: Node3D, workspace: Workspace): number[] {
  const { globalTransform } = node;
  const box = workspace.bounds.of(node);
  // Slightly larger, or a box's own faces would hide its outline.
  const points = box ? globalTransform.mul(boxLines(box.grow(box.getLongestAxisSize() / 200))) : [];
  return globalTransform.isFinite() ? points.flatMap((point) => point.toArray()) : [];
}

/** A box around each selected node's geometry. Hidden parts are faint. */
export function SelectionOutline({ workspace }: { workspace: Workspace }) {
  const clear = useRef<THREE.LineSegments>(null!);
  const faint = useRef<THREE.LineSegments>(null!);
  useFrame(() => {
    const nodes = workspace.editor.gizmos.subgizmos.gizmo ? [] : workspace.selected;
    const numbers = nodes.flatMap((node) => outlineOf(node, workspace));
    for (const { current: lines } of [clear, faint]) {
      lines.visible = numbers.length > 0;
      refill(lines.geometry, "position", 3, numbers);
    }
  });
  return [clear, faint].map((lines, at) => (
    <lineSegments key={at} ref={lines} frustumCulled={false} renderOrder={1}>
      <bufferGeometry />
      <lineBasicMaterial
        color={SELECTION_COLOR}
        transparent
        opacity={lines === clear ? 1 : 0.25}
        depthTest={lines === clear}
        depthWrite={false}
      />
    </lineSegments>
  ));
}
