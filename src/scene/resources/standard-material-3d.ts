import { engineClass, property } from "../../core/declare";
import { PROPERTY_HINT_COLOR_NO_ALPHA } from "../../core/property-hints";
import { Color, Vector3 } from "../../variant";
import type { float, int } from "../../variant/variant-type";
import { Material } from "./material";
import type { Texture2D } from "./texture";

const CHANNELS = "Red,Green,Blue,Alpha,Gray";
export const BILLBOARD_CHOICES = "Disabled,Enabled,Y-Billboard";
export const TEXTURE_FILTER_CHOICES =
  "Nearest,Linear,Nearest Mipmap,Linear Mipmap,Nearest Mipmap Anisotropic,Linear Mipmap Anisotropic";

/** The base of the materials that are set up with properties and need no shader code. */
@engineClass({ abstract: true })
export class BaseMaterial3D extends Material {
  /** Alpha is ignored. */
  static readonly TRANSPARENCY_DISABLED = 0;
  /** Alpha blends the surface with what is behind. It casts no shadow. */
  static readonly TRANSPARENCY_ALPHA = 1;
  /** Parts below `alphaScissorThreshold` are cut away. */
  static readonly TRANSPARENCY_ALPHA_SCISSOR = 2;
  /** Alpha is the share of pixels that are drawn. */
  static readonly TRANSPARENCY_ALPHA_HASH = 3;
  /** Alpha blends, and the surface still hides things and casts a shadow. */
  static readonly TRANSPARENCY_ALPHA_DEPTH_PRE_PASS = 4;
  /** Covers what is behind. */
  static readonly BLEND_MODE_MIX = 0;
  /** Brightens what is behind. */
  static readonly BLEND_MODE_ADD = 1;
  /** Darkens what is behind by its colour. */
  static readonly BLEND_MODE_SUB = 2;
  /** Tints what is behind. */
  static readonly BLEND_MODE_MUL = 3;
  /** Covers what is behind, with a colour that is already multiplied by alpha. */
  static readonly BLEND_MODE_PREMULT_ALPHA = 4;
  /** Only the front is drawn. */
  static readonly CULL_BACK = 0;
  /** Only the back is drawn. */
  static readonly CULL_FRONT = 1;
  /** Both sides are drawn. */
  static readonly CULL_DISABLED = 2;
  /** Lights have no effect. */
  static readonly SHADING_MODE_UNSHADED = 0;
  /** Lit. */
  static readonly SHADING_MODE_PER_PIXEL = 1;
  /** Lit. Pozzo draws it as `SHADING_MODE_PER_PIXEL`. */
  static readonly SHADING_MODE_PER_VERTEX = 2;
  /** The value is in a texture's red. */
  static readonly TEXTURE_CHANNEL_RED = 0;
  /** The value is in a texture's green. */
  static readonly TEXTURE_CHANNEL_GREEN = 1;
  /** The value is in a texture's blue. */
  static readonly TEXTURE_CHANNEL_BLUE = 2;
  /** The value is in a texture's alpha. */
  static readonly TEXTURE_CHANNEL_ALPHA = 3;
  /** The value is the mean of red, green and blue. */
  static readonly TEXTURE_CHANNEL_GRAYSCALE = 4;
  /** The emission colour and texture are added. */
  static readonly EMISSION_OP_ADD = 0;
  /** The emission colour tints the texture. */
  static readonly EMISSION_OP_MULTIPLY = 1;
  /** Sharp pixels. */
  static readonly TEXTURE_FILTER_NEAREST = 0;
  /** Blended pixels. */
  static readonly TEXTURE_FILTER_LINEAR = 1;
  /** Sharp pixels, calm from afar. */
  static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS = 2;
  /** Blended pixels, calm from afar. */
  static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS = 3;
  /** Sharp pixels, calm from afar and clear at a slant. */
  static readonly TEXTURE_FILTER_NEAREST_WITH_MIPMAPS_ANISOTROPIC = 4;
  /** Blended pixels, calm from afar and clear at a slant. */
  static readonly TEXTURE_FILTER_LINEAR_WITH_MIPMAPS_ANISOTROPIC = 5;
  /** It turns with its node. */
  static readonly BILLBOARD_DISABLED = 0;
  /** It always faces the camera. */
  static readonly BILLBOARD_ENABLED = 1;
  /** It faces the camera, and stays upright. */
  static readonly BILLBOARD_FIXED_Y = 2;

  /** Among blended surfaces, those with a higher number are drawn over the others, however far they are. */
  @property({ range: "-128,127,1" })
  accessor renderPriority: int = 0;

  /** What alpha does. */
  @property({ group: "Transparency", choices: "Disabled,Alpha,Alpha Scissor,Alpha Hash,Depth Pre-Pass" })
  accessor transparency: int = 0;

  /** With Alpha Scissor, the alpha below which the surface is cut away. */
  @property({ group: "Transparency", range: "0,1,0.001" })
  accessor alphaScissorThreshold: float = 0.5;

  /** How the colour combines with what is behind. */
  @property({ group: "Transparency", choices: "Mix,Add,Subtract,Multiply,Premultiplied Alpha" })
  accessor blendMode: int = 0;

  /** The side of each face that is not drawn. */
  @property({ group: "Transparency", choices: "Back,Front,Disabled" })
  accessor cullMode: int = 0;

  /** Whether it shows through what is in front. */
  @property({ group: "Transparency" })
  accessor noDepthTest: boolean = false;

  /** Whether lights affect it. */
  @property({ group: "Shading", choices: "Unshaded,Per-Pixel,Per-Vertex" })
  accessor shadingMode: int = 1;

  /** Whether the mesh's vertex colours tint the surface. */
  @property({ group: "Vertex Color" })
  accessor vertexColorUseAsAlbedo: boolean = false;

  /** Whether vertex colours are in sRGB and not linear. */
  @property({ group: "Vertex Color" })
  accessor vertexColorIsSrgb: boolean = false;

  /** The base colour. */
  @property({ group: "Albedo", setter: "setAlbedo", getter: "getAlbedo" })
  accessor albedoColor: Color = new Color(1, 1, 1);

  /** A picture, tinted by the base colour. */
  @property({ group: "Albedo" })
  accessor albedoTexture: Texture2D | null = null;

  /** How much it mirrors its surroundings in its own colour. */
  @property({ group: "Metallic", range: "0,1,0.01" })
  accessor metallic: float = 0;

  /** How strongly a surface that is not metal shines. */
  @property({ group: "Metallic", range: "0,1,0.01", setter: "setSpecular", getter: "getSpecular" })
  accessor metallicSpecular: float = 0.5;

  /** Multiplies `metallic` from place to place. */
  @property({ group: "Metallic" })
  accessor metallicTexture: Texture2D | null = null;

  /** The part of the texture to read. */
  @property({ group: "Metallic", choices: CHANNELS })
  accessor metallicTextureChannel: int = 0;

  /** From 0, polished, to 1, matte. */
  @property({ group: "Roughness", range: "0,1,0.01" })
  accessor roughness: float = 1;

  /** Multiplies `roughness` from place to place. */
  @property({ group: "Roughness" })
  accessor roughnessTexture: Texture2D | null = null;

  /** The part of the texture to read. */
  @property({ group: "Roughness", choices: CHANNELS })
  accessor roughnessTextureChannel: int = 0;

  /** Whether it shines in the dark. It lights nothing else. */
  @property({ group: "Emission" })
  accessor emissionEnabled: boolean = false;

  /** The colour that it gives off. */
  @property({ group: "Emission", hint: PROPERTY_HINT_COLOR_NO_ALPHA })
  accessor emission: Color = new Color(0, 0, 0);

  /** How brightly it shines. */
  @property({ group: "Emission", range: "0,16,0.01,or_greater" })
  accessor emissionEnergyMultiplier: float = 1;

  /** How the colour and the texture combine. */
  @property({ group: "Emission", choices: "Add,Multiply" })
  accessor emissionOperator: int = 0;

  /** What it gives off from place to place. */
  @property({ group: "Emission" })
  accessor emissionTexture: Texture2D | null = null;

  /** Whether the normal map is used. */
  @property({ group: "Normal Map" })
  accessor normalEnabled: boolean = false;

  /** How deep the bumps look. */
  @property({ group: "Normal Map", range: "-16,16,0.01" })
  accessor normalScale: float = 1;

  /** A picture of the surface's slopes, with green pointing up. */
  @property({ group: "Normal Map" })
  accessor normalTexture: Texture2D | null = null;

  /** How many times the textures repeat, along X and Y. */
  @property({ group: "UV1" })
  accessor uv1Scale: Vector3 = Vector3.ONE;

  /** How far the textures are shifted, along X and Y. */
  @property({ group: "UV1" })
  accessor uv1Offset: Vector3 = Vector3.ZERO;

  /** How textures look up close and from afar. */
  @property({ group: "Sampling", choices: TEXTURE_FILTER_CHOICES })
  accessor textureFilter: int = 3;

  /** Whether textures tile. If not, their edges stretch. */
  @property({ group: "Sampling" })
  accessor textureRepeat: boolean = true;

  /** Whether it turns to face the camera. */
  @property({ group: "Billboard", choices: BILLBOARD_CHOICES })
  accessor billboardMode: int = 0;

  /** Whether a billboard keeps its node's scale. */
  @property({ group: "Billboard" })
  accessor billboardKeepScale: boolean = false;

  /** Whether it is as large on the screen at any distance as it is from one metre. */
  @property({ group: "Transform" })
  accessor fixedSize: boolean = false;

  /** Whether the vertices are drawn as squares, `pointSize` wide, that show the albedo texture. */
  @property({ group: "Transform" })
  accessor usePointSize: boolean = false;

  /** The width of a point on the screen. */
  @property({ group: "Transform", range: "0.1,128,0.1,suffix:px" })
  accessor pointSize: float = 1;
}

/** The usual material: colour, textures, metal, roughness, glow and transparency. */
@engineClass()
export class StandardMaterial3D extends BaseMaterial3D {}
