import { useFrame } from "@react-three/fiber";
import { type RefObject, useRef } from "react";
import * as THREE from "three";
import { Vector3 } from "../../../variant";
import { gizmoScale, isUsable, MOVE_HANDLES, type MoveHandle, SQUARE } from "../move-handles";
import type { Workspace } from "../workspace";
import { AXIS_COLORS } from "./palette";

const WHITE = new THREE.Color("white");
const SIDE = SQUARE.to - SQUARE.from;
const MIDDLE = SQUARE.from + SIDE / 2;

/** A handle is modelled about Y. These turns about the diagonal take Y to each axis, and keep squares on the positive side. */
const TURNS = [-1, 0, 1].map((thirds) =>
  new THREE.Quaternion().setFromAxisAngle(new THREE.Vector3(1, 1, 1).normalize(), (thirds * 2 * Math.PI) / 3),
);

function Handle({
  handle,
  workspace,
  gizmo,
}: {
  handle: MoveHandle;
  workspace: Workspace;
  gizmo: RefObject<THREE.Group>;
}) {
  const group = useRef<THREE.Group>(null!);
  useFrame(() => {
    const isLit = workspace.hovered === handle;
    const { x, y, z } = gizmo.current.position;
    group.current.visible = workspace.drag
      ? isLit || !handle.isPlane
      : isUsable(handle, workspace.camera, new Vector3(x, y, z));
    for (const { material } of group.current.children as THREE.Mesh<
      THREE.BufferGeometry,
      THREE.MeshBasicMaterial
    >[]) {
      material.color.set(AXIS_COLORS[handle.axis]).lerp(WHITE, isLit ? 0.45 : 0);
      material.opacity = handle.isPlane && !isLit ? 0.6 : 1;
    }
  });
  const material = (
    <meshBasicMaterial transparent depthTest={false} side={THREE.DoubleSide} forceSinglePass />
  );
  return (
    <group ref={group} quaternion={TURNS[handle.axis]} renderOrder={2}>
      {handle.isPlane ? (
        <mesh position={[MIDDLE, 0, MIDDLE]} rotation-x={Math.PI / 2}>
          <planeGeometry args={[SIDE, SIDE]} />
          {material}
        </mesh>
      ) : (
        <>
          <mesh position-y={0.4}>
            <cylinderGeometry args={[0.014, 0.014, 0.8, 8]} />
            {material}
          </mesh>
          <mesh position-y={0.89}>
            <cylinderGeometry args={[0, 0.065, 0.22, 16]} />
            {material}
          </mesh>
        </>
      )}
    </group>
  );
}

/** Three arrows and three squares at the selection, of one size on the screen. */
export function MoveGizmo({ workspace }: { workspace: Workspace }) {
  const gizmo = useRef<THREE.Group>(null!);
  // Before the handles, which read where it is.
  useFrame(() => {
    const origin = workspace.gizmoOrigin;
    gizmo.current.visible = !!origin;
    if (!origin) return;
    gizmo.current.position.copy(origin);
    gizmo.current.scale.setScalar(gizmoScale(workspace.camera, origin, workspace.height));
  }, -1);
  return (
    <group ref={gizmo}>
      {MOVE_HANDLES.map((handle, at) => (
        <Handle key={at} handle={handle} workspace={workspace} gizmo={gizmo} />
      ))}
    </group>
  );
}
