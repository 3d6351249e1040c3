import * as THREE from "three";
import type { ProceduralSkyMaterial } from "../../scene/resources";
import { toLinear } from "./conversions";

const HEIGHTS = 64;
const BLURS = 8;
const SAMPLES = 128;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Half of a sky, from the horizon to a pole, in linear light. */
export interface Gradient {
  horizon: THREE.Color;
  pole: THREE.Color;
  /** Higher values keep the horizon's colour in a thinner band. */
  sharpness: number;
}

/** The upper and the lower half of a procedural sky. */
export function gradientsOf(sky: ProceduralSkyMaterial, energy: number): [Gradient, Gradient] {
  const above = energy * sky.energyMultiplier * sky.skyEnergyMultiplier;
  const below = energy * sky.energyMultiplier * sky.groundEnergyMultiplier;
  return [
    {
      horizon: toLinear(sky.skyHorizonColor, above),
      pole: toLinear(sky.skyTopColor, above),
      sharpness: sharpnessOf(sky.skyCurve),
    },
    {
      horizon: toLinear(sky.groundHorizonColor, below),
      pole: toLinear(sky.groundBottomColor, below),
      sharpness: sharpnessOf(sky.groundCurve),
    },
  ];
}

/** The exponent for one of a sky's curves. */
export function sharpnessOf(curve: number): number {
  return 1 / Math.max(curve, 0.001);
}

/**
 * The light that a sky sends toward a surface, by the height of the direction (across) and by
 * roughness (down). A procedural sky looks the same all around, so this small table does the work
 * of a blurred cube map, and is made in a few milliseconds with no GPU.
 */
export class SkyLight extends THREE.DataTexture {
  constructor() {
    super(new Uint16Array(HEIGHTS * BLURS * 4), HEIGHTS, BLURS, THREE.RGBAFormat, THREE.HalfFloatType);
    this.minFilter = this.magFilter = THREE.LinearFilter;
    this.needsUpdate = true;
  }

  bake([above, below]: [Gradient, Gradient]): void {
    const data = this.image.data as Uint16Array;
    const colors = [above.horizon, above.pole, below.horizon, below.pole];
    for (let row = 0; row < BLURS; row++) {
      const lobe = lobeOf(row / (BLURS - 1));
      for (let column = 0; column < HEIGHTS; column++) {
        const up = ((column + 0.5) / HEIGHTS) * 2 - 1;
        const shares = [0, 0, 0, 0];
        for (const { along, aside, weight } of lobe) {
          const height = THREE.MathUtils.clamp(up * along + Math.sqrt(1 - up * up) * aside, -1, 1);
          const half = height < 0 ? 2 : 0;
          const nearHorizon =
            (Math.acos(Math.abs(height)) / (Math.PI / 2)) ** (half ? below : above).sharpness;
          shares[half] += weight * nearHorizon;
          shares[half + 1] += weight * (1 - nearHorizon);
        }
        const total = shares.reduce((sum, share) => sum + share);
        (["r", "g", "b"] as const).forEach((channel, offset) => {
          const light = shares.reduce((sum, share, at) => sum + share * colors[at][channel], 0) / total;
          data[(row * HEIGHTS + column) * 4 + offset] = THREE.DataUtils.toHalfFloat(Math.min(light, 60000));
        });
      }
    }
    this.needsUpdate = true;
  }
}

/** Directions around a mirror direction, spread as a GGX surface of this roughness spreads them. */
function lobeOf(roughness: number): { along: number; aside: number; weight: number }[] {
  return Array.from({ length: SAMPLES }, (_, at) => {
    const share = (at + 0.5) / SAMPLES;
    const along = (2 * (1 - share)) / (1 + (roughness ** 4 - 1) * share) - 1;
    return {
      along,
      aside: Math.sqrt(Math.max(0, 1 - along * along)) * Math.cos(at * GOLDEN_ANGLE),
      weight: along,
    };
  }).filter(({ weight }) => weight > 0);
}
