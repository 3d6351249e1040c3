import * as THREE from "three";
import { DirectionalLight3D } from "../../scene/3d";
import type { ProceduralSkyMaterial } from "../../scene/resources";
import { degToRad } from "../../variant";
import { type Gradient, sharpnessOf } from "./sky-light";
import { directionTo, radianceOf } from "./sun-layer";
import type { ViewCamera } from "./view-camera";
import { FINISH_GLSL, type WorldUniforms } from "./world-uniforms";

const MAX_SUNS = 4;

const VERTEX = /* glsl */ `
uniform mat4 fromClip;
varying vec3 vDirection;

void main() {
  vec3 inView = isOrthographic ? vec3(0.0, 0.0, -1.0) : (fromClip * vec4(position.xy, -1.0, 1.0)).xyz;
  vDirection = inView * mat3(viewMatrix);
  gl_Position = vec4(position.xy, 1.0, 1.0);
}
`;

const FRAGMENT = /* glsl */ `
#include <common>
${FINISH_GLSL}
struct Gradient { vec3 horizon; vec3 pole; float sharpness; };
uniform Gradient above;
uniform Gradient below;
uniform int sunCount;
uniform vec3 sunDirections[${MAX_SUNS}];
uniform vec3 sunColors[${MAX_SUNS}];
uniform vec2 glow;
varying vec3 vDirection;

void main() {
  vec3 direction = normalize(vDirection);
  float lowness = max(acos(min(abs(direction.y), 1.0)) / PI_HALF, 1e-6);
  vec3 light;
  if (direction.y < 0.0) {
    light = mix(below.pole, below.horizon, pow(lowness, below.sharpness));
  } else {
    light = mix(above.pole, above.horizon, pow(lowness, above.sharpness));
    for (int at = 0; at < sunCount; at++) {
      float closeness = 1.0 - acos(clamp(dot(direction, sunDirections[at]), -1.0, 1.0)) / glow.x;
      if (closeness > 0.0) light = mix(light, sunColors[at], pow(closeness, glow.y));
    }
  }
  if (fogMode >= 0) light = mix(light, fogLight, fogShape.w);
  gl_FragColor = toScreen(light, 1.0);
  // A little noise hides the bands in a slow gradient.
  if (above.pole != above.horizon) gl_FragColor.rgb += (fract(dot(gl_FragCoord.xy, vec2(0.75488, 0.56984))) - 0.5) / 255.0;
}
`;

/** What is seen behind everything: two gradients, and the glow of each sun. */
export class Backdrop extends THREE.Mesh<THREE.BufferGeometry, THREE.ShaderMaterial> {
  constructor(world: WorldUniforms) {
    const own = ["fromClip", "above", "below", "sunCount", "sunDirections", "sunColors", "glow"];
    super(
      new THREE.BufferGeometry().setAttribute(
        "position",
        new THREE.Float32BufferAttribute([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3),
      ),
      new THREE.ShaderMaterial({
        vertexShader: VERTEX,
        fragmentShader: FRAGMENT,
        uniforms: { ...world, ...Object.fromEntries(own.map((name) => [name, { value: null }])) },
        depthWrite: false,
        toneMapped: false,
      }),
    );
    this.frustumCulled = false;
    this.layers.enableAll();
    // After the solid things, so that only the pixels left over are shaded.
    this.renderOrder = 1;
  }

  /** With no `sky`, no sun is seen. */
  update(
    [above, below]: [Gradient, Gradient],
    sky: ProceduralSkyMaterial | null,
    suns: DirectionalLight3D[],
    camera: ViewCamera,
  ): void {
    const seen = sky
      ? suns.filter((sun) => sun.skyMode !== DirectionalLight3D.SKY_MODE_LIGHT_ONLY).slice(0, MAX_SUNS)
      : [];
    const padded = (read: (sun: DirectionalLight3D) => Iterable<number>) =>
      Array.from({ length: MAX_SUNS }, (_, at) => (seen[at] ? [...read(seen[at])] : [0, 0, 0])).flat();
    const values = {
      fromClip: camera.projectionMatrixInverse,
      above,
      below,
      sunCount: seen.length,
      sunDirections: padded(directionTo),
      sunColors: padded((sun) => radianceOf(sun).multiplyScalar(sky!.energyMultiplier)),
      glow: sky ? [Math.max(degToRad(sky.sunAngleMax), 1e-4), sharpnessOf(sky.sunCurve)] : [1, 1],
    };
    for (const [name, value] of Object.entries(values)) this.material.uniforms[name].value = value;
  }

  dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
