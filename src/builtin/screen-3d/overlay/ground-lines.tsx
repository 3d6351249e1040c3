import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import * as THREE from "three";
import { axisViewOf } from "../camera/axis-views";
import type { Workspace } from "../workspace";
import { AXIS_COLORS } from "./palette";

const CELLS = 60;

// Short pieces, since some rasterisers misplace a long line that passes behind the camera.
const GRID = new Float32Array(
  Array.from({ length: 2 * CELLS + 1 }, (_, line) => line - CELLS).flatMap((at) =>
    Array.from({ length: CELLS / 5 }, (_, piece) => piece * 10 - CELLS).flatMap((from) => [
      ...[at, 0, from, at, 0, from + 10],
      ...[from, 0, at, from + 10, 0, at],
    ]),
  ),
);
const AXIS_LINES = [0, 1, 2].map((axis) => {
  const stops = Array.from({ length: 2 * CELLS }, (_, at) => [at - CELLS, at - CELLS + 1]).flat();
  return new Float32Array(stops.flatMap((stop) => [0, 1, 2].map((part) => (part === axis ? stop : 0))));
});

const VERTEX = /* glsl */ `
varying vec3 vPlace;
void main() {
  vPlace = (modelMatrix * vec4(position, 1.0)).xyz;
  vec4 inView = viewMatrix * vec4(vPlace, 1.0);
  // A little farther along the line of sight, so that a floor at height 0 hides the lines cleanly.
  gl_Position = projectionMatrix * vec4(inView.xy * (isOrthographic ? 1.0 : 1.01), inView.z * (isOrthographic ? 1.001 : 1.01), 1.0);
}
`;

const FRAGMENT = /* glsl */ `
uniform vec3 color;
uniform float strength;
uniform vec4 fade;
varying vec3 vPlace;
void main() {
  float alpha = strength * (1.0 - smoothstep(0.15, 1.0, distance(vPlace, fade.xyz) / fade.w));
  gl_FragColor = linearToOutputTexel(vec4(color, alpha));
}
`;

type Lines = THREE.LineSegments<THREE.BufferGeometry, THREE.ShaderMaterial>;

/** Lines that fade with distance. `place` positions them before each frame, and returns their opacity and reach. */
function FadingLines(props: {
  points: Float32Array;
  color: string;
  workspace: Workspace;
  place(lines: Lines): [strength: number, fade: THREE.Vector4];
}) {
  const lines = useRef<Lines>(null!);
  useFrame(() => {
    const { uniforms } = lines.current.material;
    lines.current.visible = props.workspace.display.grid;
    [uniforms.strength.value, uniforms.fade.value] = props.place(lines.current);
  });
  const uniforms = {
    color: { value: new THREE.Color(props.color) },
    strength: { value: 0 },
    fade: { value: null },
  };
  return (
    <lineSegments ref={lines} frustumCulled={false}>
      <bufferGeometry>
        <bufferAttribute attach="attributes-position" args={[props.points, 3]} />
      </bufferGeometry>
      <shaderMaterial
        args={[{ uniforms, vertexShader: VERTEX, fragmentShader: FRAGMENT }]}
        transparent
        depthWrite={false}
      />
    </lineSegments>
  );
}

/** The ground grid. Its cells grow tenfold as the camera backs away, and the finest fade out first. */
export function Grid({ workspace }: { workspace: Workspace }) {
  const place = (level: number) => (lines: Lines) => {
    const { orbit, eye } = workspace;
    const { pivot, distance } = orbit;
    const isFlat = orbit.lens !== "perspective";
    // Seen from the side, the ground is a line, so the grid stands up to face the camera.
    const across = (isFlat ? axisViewOf(orbit)?.axis : undefined) ?? 1;
    const zoom = Math.log10(Math.max(distance, isFlat ? 0 : Math.abs(eye.origin.y)) / 2.5);
    const cell = 10 ** (Math.floor(zoom) + level);
    const middle = new THREE.Vector3().copy(pivot).setComponent(across, 0);
    lines.scale.setScalar(cell);
    lines.rotation.set(across === 2 ? Math.PI / 2 : 0, 0, across === 0 ? Math.PI / 2 : 0);
    lines.position.copy(middle).divideScalar(cell).round().multiplyScalar(cell);
    const fineness = 1 - (zoom - Math.floor(zoom));
    const fade = new THREE.Vector4(...middle.toArray(), Math.min(cell * (CELLS - 1), 10 ** zoom * 20));
    return [[0.3 * fineness, 0.3, 0.3 * (1 - fineness)][level], fade] as [number, THREE.Vector4];
  };
  return [0, 1, 2].map((level) => (
    <FadingLines key={level} points={GRID} color="#9a9da3" workspace={workspace} place={place(level)} />
  ));
}

/** The three axes through the origin. */
export function Axes({ workspace }: { workspace: Workspace }) {
  const place = (lines: Lines): [number, THREE.Vector4] => {
    const { pivot, distance } = workspace.orbit;
    lines.scale.setScalar((pivot.length() + distance * 10) / CELLS);
    return [0.8, new THREE.Vector4(pivot.x, pivot.y, pivot.z, distance * 10)];
  };
  return AXIS_LINES.map((points, axis) => (
    <FadingLines key={axis} points={points} color={AXIS_COLORS[axis]} workspace={workspace} place={place} />
  ));
}
