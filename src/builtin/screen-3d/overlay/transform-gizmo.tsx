import { useFrame } from "@react-three/fiber";
import { type ReactElement, type RefObject, useMemo, useRef } from "react";
import * as THREE from "three";
import { toMatrix } from "../../../backends/three/conversions";
import type { Lens } from "../../../editor/space/lens";
import { Basis, Transform3D } from "../../../variant";
import {
  columnsOf,
  gizmoScale,
  HANDLES,
  isUsable,
  RING_CUTOFF,
  SIZES,
  type TransformHandle,
} from "../transform/handles";
import { TransformDrag } from "../transform/transform-drag";
import type { Workspace } from "../workspace";
import { AXIS_COLORS, VIEW_AXIS_COLOR } from "./palette";

const WHITE = new THREE.Color("white");
const ALL_HANDLES = [...new Set(Object.values(HANDLES).flat())];
const SIDE = SIZES.squareTo - SIZES.squareFrom;
const MIDDLE = SIZES.squareFrom + SIDE / 2;

const VERTEX = /* glsl */ `
uniform vec3 sight;
varying float vAway;
void main() {
  vAway = dot(normalize(mat3(modelMatrix) * position), sight);
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}
`;

const FRAGMENT = /* glsl */ `
uniform vec3 color;
uniform float opacity;
uniform float cutoff;
varying float vAway;
void main() {
  if (vAway > cutoff) discard;
  gl_FragColor = linearToOutputTexel(vec4(color, opacity));
}
`;

/** The parts of a handle, modelled about Y. */
function partsOf({ motion, shape }: TransformHandle): THREE.BufferGeometry[] {
  const flat = (geometry: THREE.BufferGeometry) => geometry.rotateX(Math.PI / 2);
  const shaft = (length: number) =>
    new THREE.CylinderGeometry(0.014, 0.014, length - 0.13, 8).translate(0, (length + 0.13) / 2, 0);
  if (motion === "rotate")
    return [flat(new THREE.TorusGeometry(shape === "view" ? SIZES.viewRing : SIZES.ring, 0.014, 6, 72))];
  if (shape === "plane") return [flat(new THREE.PlaneGeometry(SIDE, SIDE)).translate(MIDDLE, 0, MIDDLE)];
  if (shape === "view") return [flat(new THREE.RingGeometry(SIZES.centre * 0.72, SIZES.centre * 0.9, 32))];
  if (motion === "scale")
    return [
      shaft(SIZES.scaleArm - 0.12),
      new THREE.BoxGeometry(0.12, 0.12, 0.12).translate(0, SIZES.scaleArm - 0.06, 0),
    ];
  return [
    shaft(SIZES.arrow - 0.22),
    new THREE.ConeGeometry(0.065, 0.22, 16).translate(0, SIZES.arrow - 0.11, 0),
  ];
}

type Placing = RefObject<{ frame: Transform3D; lens: Lens } | undefined>;

function Handle({
  handle,
  workspace,
  placing,
}: {
  handle: TransformHandle;
  workspace: Workspace;
  placing: Placing;
}): ReactElement {
  const group = useRef<THREE.Group>(null!);
  const parts = useMemo(() => partsOf(handle), [handle]);
  const material = useMemo(() => {
    const uniforms = {
      color: { value: new THREE.Color() },
      opacity: { value: 1 },
      cutoff: { value: 2 },
      sight: { value: new THREE.Vector3() },
    };
    const blending = { transparent: true, depthTest: false, side: THREE.DoubleSide, forceSinglePass: true };
    return new THREE.ShaderMaterial({
      uniforms,
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      ...blending,
    });
  }, []);
  useFrame(() => {
    const { drag, hovered, tool } = workspace;
    const { frame, lens } = placing.current ?? {};
    const isLit = hovered === handle;
    const isWanted = drag ? isLit : HANDLES[tool].includes(handle);
    group.current.visible = !!frame && !!lens && isWanted && (!!drag || isUsable(handle, frame, lens));
    if (!frame || !lens || !group.current.visible) return;
    // The columns are rolled round, so that Y is the handle's axis and a square lies on the positive side.
    const [columns, axis] =
      handle.shape === "view" ? [columnsOf(lens.transform.basis), 2] : [columnsOf(frame.basis), handle.axis];
    const basis = new Basis(columns[(axis + 2) % 3], columns[axis], columns[(axis + 1) % 3]);
    toMatrix(new Transform3D(basis.mul(gizmoScale(frame, lens)), frame.origin), group.current.matrix);
    group.current.matrixWorldNeedsUpdate = true;
    const { color, opacity, cutoff, sight } = material.uniforms;
    color.value
      .set(handle.shape === "view" ? VIEW_AXIS_COLOR : AXIS_COLORS[handle.axis])
      .lerp(WHITE, isLit ? 0.45 : 0);
    opacity.value = handle.shape !== "axis" && !isLit ? 0.6 : 1;
    cutoff.value = handle.motion === "rotate" && handle.shape === "axis" && !drag ? RING_CUTOFF : 2;
    sight.value.copy(lens.sightTo(frame.origin));
  });
  return (
    <group ref={group} matrixAutoUpdate={false} renderOrder={handle.motion === "rotate" ? 2.5 : 3}>
      {parts.map((geometry, at) => (
        <mesh key={at} geometry={geometry} material={material} frustumCulled={false} />
      ))}
    </group>
  );
}

/** The arrows, squares and rings at the selection, of one size on the screen. */
export function TransformGizmo({ workspace }: { workspace: Workspace }): ReactElement[] {
  const placing: Placing = useRef(undefined);
  // Before the handles, which read where it is.
  useFrame(() => {
    const { drag, lens } = workspace;
    const staysPut = drag instanceof TransformDrag && drag.handle.motion !== "move";
    const frame = staysPut ? drag.frame : workspace.gizmoFrame;
    placing.current = frame && { frame, lens };
  }, -1);
  return ALL_HANDLES.map((handle, at) => <Handle key={at} {...{ handle, workspace, placing }} />);
}
