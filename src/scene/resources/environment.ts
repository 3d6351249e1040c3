import { engineClass, property } from "../../core/declare";
import { PROPERTY_HINT_COLOR_NO_ALPHA } from "../../core/property-hints";
import { Resource } from "../../core/resource";
import { Color } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import type { Sky } from "./sky";

/** The background, ambient light, fog and tonemap of a 3D scene. */
@engineClass()
export class Environment extends Resource {
  /** The background is plain grey. */
  static readonly BG_CLEAR_COLOR = 0;
  /** The background is `backgroundColor`. */
  static readonly BG_COLOR = 1;
  /** The background is the `sky`. */
  static readonly BG_SKY = 2;
  /** Ambient light comes from the background. */
  static readonly AMBIENT_SOURCE_BG = 0;
  /** There is no ambient light. */
  static readonly AMBIENT_SOURCE_DISABLED = 1;
  /** Ambient light is `ambientLightColor`. */
  static readonly AMBIENT_SOURCE_COLOR = 2;
  /** Ambient light comes from the `sky`, even if that is not shown. */
  static readonly AMBIENT_SOURCE_SKY = 3;
  /** Surfaces reflect the sky when it is the background. */
  static readonly REFLECTION_SOURCE_BG = 0;
  /** Surfaces reflect only lights. */
  static readonly REFLECTION_SOURCE_DISABLED = 1;
  /** Surfaces reflect the `sky`, even if that is not shown. */
  static readonly REFLECTION_SOURCE_SKY = 2;
  /** Bright colours are cut off. */
  static readonly TONE_MAPPER_LINEAR = 0;
  /** Bright colours level off gently. */
  static readonly TONE_MAPPER_REINHARDT = 1;
  /** Bright colours level off, with more contrast. */
  static readonly TONE_MAPPER_FILMIC = 2;
  /** High contrast, and bright colours turn pale. */
  static readonly TONE_MAPPER_ACES = 3;
  /** Bright colours turn pale and keep their hue. */
  static readonly TONE_MAPPER_AGX = 4;
  /** Fog thickens with every metre. */
  static readonly FOG_MODE_EXPONENTIAL = 0;
  /** Fog thickens between two distances. */
  static readonly FOG_MODE_DEPTH = 1;

  /** What is seen behind everything. */
  @property({
    group: "Background",
    choices: "Clear Color,Custom Color,Sky",
    setter: "setBackground",
    getter: "getBackground",
  })
  accessor backgroundMode: int = 0;

  /** The colour for Custom Color. */
  @property({ group: "Background", setter: "setBgColor", getter: "getBgColor" })
  accessor backgroundColor: Color = new Color(0, 0, 0);

  /** The brightness of the background. */
  @property({
    group: "Background",
    range: "0,16,0.01",
    setter: "setBgEnergyMultiplier",
    getter: "getBgEnergyMultiplier",
  })
  accessor backgroundEnergyMultiplier: float = 1;

  /** The sky to show and to take light from. */
  @property({ group: "Sky" })
  accessor sky: Sky | null = null;

  /** Where the light that reaches every surface comes from. */
  @property({
    group: "Ambient Light",
    choices: "Background,Disabled,Color,Sky",
    setter: "setAmbientSource",
    getter: "getAmbientSource",
  })
  accessor ambientLightSource: int = 0;

  /** The ambient light that does not come from the sky. */
  @property({ group: "Ambient Light", hint: PROPERTY_HINT_COLOR_NO_ALPHA })
  accessor ambientLightColor: Color = new Color(0, 0, 0);

  /** The sky's share of the ambient light, against the colour's. */
  @property({ group: "Ambient Light", range: "0,1,0.01" })
  accessor ambientLightSkyContribution: float = 1;

  /** The brightness of the ambient colour. */
  @property({ group: "Ambient Light", range: "0,16,0.01" })
  accessor ambientLightEnergy: float = 1;

  /** What shiny surfaces reflect. */
  @property({
    group: "Reflected Light",
    choices: "Background,Disabled,Sky",
    setter: "setReflectionSource",
    getter: "getReflectionSource",
  })
  accessor reflectedLightSource: int = 0;

  /** How bright colours are fitted to the screen. */
  @property({
    group: "Tonemap",
    choices: "Linear,Reinhard,Filmic,ACES,AgX",
    setter: "setTonemapper",
    getter: "getTonemapper",
  })
  accessor tonemapMode: int = 0;

  /** Multiplies all light before the tonemap. */
  @property({ group: "Tonemap", range: "0,4,0.01,or_greater" })
  accessor tonemapExposure: float = 1;

  /** The brightness that becomes white, with Reinhard, Filmic and ACES. */
  @property({ group: "Tonemap", range: "1,16,0.01,or_greater" })
  accessor tonemapWhite: float = 1;

  /** Whether far things fade into fog. */
  @property({ group: "Fog" })
  accessor fogEnabled: boolean = false;

  /** How fog grows with distance. */
  @property({ group: "Fog", choices: "Exponential,Depth" })
  accessor fogMode: int = 0;

  /** The colour of the fog. */
  @property({ group: "Fog", hint: PROPERTY_HINT_COLOR_NO_ALPHA })
  accessor fogLightColor: Color = new Color(0.518, 0.553, 0.608);

  /** The brightness of the fog. */
  @property({ group: "Fog", range: "0,16,0.01,or_greater" })
  accessor fogLightEnergy: float = 1;

  /** How thick the fog is. In Depth mode, its opacity at the far distance. */
  @property({ group: "Fog", range: "0,1,0.0001,or_greater" })
  accessor fogDensity: float = 0.01;

  /** How much fog hides the background. */
  @property({ group: "Fog", range: "0,1,0.001" })
  accessor fogSkyAffect: float = 1;

  /** The height below which low fog lies. */
  @property({ group: "Fog", range: "-1024,1024,0.01,or_less,or_greater,suffix:m" })
  accessor fogHeight: float = 0;

  /** How fast low fog thickens downward. */
  @property({ group: "Fog", range: "-16,16,0.0001,or_less,or_greater" })
  accessor fogHeightDensity: float = 0;

  /** In Depth mode: above 1, the fog comes later. */
  @property({ group: "Fog", range: "0.01,16,0.01,or_greater" })
  accessor fogDepthCurve: float = 1;

  /** In Depth mode, where the fog starts. */
  @property({ group: "Fog", range: "0,4000,0.1,or_greater,suffix:m" })
  accessor fogDepthBegin: float = 10;

  /** In Depth mode, where the fog is thickest. */
  @property({ group: "Fog", range: "0,4000,0.1,or_greater,suffix:m" })
  accessor fogDepthEnd: float = 100;
}
