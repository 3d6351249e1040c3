import { DirectionalLight3D } from "../../scene/3d";
import { Environment, ProceduralSkyMaterial, Sky } from "../../scene/resources";
import { Color, Vector3 } from "../../variant";

/** A sun like the one that the editor lends a scene that has none. */
export function makePreviewSun(): DirectionalLight3D {
  return Object.assign(new DirectionalLight3D(), {
    rotationDegrees: new Vector3(-55, 65, 0),
    shadowEnabled: true,
  });
}

/** An environment like the one that the editor lends a scene that has none. */
export function makePreviewEnvironment(): Environment {
  return Object.assign(new Environment(), {
    backgroundMode: Environment.BG_SKY,
    tonemapMode: Environment.TONE_MAPPER_FILMIC,
    sky: Object.assign(new Sky(), {
      skyMaterial: Object.assign(new ProceduralSkyMaterial(), {
        groundBottomColor: new Color(0.16, 0.17, 0.19),
      }),
    }),
  });
}
