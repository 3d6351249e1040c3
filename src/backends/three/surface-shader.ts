import { PLACEMENT_GLSL } from "./billboard";
import { FINISH_GLSL, LAMP_VECTORS, MAX_LAMPS } from "./world-uniforms";

// three.js supplies the shadow maps. The light model is Godot's, which three's own materials do not have.

export const SURFACE_VERTEX = /* glsl */ `
#include <common>
#include <shadowmap_pars_vertex>
#include <skinning_pars_vertex>
${PLACEMENT_GLSL}
uniform vec4 uvTransform;
uniform float pointSize;
uniform float pixelRatio;
varying vec3 vPosition;
varying vec3 vNormal;
varying vec2 vSurfaceUv;
varying float vHeight;
#ifdef TINTED
  attribute vec4 tint;
  attribute vec4 instanceTint;
  varying vec4 vTint;
#endif

void main() {
  mat4 toWorld = placed(modelMatrix * instanceMatrix);
  #ifdef USE_SKINNING
    toWorld *= getBoneMatrix(skinIndex.x) * skinWeight.x + getBoneMatrix(skinIndex.y) * skinWeight.y
      + getBoneMatrix(skinIndex.z) * skinWeight.z + getBoneMatrix(skinIndex.w) * skinWeight.w;
  #endif
  vec4 worldPosition = toWorld * vec4(position, 1.0);
  vec4 mvPosition = viewMatrix * worldPosition;
  // Cofactors keep normals right under skew, and need no inverse.
  mat3 m = mat3(toWorld);
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  float handedness = dot(m[0], cofactors[0]) < 0.0 ? -1.0 : 1.0;
  vec3 transformedNormal = normalize(mat3(viewMatrix) * (cofactors * normal)) * handedness;
  #ifdef FLIP_SIDED
    transformedNormal = -transformedNormal;
  #endif
  vPosition = mvPosition.xyz;
  vNormal = transformedNormal;
  vSurfaceUv = uv * uvTransform.xy + uvTransform.zw;
  vHeight = worldPosition.y;
  #ifdef TINTED
    vTint = vec4(1.0);
    #ifdef VERTEX_TINT
      vTint *= tint;
    #endif
    #ifdef INSTANCE_TINT
      vTint *= instanceTint;
    #endif
  #endif
  #ifdef POINTS
    gl_PointSize = pointSize * pixelRatio;
  #endif
  // Software rasterisers misplace a triangle that has a corner level with the eye, as a floor that ends
  // below the camera has. Such a corner is out of sight, so it can step back a little.
  float level = isOrthographic ? 0.0 : 0.004 * length(mvPosition.xy);
  gl_Position = projectionMatrix * vec4(mvPosition.xy, abs(mvPosition.z) < level ? level : mvPosition.z, 1.0);
  #include <shadowmap_vertex>
}
`;

const LIGHT_GLSL = /* glsl */ `
#include <lights_pars_begin>
#include <shadowmap_pars_fragment>
uniform vec3 ambientColor;
uniform vec2 skyShare;
uniform sampler2D skyLight;
uniform vec4 sunShadowReach;
uniform int lampCount;
uniform vec4 lamps[${MAX_LAMPS * LAMP_VECTORS}];

struct Spot { vec3 normal; vec3 toEye; vec3 diffuse; vec3 shine; float roughness; };

// Burley's diffuse and GGX, scaled so that light of 1 makes a white surface white.
vec3 reflected(Spot spot, vec3 toLight) {
  float facing = saturate(dot(spot.normal, toLight));
  float seen = max(dot(spot.normal, spot.toEye), 1e-4);
  vec3 halfway = normalize(toLight + spot.toEye);
  float spread = saturate(dot(toLight, halfway));
  float rim = 2.0 * spread * spread * spot.roughness - 0.5;
  float burley = (1.0 + rim * pow4(1.0 - seen) * (1.0 - seen)) * (1.0 + rim * pow4(1.0 - facing) * (1.0 - facing));
  float alpha = max(pow2(spot.roughness), 0.004);
  float peak = pow2(alpha / (pow2(saturate(dot(spot.normal, halfway))) * (alpha * alpha - 1.0) + 1.0));
  float unmasked = 0.5 / mix(2.0 * facing * seen + 1e-5, facing + seen, alpha);
  vec3 fresnel = mix(spot.shine, vec3(saturate(50.0 * spot.shine.g)), pow4(1.0 - spread) * (1.0 - spread));
  return facing * (spot.diffuse * burley + fresnel * peak * unmasked);
}

vec3 skyToward(vec3 direction, float roughness) {
  float up = dot(direction, viewMatrix[1].xyz);
  return textureLod(skyLight, vec2(0.5 + 0.5 * up, mix(0.0625, 0.9375, roughness)), 0.0).rgb;
}

vec3 fromSurroundings(Spot spot) {
  vec3 light = spot.diffuse * (ambientColor + skyShare.x * skyToward(spot.normal, 1.0));
  vec3 mirrored = normalize(mix(reflect(-spot.toEye, spot.normal), spot.normal, pow2(spot.roughness)));
  // Karis's fit of the split sum.
  vec4 r = spot.roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
  float a = min(r.x * r.x, exp2(-9.28 * saturate(dot(spot.normal, spot.toEye)))) * r.x + r.y;
  vec2 sum = vec2(-1.04, 1.04) * a + r.zw;
  vec3 share = spot.shine * sum.x + saturate(50.0 * spot.shine.g) * sum.y;
  return light + share * skyShare.y * skyToward(mirrored, spot.roughness);
}

vec3 fromSuns(Spot spot) {
  vec3 light = vec3(0.0);
  float lit;
  #if NUM_DIR_LIGHTS > 0
    #pragma unroll_loop_start
    for (int i = 0; i < NUM_DIR_LIGHTS; i++) {
      lit = 1.0;
      #if UNROLLED_LOOP_INDEX < NUM_DIR_LIGHT_SHADOWS
        lit = getShadow(directionalShadowMap[i], directionalLightShadows[i].shadowMapSize,
          directionalLightShadows[i].shadowIntensity * saturate(10.0 + 10.0 * vPosition.z / sunShadowReach[i]),
          directionalLightShadows[i].shadowBias, directionalLightShadows[i].shadowRadius, vDirectionalShadowCoord[i]);
      #endif
      light += lit * directionalLights[i].color * reflected(spot, directionalLights[i].direction);
    }
    #pragma unroll_loop_end
  #endif
  return light;
}

vec3 fromLamp(Spot spot, int index) {
  int at = index * ${LAMP_VECTORS};
  vec3 offset = lamps[at].xyz - vPosition;
  float gap = max(length(offset), 1e-4);
  if (gap >= lamps[at].w) return vec3(0.0);
  vec3 toLight = offset / gap;
  float strength = pow2(1.0 - pow4(gap / lamps[at].w)) * pow(gap, -lamps[at + 1].w);
  vec4 cone = lamps[at + 2];
  if (cone.w > 0.0) strength *= 1.0 - pow(clamp((1.0 - dot(toLight, cone.xyz)) / cone.w, 1e-4, 1.0), lamps[at + 3].x);
  return strength * lamps[at + 1].rgb * reflected(spot, toLight);
}

// The list starts with the omni lights that have a shadow map, then the spot lights that have one.
vec3 fromLamps(Spot spot) {
  vec3 light = vec3(0.0);
  vec3 one;
  #if NUM_POINT_LIGHT_SHADOWS > 0
    #pragma unroll_loop_start
    for (int i = 0; i < NUM_POINT_LIGHT_SHADOWS; i++) {
      one = fromLamp(spot, UNROLLED_LOOP_INDEX);
      if (one != vec3(0.0)) light += one * getPointShadow(pointShadowMap[i], pointLightShadows[i].shadowMapSize,
        pointLightShadows[i].shadowIntensity, pointLightShadows[i].shadowBias, pointLightShadows[i].shadowRadius,
        vPointShadowCoord[i], pointLightShadows[i].shadowCameraNear, pointLightShadows[i].shadowCameraFar);
    }
    #pragma unroll_loop_end
  #endif
  #if NUM_SPOT_LIGHT_SHADOWS > 0
    #pragma unroll_loop_start
    for (int i = 0; i < NUM_SPOT_LIGHT_SHADOWS; i++) {
      one = fromLamp(spot, NUM_POINT_LIGHT_SHADOWS + UNROLLED_LOOP_INDEX);
      if (one != vec3(0.0)) light += one * getShadow(spotShadowMap[i], spotLightShadows[i].shadowMapSize,
        spotLightShadows[i].shadowIntensity, spotLightShadows[i].shadowBias, spotLightShadows[i].shadowRadius,
        vSpotLightCoord[i]);
    }
    #pragma unroll_loop_end
  #endif
  for (int at = NUM_POINT_LIGHT_SHADOWS + NUM_SPOT_LIGHT_SHADOWS; at < lampCount; at++) light += fromLamp(spot, at);
  return light;
}
`;

export const SURFACE_FRAGMENT = /* glsl */ `
#include <common>
${FINISH_GLSL}
uniform vec3 albedo;
uniform float alpha;
uniform float scissor;
uniform float metallic;
uniform float specular;
uniform float roughness;
uniform vec3 emission;
uniform vec3 emissionGain;
uniform float normalDepth;
uniform vec4 metallicChannel;
uniform vec4 roughnessChannel;
uniform sampler2D albedoImage;
uniform sampler2D metallicImage;
uniform sampler2D roughnessImage;
uniform sampler2D emissionImage;
uniform sampler2D normalImage;
varying vec3 vPosition;
varying vec3 vNormal;
varying vec2 vSurfaceUv;
varying float vHeight;
#ifdef TINTED
  varying vec4 vTint;
#endif
#ifdef LIT
${LIGHT_GLSL}
#endif

vec3 bumped(vec3 normal, float side) {
  vec3 across = cross(dFdy(vPosition), normal);
  vec3 along = cross(normal, dFdx(vPosition));
  vec2 uvX = dFdx(vSurfaceUv);
  vec2 uvY = dFdy(vSurfaceUv);
  vec3 right = across * uvX.x + along * uvY.x;
  vec3 down = across * uvX.y + along * uvY.y;
  vec2 slope = texture2D(normalImage, vSurfaceUv).xy * 2.0 - 1.0;
  vec3 tilt = (right * slope.x - down * slope.y) * inversesqrt(max(max(dot(right, right), dot(down, down)), 1e-36));
  return normalize(mix(normal, side * tilt + normal * sqrt(saturate(1.0 - dot(slope, slope))), normalDepth));
}

float fogAmount() {
  float gap = length(vPosition);
  float far = fogMode == 0
    ? 1.0 - exp(-gap * fogShape.x)
    : pow(max(smoothstep(fogDepth.x, fogDepth.y, gap), 1e-9), fogDepth.z) * fogShape.x;
  return saturate(max(far, 1.0 - exp(min(0.0, (vHeight - fogShape.y) * fogShape.z))));
}

void main() {
  vec4 base = vec4(albedo, alpha);
  #ifdef ALBEDO_IMAGE
    #ifdef SIZED_POINTS
      vec4 texel = texture2D(albedoImage, gl_PointCoord);
    #else
      vec4 texel = texture2D(albedoImage, vSurfaceUv);
    #endif
    #ifdef PREMULTIPLIED_IMAGE
      texel = sRGBTransferEOTF(vec4(texel.rgb / max(texel.a, 1e-4), texel.a));
    #endif
    base *= texel;
  #endif
  #ifdef TINTED
    base *= TINTED == 2 ? sRGBTransferEOTF(vTint) : vTint;
  #endif
  #ifdef CUT
    if (base.a < (CUT == 2 ? max(rand(gl_FragCoord.xy / 512.0), 1e-3) : scissor)) discard;
  #endif
  vec3 light = base.rgb;

  #ifdef LIT
    float side = 1.0;
    #ifdef DOUBLE_SIDED
      if (!gl_FrontFacing) side = -1.0;
    #endif
    float metal = metallic;
    Spot spot;
    spot.normal = normalize(vNormal) * side;
    spot.toEye = isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(-vPosition);
    spot.roughness = roughness;
    light = emission;
    #ifdef NORMAL_IMAGE
      spot.normal = bumped(spot.normal, side);
    #endif
    #ifdef METALLIC_IMAGE
      metal *= dot(texture2D(metallicImage, vSurfaceUv), metallicChannel);
    #endif
    #ifdef ROUGHNESS_IMAGE
      spot.roughness *= dot(texture2D(roughnessImage, vSurfaceUv), roughnessChannel);
    #endif
    #ifdef EMISSION_IMAGE
      light += emissionGain * texture2D(emissionImage, vSurfaceUv).rgb;
    #endif
    spot.diffuse = base.rgb * (1.0 - metal);
    spot.shine = mix(vec3(0.16 * specular * specular), base.rgb, metal);
    light += fromSurroundings(spot) + fromSuns(spot) + fromLamps(spot);
  #endif

  if (fogMode >= 0) light = mix(light, fogLight, fogAmount());
  #ifndef BLENDED
    base.a = 1.0;
  #endif
  gl_FragColor = toScreen(light, base.a);
}
`;
