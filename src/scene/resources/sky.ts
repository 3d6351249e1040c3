import { engineClass, property } from "../../core/declare";
import { PROPERTY_HINT_COLOR_NO_ALPHA } from "../../core/property-hints";
import { Resource } from "../../core/resource";
import { Color } from "../../variant";
import type { float } from "../../variant/variant-type";
import { Material } from "./material";

const HORIZON = new Color(0.6463, 0.6558, 0.6708);
const hint = PROPERTY_HINT_COLOR_NO_ALPHA;

/** What surrounds a 3D scene. An `Environment` shows it and takes light from it. */
@engineClass()
export class Sky extends Resource {
  /** How the sky looks. Pozzo draws a `ProceduralSkyMaterial`. */
  @property({ hintString: "ProceduralSkyMaterial", setter: "setMaterial", getter: "getMaterial" })
  accessor skyMaterial: Material | null = null;
}

/** A sky of two gradients, with a sun for each directional light. */
@engineClass()
export class ProceduralSkyMaterial extends Material {
  /** The colour straight up. */
  @property({ group: "Sky", hint })
  accessor skyTopColor: Color = new Color(0.385, 0.454, 0.55);

  /** The colour just above the horizon. */
  @property({ group: "Sky", hint })
  accessor skyHorizonColor: Color = HORIZON;

  /** How far up the horizon's colour reaches. */
  @property({ group: "Sky", range: "0.001,2,0.001,or_greater" })
  accessor skyCurve: float = 0.15;

  /** The brightness above the horizon. */
  @property({ group: "Sky", range: "0,64,0.01" })
  accessor skyEnergyMultiplier: float = 1;

  /** The colour straight down. */
  @property({ group: "Ground", hint })
  accessor groundBottomColor: Color = new Color(0.2, 0.169, 0.133);

  /** The colour just below the horizon. */
  @property({ group: "Ground", hint })
  accessor groundHorizonColor: Color = HORIZON;

  /** How far down the horizon's colour reaches. */
  @property({ group: "Ground", range: "0.001,2,0.001,or_greater" })
  accessor groundCurve: float = 0.02;

  /** The brightness below the horizon. */
  @property({ group: "Ground", range: "0,64,0.01" })
  accessor groundEnergyMultiplier: float = 1;

  /** How far the glow around a sun reaches, in degrees. */
  @property({ group: "Sun", range: "0,360,0.01,suffix:°" })
  accessor sunAngleMax: float = 30;

  /** How slowly that glow fades. */
  @property({ group: "Sun", range: "0.001,2,0.001,or_greater" })
  accessor sunCurve: float = 0.15;

  /** The brightness of the whole sky. */
  @property({ range: "0,128,0.01" })
  accessor energyMultiplier: float = 1;
}
