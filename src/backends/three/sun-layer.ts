import * as THREE from "three";
import { DirectionalLight3D, type Light3D } from "../../scene/3d";
import { toLinear } from "./conversions";
import type { ViewCamera } from "./view-camera";
import type { WorldUniforms } from "./world-uniforms";

const MAX_SUNS = 4;
const MAX_SHADOWS = 2;
const MAP_SIZE = 2048;
const ORIGIN = new THREE.Vector3();

/** A light's colour times its energy. */
export function radianceOf(light: Light3D, target?: THREE.Color): THREE.Color {
  return toLinear(light.lightColor, light.lightNegative ? -light.lightEnergy : light.lightEnergy, target);
}

/** The way from the scene to a sun, or from a lit spot to a spot light. */
export function directionTo(light: Light3D): THREE.Vector3 {
  return new THREE.Vector3().copy(light.globalBasis.z).normalize();
}

/** Makes a list of three.js lights as long as asked. */
export function resizeLights<Light extends THREE.Light & { shadow: THREE.LightShadow }>(
  lights: Light[],
  count: number,
  make: () => Light,
): void {
  for (const light of lights.splice(count)) light.removeFromParent().dispose();
  while (lights.length < count) {
    const light = make();
    light.layers.enableAll();
    light.shadow.autoUpdate = false;
    lights.push(light);
  }
}

/** The directional lights of a view, with shadow maps that are fitted to what the camera sees. */
export class SunLayer {
  readonly group = new THREE.Group();
  readonly #lights: THREE.DirectionalLight[] = [];

  constructor(private readonly world: WorldUniforms) {}

  /** `reachOf` gives the depth up to which a sun's shadows are drawn. */
  update(
    suns: DirectionalLight3D[],
    camera: ViewCamera,
    bounds: THREE.Box3,
    reachOf: (sun: DirectionalLight3D) => number,
  ): void {
    const shining = suns
      .filter((sun) => sun.skyMode !== DirectionalLight3D.SKY_MODE_SKY_ONLY)
      .sort((a, b) => Number(b.shadowEnabled) - Number(a.shadowEnabled))
      .slice(0, MAX_SUNS);
    this.#resize(shining.length);
    shining.forEach((sun, at) => {
      const light = this.#lights[at];
      radianceOf(sun, light.color);
      light.position.copy(directionTo(sun));
      light.target.position.copy(ORIGIN);
      light.castShadow = sun.shadowEnabled && at < MAX_SHADOWS && !bounds.isEmpty();
      if (light.castShadow) {
        const reach = Math.max(Math.min(reachOf(sun), camera.far), 0.001);
        this.world.sunShadowReach.value[at] = reach;
        fitShadow(light, sun, camera.cornersTo(reach), bounds);
      }
      light.target.updateMatrixWorld();
    });
  }

  dispose(): void {
    this.#resize(0);
  }

  #resize(count: number): void {
    resizeLights(this.#lights, count, () => {
      const light = new THREE.DirectionalLight();
      light.shadow.mapSize.setScalar(MAP_SIZE);
      this.group.add(light);
      return light;
    });
  }
}

/** Covers only what is both in view and inside the scene, and reaches back to every caster. */
function fitShadow(
  light: THREE.DirectionalLight,
  sun: Light3D,
  view: THREE.Vector3[],
  bounds: THREE.Box3,
): void {
  const { shadow } = light;
  const toSun = light.position.clone();
  shadow.camera.up.set(0, 1, 0);
  if (Math.abs(toSun.y) > 0.99) shadow.camera.up.set(0, 0, 1);
  const fromLight = new THREE.Matrix4().lookAt(toSun, ORIGIN, shadow.camera.up);
  const toLight = fromLight.clone().transpose();
  const scene = bounds.clone().applyMatrix4(toLight);
  const seen = new THREE.Box3().setFromPoints(view).intersect(bounds).applyMatrix4(toLight);
  seen.intersect(new THREE.Box3().setFromPoints(view.map((corner) => corner.applyMatrix4(toLight))));
  if (seen.isEmpty()) seen.copy(scene);

  // Sizes in steps and a centre on the texel grid keep edges from crawling as the camera moves.
  const [center, size] = [seen.getCenter(new THREE.Vector3()), seen.getSize(new THREE.Vector3())];
  const width = 1.2 ** Math.ceil(Math.log(Math.max(size.x, size.y, 0.1) * 1.02) / Math.log(1.2));
  const texel = width / MAP_SIZE;
  center
    .divideScalar(texel)
    .round()
    .multiplyScalar(texel)
    .setZ(scene.max.z + 1);
  const depth = center.z - seen.min.z + 1;
  light.position.copy(center.applyMatrix4(fromLight));
  light.target.position.subVectors(light.position, toSun);
  const half = width / 2;
  Object.assign(shadow.camera, { left: -half, right: half, top: half, bottom: -half, near: 0, far: depth });
  shadow.camera.updateProjectionMatrix();
  shadow.radius = Math.min(sun.shadowBlur, 3);
  shadow.intensity = sun.shadowOpacity;
  shadow.normalBias = texel * (1 + shadow.radius);
  shadow.bias = -texel / depth;
  shadow.needsUpdate = true;
}
