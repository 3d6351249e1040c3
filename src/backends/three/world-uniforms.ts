import * as THREE from "three";

/** How many omni and spot lights shine at once. The nearest are chosen. */
export const MAX_LAMPS = 32;
/** How many vectors describe one of them. */
export const LAMP_VECTORS = 4;

/** What all shaders of one view share. Changing a value compiles nothing. */
export function createWorldUniforms() {
  return {
    /** From the camera to the world. */
    eye: { value: new THREE.Matrix4() },
    /** What a fixed size is multiplied by in an orthographic view, and 0 in any other. */
    flatViewScale: { value: 0 },
    pixelRatio: { value: 1 },
    tonemapMode: { value: 0 },
    exposure: { value: 1 },
    whitePoint: { value: 1 },
    fogMode: { value: -1 },
    fogLight: { value: new THREE.Color() },
    /** Density, height, height density, and how much the background is hidden. */
    fogShape: { value: new THREE.Vector4() },
    /** Begin, end and curve. */
    fogDepth: { value: new THREE.Vector3() },
    ambientColor: { value: new THREE.Color() },
    /** The sky's part in ambient light and in reflections. */
    skyShare: { value: new THREE.Vector2() },
    skyLight: { value: null as THREE.Texture | null },
    sunShadowReach: { value: new Float32Array(4) },
    lampCount: { value: 0 },
    lamps: { value: new Float32Array(MAX_LAMPS * LAMP_VECTORS * 4) },
  };
}

export type WorldUniforms = ReturnType<typeof createWorldUniforms>;

/** The last steps of every shader in a scene: from linear light to the screen. */
export const FINISH_GLSL = /* glsl */ `
#include <tonemapping_pars_fragment>
uniform int tonemapMode;
uniform float exposure;
uniform float whitePoint;
uniform int fogMode;
uniform vec3 fogLight;
uniform vec4 fogShape;
uniform vec3 fogDepth;

// John Hable's curve.
vec3 filmic(vec3 light) {
  vec3 x = 2.0 * light;
  return (x * (0.22 * x + 0.03) + 0.002) / (x * (0.22 * x + 0.3) + 0.06) - 1.0 / 30.0;
}

// AgX as Godot tunes it, which has deeper shadows than three's. Blender's primaries pale the bright
// colours; the curve is a power toe and a Reinhard shoulder that meet at middle grey.
vec3 agx(vec3 light) {
  vec3 x = mat3(0.5449, 0.1404, 0.0888, 0.3738, 0.7541, 0.1789, 0.0814, 0.1054, 0.7322) * light;
  vec3 toe = pow(x + 1e-9, vec3(1.25));
  vec3 rise = 1.025 * max(x - 0.18, 0.0);
  vec3 shoulder = 0.18 + rise * (1.0 + rise / 332.0) / (1.0 + rise / 0.82);
  x = min(mix(toe / (toe + 0.534), shoulder, step(0.18, x)), 1.0);
  return mat3(1.9646, -0.2993, -0.1644, -0.8559, 1.3265, -0.2382, -0.1089, -0.0271, 1.4027) * x;
}

vec4 toScreen(vec3 light, float alpha) {
  vec3 x = max(light * exposure, 0.0);
  vec3 white = vec3(whitePoint);
  if (tonemapMode == 1) x = x * (1.0 + x / (white * white)) / (1.0 + x);
  else if (tonemapMode == 2) x = filmic(x) / filmic(white);
  else if (tonemapMode == 3) x = ACESFilmicToneMapping(1.08 * x) / ACESFilmicToneMapping(1.08 * white);
  else if (tonemapMode == 4) x = agx(x);
  return linearToOutputTexel(vec4(clamp(x, 0.0, 1.0), alpha));
}
`;
