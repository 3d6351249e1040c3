import { useFrame } from "@react-three/fiber";
import { useEffect, useMemo, useRef } from "react";
import * as THREE from "three";
import { Camera3D, DirectionalLight3D, Light3D, Marker3D, OmniLight3D, SpotLight3D } from "../../../scene/3d";
import { Color } from "../../../variant";
import { metresPerPixel } from "../orbit";
import { ICON_PIXELS, type Workspace } from "../workspace";
import { SELECTION_COLOR } from "./palette";
import { refill } from "./refill";

const CELL = 48;
const SELECTED = Color.html(SELECTION_COLOR);

/** Each class's glyph, as an SVG path in a square of 32. */
const GLYPHS = [
  [
    DirectionalLight3D,
    "M12 16a4 4 0 1 0 8 0a4 4 0 1 0-8 0M16 6v2M16 24v2M6 16h2M24 16h2M9 9l1.4 1.4M23 23l-1.4-1.4M9 23l1.4-1.4M23 9l-1.4 1.4",
  ],
  [OmniLight3D, "M13 21c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8zM14 25h4"],
  [SpotLight3D, "M13 7h6v4l4 6H9l4-6zM16 21v4M11 21l-2 3M21 21l2 3"],
  [Camera3D, "M7 11h12v10H7zM19 15l6-3v8l-6-3"],
  [Marker3D, "M16 7v6M16 19v6M7 16h6M19 16h6"],
] as const;

function drawAtlas(): THREE.Texture {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: CELL * GLYPHS.length,
    height: CELL,
  });
  const pen = canvas.getContext("2d", { willReadFrequently: true })!;
  Object.assign(pen, {
    fillStyle: "rgb(0 0 0 / 40%)",
    strokeStyle: "white",
    lineWidth: 2,
    lineCap: "round",
    lineJoin: "round",
  });
  pen.scale(CELL / 32, CELL / 32);
  for (const [, path] of GLYPHS) {
    pen.fill(new Path2D("M1 16a15 15 0 1 0 30 0a15 15 0 1 0-30 0"));
    pen.stroke(new Path2D(path));
    pen.translate(32, 0);
  }
  return Object.assign(new THREE.CanvasTexture(canvas), {
    flipY: false,
    minFilter: THREE.LinearFilter,
    generateMipmaps: false,
  });
}

const VERTEX = /* glsl */ `
uniform float pixels;
uniform float lift;
attribute vec4 look;
varying vec4 vLook;
void main() {
  vLook = look;
  gl_PointSize = pixels;
  gl_Position = projectionMatrix * vec4((viewMatrix * vec4(position, 1.0)).xyz * (1.0 - lift), 1.0);
}
`;

const FRAGMENT = /* glsl */ `
uniform sampler2D atlas;
varying vec4 vLook;
void main() {
  gl_FragColor = texture2D(atlas, vec2((vLook.w + gl_PointCoord.x) / ${GLYPHS.length}.0, gl_PointCoord.y)) * vec4(vLook.rgb, 1.0);
}
`;

/** An icon for each light, camera and marker, all in one draw call. */
export function NodeIcons({ workspace }: { workspace: Workspace }) {
  const points = useRef<THREE.Points<THREE.BufferGeometry, THREE.ShaderMaterial>>(null!);
  const atlas = useMemo(() => drawAtlas(), []);
  useEffect(() => () => atlas.dispose(), [atlas]);
  useFrame(({ gl }) => {
    const { geometry, material } = points.current;
    const { icons } = workspace;
    const selected = new Set(workspace.editing.selected());
    points.current.visible = icons.length > 0;
    material.uniforms.pixels.value = ICON_PIXELS * gl.getPixelRatio();
    material.uniforms.lift.value = Math.min(ICON_PIXELS * metresPerPixel(1, workspace.height), 0.5);
    refill(
      geometry,
      "position",
      3,
      icons.flatMap((node) => node.globalPosition.toArray()),
    );
    const looks = icons.flatMap((node) => {
      const own = node instanceof Light3D ? node.lightColor.lightened(0.4) : Color.WHITE;
      const { r, g, b } = selected.has(node) ? SELECTED : own;
      const glyph = GLYPHS.findIndex(([kind]) => node instanceof kind);
      return [r, g, b, glyph < 0 ? 1 : glyph];
    });
    refill(geometry, "look", 4, looks);
  });
  const uniforms = { atlas: { value: atlas }, pixels: { value: 0 }, lift: { value: 0 } };
  return (
    <points ref={points} frustumCulled={false} renderOrder={1}>
      <bufferGeometry />
      <shaderMaterial
        args={[{ uniforms, vertexShader: VERTEX, fragmentShader: FRAGMENT }]}
        transparent
        depthWrite={false}
      />
    </points>
  );
}
