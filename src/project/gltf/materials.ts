import { imageMeta } from "image-meta";
import { CompressedTexture2D, StandardMaterial3D, type Texture2D } from "../../scene/resources";
import { IMAGE } from "../../scene/resources/texture";
import { Color, Vector3 } from "../../variant";
import { cached, entryOf, type GltfMaterial, type GltfTextureRef } from "./gltf-json";
import { decodeDataUri, isDataUri, type ModelFile, pathOfUri } from "./model-file";

const NEAREST = 9728;
const CLAMP_TO_EDGE = 33071;
const PLAIN: GltfMaterial = { pbrMetallicRoughness: { metallicFactor: 0 } };

/** A colour of the file, which is linear, as Godot's properties hold it. */
export function colorOf([r, g, b, a = 1]: readonly number[] = [1, 1, 1]): Color {
  return new Color(r, g, b, a).linearToSrgb();
}

/** Gives the material of an index, made once. With no index it gives a plain white one. */
export function materialsOf(file: ModelFile): (index: number | undefined) => StandardMaterial3D {
  const imageOf = cached((index: number) => readImage(file, index));
  const textureOf = (reference: GltfTextureRef | undefined): Texture2D | null => {
    const texture = reference && entryOf(file.json.textures, reference.index, "texture");
    const image = texture?.extensions?.EXT_texture_webp?.source ?? texture?.source;
    return image === undefined ? null : imageOf(image);
  };
  return cached((index) => {
    const given = index === undefined ? PLAIN : entryOf(file.json.materials, index, "material");
    const material = new StandardMaterial3D();
    material.resourceName = given.name ?? "";
    material.resourcePath = `${file.source.path}::StandardMaterial3D_${index ?? "plain"}`;
    const base = setBase(material, given, textureOf);
    if (base) setMapping(material, base, file);
    setEffects(material, given, textureOf);
    return material;
  });
}

type TextureReader = (reference: GltfTextureRef | undefined) => Texture2D | null;

/** Sets the colour, metalness and roughness, and returns the colour's texture. */
function setBase(
  material: StandardMaterial3D,
  given: GltfMaterial,
  textureOf: TextureReader,
): GltfTextureRef | undefined {
  const glossy = given.extensions?.KHR_materials_pbrSpecularGlossiness;
  const pbr: GltfMaterial["pbrMetallicRoughness"] =
    given.pbrMetallicRoughness ??
    (glossy && {
      baseColorFactor: glossy.diffuseFactor,
      baseColorTexture: glossy.diffuseTexture,
      metallicFactor: 0,
      roughnessFactor: 1 - (glossy.glossinessFactor ?? 1),
    });
  if (!pbr) return undefined;
  material.albedoColor = colorOf(pbr.baseColorFactor);
  material.albedoTexture = textureOf(pbr.baseColorTexture);
  material.metallic = pbr.metallicFactor ?? 1;
  material.roughness = pbr.roughnessFactor ?? 1;
  if (pbr.metallicRoughnessTexture) {
    material.metallicTexture = material.roughnessTexture = textureOf(pbr.metallicRoughnessTexture);
    material.metallicTextureChannel = StandardMaterial3D.TEXTURE_CHANNEL_BLUE;
    material.roughnessTextureChannel = StandardMaterial3D.TEXTURE_CHANNEL_GREEN;
  }
  return pbr.baseColorTexture;
}

/** A material has one mapping for all its textures, so the colour texture's is used. */
function setMapping(material: StandardMaterial3D, reference: GltfTextureRef, { json }: ModelFile): void {
  const { offset = [0, 0], scale = [1, 1] } = reference.extensions?.KHR_texture_transform ?? {};
  material.uv1Offset = new Vector3(offset[0], offset[1], 0);
  material.uv1Scale = new Vector3(scale[0], scale[1], 1);
  const index = entryOf(json.textures, reference.index, "texture").sampler;
  if (index === undefined) return;
  const { magFilter, wrapS, wrapT } = entryOf(json.samplers, index, "sampler");
  if (magFilter === NEAREST) material.textureFilter = StandardMaterial3D.TEXTURE_FILTER_NEAREST_WITH_MIPMAPS;
  material.textureRepeat = wrapS !== CLAMP_TO_EDGE || wrapT !== CLAMP_TO_EDGE;
}

function setEffects(material: StandardMaterial3D, given: GltfMaterial, textureOf: TextureReader): void {
  if (given.normalTexture) {
    material.normalEnabled = true;
    material.normalTexture = textureOf(given.normalTexture);
    material.normalScale = given.normalTexture.scale ?? 1;
  }
  if (given.emissiveFactor?.some(Boolean)) {
    material.emissionEnabled = true;
    material.emission = colorOf(given.emissiveFactor);
    material.emissionEnergyMultiplier =
      given.extensions?.KHR_materials_emissive_strength?.emissiveStrength ?? 1;
    material.emissionTexture = textureOf(given.emissiveTexture);
    if (material.emissionTexture) material.emissionOperator = StandardMaterial3D.EMISSION_OP_MULTIPLY;
  }
  if (given.alphaMode === "BLEND")
    material.transparency = StandardMaterial3D.TRANSPARENCY_ALPHA_DEPTH_PRE_PASS;
  if (given.alphaMode === "MASK") {
    material.transparency = StandardMaterial3D.TRANSPARENCY_ALPHA_SCISSOR;
    material.alphaScissorThreshold = given.alphaCutoff ?? 0.5;
  }
  if (given.doubleSided) material.cullMode = StandardMaterial3D.CULL_DISABLED;
  if (given.extensions?.KHR_materials_unlit) material.shadingMode = StandardMaterial3D.SHADING_MODE_UNSHADED;
}

function readImage(file: ModelFile, index: number): Texture2D {
  const { path } = file.source;
  const { uri, bufferView, name = "" } = entryOf(file.json.images, index, "image");
  if (uri && !isDataUri(uri)) return file.source.loadTexture(pathOfUri(path, uri));
  // A copy, so that the picture does not keep the whole file in memory.
  const bytes = uri ? decodeDataUri(uri) : new Uint8Array(file.bytesOfView(bufferView));
  const texture = new CompressedTexture2D();
  try {
    const { type, width = 0, height = 0 } = imageMeta(bytes);
    texture[IMAGE] = { bytes, mimeType: `image/${type === "jpg" ? "jpeg" : type}`, width, height };
  } catch {
    throw new Error(`Image ${index} is not a PNG, JPEG or WebP picture.`);
  }
  texture.resourceName = name;
  texture.resourcePath = `${path}::CompressedTexture2D_${index}`;
  return texture;
}
