import type * as THREE from "three";
import { quietly } from "../../core/changes";
import type { GodotObject } from "../../core/godot-object";
import type { DirectionalLight3D } from "../../scene/3d";
import { Environment, ProceduralSkyMaterial } from "../../scene/resources";
import { Color } from "../../variant";
import { Backdrop } from "./backdrop";
import { toLinear } from "./conversions";
import { type Gradient, gradientsOf, SkyLight } from "./sky-light";
import type { ViewCamera } from "./view-camera";
import type { WorldUniforms } from "./world-uniforms";

const CLEAR_COLOR = new Color(0.3, 0.3, 0.3);
const NO_ENVIRONMENT = quietly(() => new Environment());
/** Drawn for a physical, panorama or shader sky, so that the scene is still lit. */
const STAND_IN_SKY = quietly(() => new ProceduralSkyMaterial());

/** The background, ambient light, reflections, fog and tonemap of a view. */
export class EnvironmentLayer {
  readonly backdrop: Backdrop;
  readonly #skyLight = new SkyLight();
  #baked = "";
  #environment = NO_ENVIRONMENT;

  constructor(private readonly world: WorldUniforms) {
    this.backdrop = new Backdrop(world);
    world.skyLight.value = this.#skyLight;
  }

  /** Whether a change to this object changes the picture. */
  uses(object: GodotObject): boolean {
    const { sky } = this.#environment;
    return object === this.#environment || object === sky || object === sky?.skyMaterial;
  }

  update(given: Environment | null, suns: DirectionalLight3D[], camera: ViewCamera): void {
    const environment = (this.#environment = given ?? NO_ENVIRONMENT);
    const { backgroundMode, backgroundEnergyMultiplier: energy } = environment;
    const material = environment.sky?.skyMaterial;
    const sky = material instanceof ProceduralSkyMaterial ? material : STAND_IN_SKY;
    // A physical sky has no light but the suns'.
    const isDark = !material || (material.isClass("PhysicalSkyMaterial") && suns.length === 0);
    const gradients = gradientsOf(sky, isDark ? 0 : energy);
    const key = JSON.stringify(
      gradients.map(({ horizon, pole, sharpness }) => [...horizon, ...pole, sharpness]),
    );
    if (key !== this.#baked) this.#skyLight.bake(gradients);
    this.#baked = key;

    const showsSky = backgroundMode === Environment.BG_SKY;
    const color = toLinear(
      backgroundMode === Environment.BG_COLOR ? environment.backgroundColor : CLEAR_COLOR,
      energy,
    );
    const flat: Gradient = { horizon: color, pole: color, sharpness: 1 };
    this.backdrop.update(showsSky ? gradients : [flat, flat], showsSky && !isDark ? sky : null, suns, camera);
    this.#readAmbient(environment, showsSky ? null : color);
    this.#readFinish(environment);
  }

  dispose(): void {
    this.backdrop.dispose();
    this.#skyLight.dispose();
  }

  /** `background` is null when the sky is shown. */
  #readAmbient(environment: Environment, background: THREE.Color | null): void {
    const { ambientLightSource: source, reflectedLightSource: reflected } = environment;
    const { ambientColor, skyShare } = this.world;
    const fromBackground = source === Environment.AMBIENT_SOURCE_BG;
    const fromSky = source === Environment.AMBIENT_SOURCE_SKY || (fromBackground && !background);
    const share = fromSky ? environment.ambientLightSkyContribution : 0;
    const energy = source === Environment.AMBIENT_SOURCE_DISABLED ? 0 : environment.ambientLightEnergy;
    if (fromBackground && background) ambientColor.value.copy(background);
    else toLinear(environment.ambientLightColor, energy * (1 - share), ambientColor.value);
    const reflects =
      reflected === Environment.REFLECTION_SOURCE_SKY ||
      (reflected === Environment.REFLECTION_SOURCE_BG && !background);
    skyShare.value.set(share, Number(reflects));
  }

  #readFinish(environment: Environment): void {
    const { world } = this;
    world.tonemapMode.value = environment.tonemapMode;
    world.exposure.value = environment.tonemapExposure;
    world.whitePoint.value = Math.max(environment.tonemapWhite, 0.01);
    world.fogMode.value = environment.fogEnabled ? environment.fogMode : -1;
    toLinear(environment.fogLightColor, environment.fogLightEnergy, world.fogLight.value);
    const { fogDensity, fogHeight, fogHeightDensity, fogSkyAffect, fogDepthBegin, fogDepthEnd } = environment;
    world.fogShape.value.set(fogDensity, fogHeight, fogHeightDensity, fogSkyAffect);
    world.fogDepth.value.set(
      fogDepthBegin,
      Math.max(fogDepthEnd, fogDepthBegin + 0.001),
      environment.fogDepthCurve,
    );
  }
}
