import { engineClass, property } from "../../core/declare";
import { WARNINGS } from "../../core/node-state";
import { PROPERTY_HINT_COLOR_NO_ALPHA } from "../../core/property-hints";
import { AABB, Color, degToRad, Vector3 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { VisualInstance3D } from "./visual-instance-3d";

const REACH = "0,4096,0.001,or_greater,suffix:m";
const FALLOFF = "-10,10,0.001,or_greater,or_less";

/** The base of the 3D lights. */
@engineClass({ abstract: true })
export class Light3D extends VisualInstance3D {
  /** The colour of the light. */
  @property({ group: "Light", hint: PROPERTY_HINT_COLOR_NO_ALPHA, setter: "setColor", getter: "getColor" })
  accessor lightColor: Color = new Color(1, 1, 1);

  /** The brightness. At 1, a white surface that faces a sun is white. */
  @property({ group: "Light", range: "0,16,0.001,or_greater" })
  accessor lightEnergy: float = 1;

  /** Whether it darkens. */
  @property({ group: "Light", setter: "setNegative", getter: "isNegative" })
  accessor lightNegative: boolean = false;

  /** Whether things in its way cast shadows. */
  @property({ group: "Shadow", setter: "setShadow", getter: "hasShadow" })
  accessor shadowEnabled: boolean = false;

  /** How dark the shadows are. */
  @property({ group: "Shadow", range: "0,1,0.01" })
  accessor shadowOpacity: float = 1;

  /** How soft the edges of shadows are. */
  @property({ group: "Shadow", range: "0,10,0.001" })
  accessor shadowBlur: float = 1;

  constructor() {
    super();
    this.setDisableScale(true);
  }
}

/** A sun: parallel light along its -Z. Its position makes no difference. */
@engineClass()
export class DirectionalLight3D extends Light3D {
  /** It lights the scene and is seen in the sky. */
  static readonly SKY_MODE_LIGHT_AND_SKY = 0;
  /** It is not seen in the sky. */
  static readonly SKY_MODE_LIGHT_ONLY = 1;
  /** It is seen in the sky, and lights nothing. */
  static readonly SKY_MODE_SKY_ONLY = 2;

  /** How far from the camera shadows are drawn. Less makes them sharper. */
  @property({ group: "Directional Shadow", range: "0,8192,0.1,or_greater,suffix:m" })
  accessor directionalShadowMaxDistance: float = 100;

  /** Whether it lights the scene, is seen in the sky, or both. */
  @property({ choices: "Light and Sky,Light Only,Sky Only" })
  accessor skyMode: int = 0;
}

/** A bulb: light from one point in all directions. */
@engineClass()
export class OmniLight3D extends Light3D {
  /** The distance at which the light ends. */
  @property({ group: "Omni", range: REACH })
  accessor omniRange: float = 5;

  /** How fast it fades with distance. Real light has 2. */
  @property({ group: "Omni", range: FALLOFF })
  accessor omniAttenuation: float = 1;

  /** The box that the light reaches, in its own space. */
  getAabb(): AABB {
    return new AABB().grow(this.omniRange);
  }
}

/** A torch: a cone of light along its -Z. */
@engineClass()
export class SpotLight3D extends Light3D {
  /** The distance at which the light ends. */
  @property({ group: "Spot", range: REACH })
  accessor spotRange: float = 5;

  /** How fast it fades with distance. Real light has 2. */
  @property({ group: "Spot", range: FALLOFF })
  accessor spotAttenuation: float = 1;

  /** The angle from the middle of the cone to its edge, in degrees. */
  @property({ group: "Spot", range: "0,180,0.01,suffix:°" })
  accessor spotAngle: float = 45;

  /** How much it fades toward the edge. Less makes the edge harder. */
  @property({ group: "Spot", range: "0.01,16,0.01,or_greater" })
  accessor spotAngleAttenuation: float = 1;

  /** The box that the light reaches, in its own space. */
  getAabb(): AABB {
    const range = this.spotRange;
    if (this.spotAngle > 90) return new AABB().grow(range);
    const radius = range * Math.sin(degToRad(this.spotAngle));
    return new AABB(new Vector3(-radius, -radius, -range), new Vector3(2 * radius, 2 * radius, range));
  }

  [WARNINGS](): (string | false)[] {
    return [this.shadowEnabled && this.spotAngle >= 90 && "A cone of 90° or more casts no right shadows."];
  }
}
