import * as THREE from "three";
import { type OmniLight3D, SpotLight3D } from "../../scene/3d";
import { degToRad } from "../../variant";
import { directionTo, radianceOf, resizeLights } from "./sun-layer";
import type { ViewCamera } from "./view-camera";
import { LAMP_VECTORS, MAX_LAMPS, type WorldUniforms } from "./world-uniforms";

export type Lamp = OmniLight3D | SpotLight3D;

/** For each kind. A shadow map takes one of a shader's 16 textures, and an omni light's takes six passes. */
const MAX_SHADOWS = 3;
const MAP_SIZE = 512;

const rangeOf = (lamp: Lamp): number => (lamp instanceof SpotLight3D ? lamp.spotRange : lamp.omniRange);

/**
 * The omni and spot lights of a view. They reach the shader as a list, so adding one compiles nothing.
 * three.js lights exist only to draw the shadow maps of the nearest few.
 */
export class LampLayer {
  readonly group = new THREE.Group();
  readonly #omnis: THREE.PointLight[] = [];
  readonly #spots: THREE.SpotLight[] = [];
  /** The lamp whose shadows each map holds. */
  readonly #drawnFor = new WeakMap<THREE.Light, Lamp>();

  constructor(private readonly world: WorldUniforms) {}

  /** Shadow maps are kept from frame to frame, unless `sceneChanged`. */
  update(lamps: Lamp[], camera: ViewCamera, sceneChanged: boolean): void {
    const frustum = new THREE.Frustum().setFromProjectionMatrix(
      camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse),
    );
    const nearestFirst = lamps
      .map((lamp) => {
        const reach = new THREE.Sphere(new THREE.Vector3().copy(lamp.globalPosition), rangeOf(lamp));
        return {
          lamp,
          rank: reach.distanceToPoint(camera.position) + (frustum.intersectsSphere(reach) ? 0 : 1e6),
        };
      })
      .sort((a, b) => a.rank - b.rank)
      .map(({ lamp }) => lamp);
    const casting = nearestFirst.filter((lamp) => lamp.shadowEnabled && rangeOf(lamp) > 0.1);
    const omnis = casting.filter((lamp) => !(lamp instanceof SpotLight3D)).slice(0, MAX_SHADOWS);
    const spots = casting.filter((lamp) => lamp instanceof SpotLight3D).slice(0, MAX_SHADOWS);
    this.#resize(omnis.length, spots.length);
    const lights = [...this.#omnis, ...this.#spots];
    [...omnis, ...spots].forEach((lamp, at) => {
      if (sceneChanged || this.#drawnFor.get(lights[at]) !== lamp) aimShadow(lights[at], lamp);
      this.#drawnFor.set(lights[at], lamp);
    });

    const listed = [...new Set([...omnis, ...spots, ...nearestFirst])].slice(0, MAX_LAMPS);
    listed.forEach((lamp, at) => this.world.lamps.value.set(numbersOf(lamp, camera), at * LAMP_VECTORS * 4));
    this.world.lampCount.value = listed.length;
  }

  dispose(): void {
    this.#resize(0, 0);
  }

  #resize(omnis: number, spots: number): void {
    const casting = <Light extends THREE.PointLight | THREE.SpotLight>(light: Light): Light => {
      light.castShadow = true;
      light.shadow.mapSize.setScalar(MAP_SIZE);
      light.shadow.camera.near = 0.05;
      this.group.add(light);
      return light;
    };
    resizeLights(this.#omnis, omnis, () => casting(new THREE.PointLight()));
    resizeLights(this.#spots, spots, () => casting(new THREE.SpotLight()));
  }
}

function aimShadow(light: THREE.PointLight | THREE.SpotLight, lamp: Lamp): void {
  const { shadow } = light;
  light.position.copy(lamp.globalPosition);
  light.distance = rangeOf(lamp);
  if (light instanceof THREE.SpotLight && lamp instanceof SpotLight3D) {
    light.angle = degToRad(THREE.MathUtils.clamp(lamp.spotAngle, 0.1, 80));
    light.target.position.subVectors(light.position, directionTo(lamp));
    light.target.updateMatrixWorld();
  }
  shadow.radius = Math.min(lamp.shadowBlur, 3);
  shadow.intensity = lamp.shadowOpacity;
  shadow.normalBias = (light.distance / MAP_SIZE) * (2 + shadow.radius);
  shadow.bias = -0.0002;
  shadow.needsUpdate = true;
}

/** A lamp as the shader reads it, in the camera's space. */
function numbersOf(lamp: Lamp, { matrixWorldInverse: toView }: ViewCamera): number[] {
  const place = [...new THREE.Vector3().copy(lamp.globalPosition).applyMatrix4(toView), rangeOf(lamp)];
  if (!(lamp instanceof SpotLight3D))
    return [...place, ...radianceOf(lamp), lamp.omniAttenuation, 0, 0, 0, 0];
  return [
    ...place,
    ...radianceOf(lamp),
    lamp.spotAttenuation,
    ...directionTo(lamp).transformDirection(toView),
    Math.max(1 - Math.cos(degToRad(lamp.spotAngle)), 1e-6),
    1 / Math.max(lamp.spotAngleAttenuation, 0.001),
  ];
}
