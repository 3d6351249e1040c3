import * as THREE from "three";
import { BaseMaterial3D } from "../../scene/resources";
import type { WorldUniforms } from "./world-uniforms";

/** `placed` turns and scales an instance for the view's camera, also while a light's shadows are drawn. */
export const PLACEMENT_GLSL = /* glsl */ `
uniform mat4 eye;
uniform float flatViewScale;

mat4 placed(mat4 toWorld) {
  mat3 axes = mat3(toWorld);
  #ifdef BILLBOARD
    mat3 facing = mat3(eye);
    #if BILLBOARD == ${BaseMaterial3D.BILLBOARD_FIXED_Y}
      // From straight above, the camera's own right is all there is to go by.
      vec3 up = vec3(0.0, 1.0, 0.0);
      vec3 right = normalize(cross(up, facing[2]) + 1e-4 * facing[0]);
      facing = mat3(right, up, cross(right, up));
    #endif
    #ifdef KEEP_SCALE
      for (int axis = 0; axis < 3; axis++) facing[axis] *= length(axes[axis]);
    #endif
    axes = facing;
  #endif
  #ifdef FIXED_SIZE
    axes *= flatViewScale > 0.0 ? flatViewScale : max(dot(eye[3].xyz - toWorld[3].xyz, eye[2].xyz), 0.0);
  #endif
  return mat4(vec4(axes[0], 0.0), vec4(axes[1], 0.0), vec4(axes[2], 0.0), toWorld[3]);
}
`;

/** Whether a material turns its surfaces to the camera. */
export function isBillboard({ billboardMode }: BaseMaterial3D): boolean {
  return (
    billboardMode === BaseMaterial3D.BILLBOARD_ENABLED || billboardMode === BaseMaterial3D.BILLBOARD_FIXED_Y
  );
}

/** What `PLACEMENT_GLSL` needs to know of a material. */
export function placementDefines(source: BaseMaterial3D): Record<string, number | boolean> {
  return {
    BILLBOARD: isBillboard(source) && source.billboardMode,
    KEEP_SCALE: isBillboard(source) && source.billboardKeepScale,
    FIXED_SIZE: source.fixedSize,
  };
}

const sphere = new THREE.Sphere();
const farthest = new THREE.Vector3();

/** The box in the world that holds a billboard however it turns. */
export function billboardBox(
  { min, max }: THREE.Box3,
  toWorld: THREE.Matrix4,
  keepsScale: boolean,
  target: THREE.Box3,
): void {
  farthest.copy(min).negate().max(max);
  sphere.center.setFromMatrixPosition(toWorld);
  sphere.radius = farthest.length() * (keepsScale ? toWorld.getMaxScaleOnAxis() : 1);
  sphere.getBoundingBox(target);
}

const PROJECTION_GLSL = /* glsl */ `
vec4 worldPosition = placed(modelMatrix * instanceMatrix) * vec4(transformed, 1.0);
gl_Position = projectionMatrix * viewMatrix * worldPosition;
`;

/** Draws the shadows of surfaces whose place depends on the camera, which three's own materials would miss. */
export class BillboardShadows {
  readonly depth = new THREE.MeshDepthMaterial();
  readonly distance = new THREE.MeshDistanceMaterial();

  constructor(source: BaseMaterial3D, { eye, flatViewScale }: WorldUniforms) {
    for (const material of [this.depth, this.distance]) {
      material.defines = placementDefines(source);
      material.onBeforeCompile = (shader) => {
        Object.assign(shader.uniforms, { eye, flatViewScale });
        shader.vertexShader = shader.vertexShader
          .replace("#include <common>", `$&\n${PLACEMENT_GLSL}`)
          .replace("#include <project_vertex>", PROJECTION_GLSL)
          .replace("#include <worldpos_vertex>", "");
      };
    }
  }

  dispose(): void {
    this.depth.dispose();
    this.distance.dispose();
  }
}
