import * as THREE from "three";
import { quietly } from "../../core/changes";
import { GeometryInstance3D } from "../../scene/3d";
import { BaseMaterial3D, type Material, StandardMaterial3D, type Texture2D } from "../../scene/resources";
import type { Surface } from "../../scene/resources/mesh";
import { Color } from "../../variant";
import { BillboardShadows, isBillboard, placementDefines } from "./billboard";
import { toLinear } from "./conversions";
import { SURFACE_FRAGMENT, SURFACE_VERTEX } from "./surface-shader";
import { TextureSlot } from "./texture-slot";
import type { WorldUniforms } from "./world-uniforms";

/** What Godot draws a surface with when it has no material. It also stands in for a shader. */
const PLAIN = quietly(() =>
  Object.assign(new StandardMaterial3D(), {
    albedoColor: new Color(0.6, 0.6, 0.6).linearToSrgb(),
    roughness: 0.8,
    metallic: 0.2,
  }),
);

const SIDES = [THREE.FrontSide, THREE.BackSide, THREE.DoubleSide];
const CHANNELS = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
  [1 / 3, 1 / 3, 1 / 3, 0],
];
const BLENDS = [
  [THREE.AddEquation, THREE.SrcAlphaFactor, THREE.OneMinusSrcAlphaFactor],
  [THREE.AddEquation, THREE.SrcAlphaFactor, THREE.OneFactor],
  [THREE.ReverseSubtractEquation, THREE.SrcAlphaFactor, THREE.OneFactor],
  [THREE.AddEquation, THREE.DstColorFactor, THREE.ZeroFactor],
  [THREE.AddEquation, THREE.OneFactor, THREE.OneMinusSrcAlphaFactor],
] as const;

/** The material that is drawn for one that a surface names. */
export function drawnMaterial(material: Material | null): BaseMaterial3D {
  return material instanceof BaseMaterial3D ? material : PLAIN;
}

/** Whether what is behind shows through, or the reverse, so that the order of drawing matters. */
export function isBlended({ transparency, blendMode, noDepthTest }: BaseMaterial3D): boolean {
  return (
    transparency === BaseMaterial3D.TRANSPARENCY_ALPHA ||
    transparency === BaseMaterial3D.TRANSPARENCY_ALPHA_DEPTH_PRE_PASS ||
    blendMode !== BaseMaterial3D.BLEND_MODE_MIX ||
    noDepthTest
  );
}

/** Whether it writes depth and can cast a shadow. */
function isSolid(material: BaseMaterial3D): boolean {
  return !isBlended(material) || material.transparency === BaseMaterial3D.TRANSPARENCY_ALPHA_DEPTH_PRE_PASS;
}

/** The ways in which an editor can show a scene's surfaces. */
export type Shading = "normal" | "wireframe" | "unshaded";

/** What a material must know of the surfaces that it is drawn on. */
export interface Usage {
  /** Their nodes' `castShadow`. */
  readonly shadowSetting: number;
  readonly primitive: Surface["primitive"];
  readonly hasVertexColors: boolean;
  readonly hasInstanceColors: boolean;
}

/** Draws a `BaseMaterial3D` for one `Usage`, once it has been refreshed. */
export class SurfaceMaterial extends THREE.ShaderMaterial {
  /** three.js cuts shadows out with this. */
  map: THREE.Texture | null = null;
  /** The textures that it would show, whether or not they have arrived. */
  textures: (Texture2D | null)[] = [];
  castsShadow = false;
  /** Set while it casts a shadow whose shape depends on the camera. */
  billboardShadows: BillboardShadows | undefined;
  readonly #slots: Record<"albedo" | "metallic" | "roughness" | "emission" | "normal", TextureSlot>;

  constructor(
    readonly source: BaseMaterial3D,
    readonly usage: Usage,
    private readonly world: WorldUniforms,
    onDecoded: () => void,
  ) {
    super({
      vertexShader: SURFACE_VERTEX,
      fragmentShader: SURFACE_FRAGMENT,
      toneMapped: false,
      lights: true,
    });
    const color = () => new TextureSlot(THREE.SRGBColorSpace, onDecoded);
    const data = () => new TextureSlot(THREE.NoColorSpace, onDecoded);
    this.#slots = { albedo: color(), metallic: data(), roughness: data(), emission: color(), normal: data() };
    this.uniforms = { ...THREE.UniformsUtils.clone(THREE.UniformsLib.lights), ...world };
    for (const [name, slot] of Object.entries(this.#slots)) this.uniforms[`${name}Image`] = slot;
  }

  /** Reads the source as it is now. */
  refresh(shading: Shading): void {
    const before = this.#programKey();
    this.wireframe = shading === "wireframe" && !this.usage.primitive;
    this.#readTextures();
    this.#readNumbers();
    this.#readModes(shading);
    if (before === this.#programKey()) return;
    this.needsUpdate = true;
    const { source } = this;
    const turns = this.castsShadow && (isBillboard(source) || source.fixedSize);
    this.billboardShadows?.dispose();
    this.billboardShadows = turns ? new BillboardShadows(source, this.world) : undefined;
  }

  dispose(): void {
    for (const slot of Object.values(this.#slots)) slot.dispose();
    this.billboardShadows?.dispose();
    super.dispose();
  }

  #programKey(): string {
    return JSON.stringify([this.defines, this.side, this.transparent, this.castsShadow]);
  }

  #readTextures(): void {
    const { source } = this;
    this.textures = [
      // A picture's clear parts would hide the wires.
      this.wireframe ? null : source.albedoTexture,
      source.metallicTexture,
      source.roughnessTexture,
      source.emissionEnabled ? source.emissionTexture : null,
      source.normalEnabled ? source.normalTexture : null,
    ];
    Object.values(this.#slots).forEach((slot, at) => slot.show(this.textures[at], source));
  }

  #readNumbers(): void {
    const { source } = this;
    const energy = source.emissionEnabled ? source.emissionEnergyMultiplier : 0;
    const multiplies = source.emissionOperator === BaseMaterial3D.EMISSION_OP_MULTIPLY;
    const values = {
      albedo: toLinear(source.albedoColor, 1),
      alpha: source.transparency === BaseMaterial3D.TRANSPARENCY_DISABLED ? 1 : source.albedoColor.a,
      scissor:
        source.transparency === BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR
          ? source.alphaScissorThreshold
          : 0.1,
      metallic: source.metallic,
      specular: source.metallicSpecular,
      roughness: THREE.MathUtils.clamp(source.roughness, 0, 1),
      metallicChannel: CHANNELS[source.metallicTextureChannel] ?? CHANNELS[0],
      roughnessChannel: CHANNELS[source.roughnessTextureChannel] ?? CHANNELS[0],
      emission: toLinear(source.emission, multiplies ? 0 : energy),
      emissionGain: toLinear(multiplies ? source.emission : Color.WHITE, energy),
      normalDepth: source.normalScale,
      pointSize: source.usePointSize ? source.pointSize : 1,
      uvTransform: [source.uv1Scale.x, source.uv1Scale.y, source.uv1Offset.x, source.uv1Offset.y],
    };
    for (const [name, value] of Object.entries(values)) (this.uniforms[name] ??= { value }).value = value;
  }

  #readModes(shading: Shading): void {
    const { source } = this;
    const { shadowSetting, primitive, hasVertexColors, hasInstanceColors } = this.usage;
    const isCut = source.transparency >= BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR;
    this.defines = {
      ...placementDefines(source),
      LIT: shading !== "unshaded" && source.shadingMode !== BaseMaterial3D.SHADING_MODE_UNSHADED,
      BLENDED: isBlended(source),
      CUT: isCut && (source.transparency === BaseMaterial3D.TRANSPARENCY_ALPHA_HASH ? 2 : 1),
      TINTED: source.vertexColorUseAsAlbedo && (source.vertexColorIsSrgb ? 2 : 1),
      PREMULTIPLIED_IMAGE: !!this.#slots.albedo.value?.premultiplyAlpha,
      VERTEX_TINT: hasVertexColors,
      INSTANCE_TINT: hasInstanceColors,
      POINTS: primitive === "points",
      SIZED_POINTS: primitive === "points" && source.usePointSize,
    };
    for (const [name, slot] of Object.entries(this.#slots))
      this.defines[`${name.toUpperCase()}_IMAGE`] = !!slot.value;
    this.map = isCut ? this.#slots.albedo.value : null;
    this.alphaTest = isCut ? source.alphaScissorThreshold : 0;
    this.side = SIDES[source.cullMode] ?? THREE.FrontSide;
    this.shadowSide =
      shadowSetting === GeometryInstance3D.SHADOW_CASTING_SETTING_DOUBLE_SIDED ? THREE.DoubleSide : this.side;
    this.castsShadow =
      shading === "normal" &&
      shadowSetting !== GeometryInstance3D.SHADOW_CASTING_SETTING_OFF &&
      !primitive &&
      isSolid(source);
    this.colorWrite = shadowSetting !== GeometryInstance3D.SHADOW_CASTING_SETTING_SHADOWS_ONLY;
    this.depthWrite = this.colorWrite && isSolid(source);
    this.depthTest = !source.noDepthTest;
    this.transparent = isBlended(source);
    this.blending = this.transparent ? THREE.CustomBlending : THREE.NoBlending;
    [this.blendEquation, this.blendSrc, this.blendDst] = BLENDS[source.blendMode] ?? BLENDS[0];
    // The canvas stays opaque, whatever is blended into it.
    [this.blendEquationAlpha, this.blendSrcAlpha, this.blendDstAlpha] = [
      THREE.AddEquation,
      THREE.ZeroFactor,
      THREE.OneFactor,
    ];
  }
}
