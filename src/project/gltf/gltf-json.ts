// The parts of glTF 2.0's JSON that are read.

export interface GltfTextureRef {
  index: number;
  scale?: number;
  extensions?: { KHR_texture_transform?: { offset?: number[]; scale?: number[] } };
}

export interface GltfMaterial {
  name?: string;
  pbrMetallicRoughness?: {
    baseColorFactor?: number[];
    baseColorTexture?: GltfTextureRef;
    metallicFactor?: number;
    roughnessFactor?: number;
    metallicRoughnessTexture?: GltfTextureRef;
  };
  normalTexture?: GltfTextureRef;
  emissiveFactor?: number[];
  emissiveTexture?: GltfTextureRef;
  alphaMode?: string;
  alphaCutoff?: number;
  doubleSided?: boolean;
  extensions?: {
    KHR_materials_unlit?: object;
    KHR_materials_emissive_strength?: { emissiveStrength?: number };
    KHR_materials_pbrSpecularGlossiness?: {
      diffuseFactor?: number[];
      diffuseTexture?: GltfTextureRef;
      glossinessFactor?: number;
    };
  };
}

export interface GltfNode {
  name?: string;
  children?: number[];
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
  mesh?: number;
  skin?: number;
  camera?: number;
  extensions?: { KHR_lights_punctual?: { light: number } };
}

export interface GltfPrimitive {
  attributes: Record<string, number | undefined>;
  indices?: number;
  material?: number;
  mode?: number;
}

export interface GltfSpan {
  bufferView?: number;
  byteOffset?: number;
}

export interface GltfAccessor extends GltfSpan {
  componentType: number;
  type: string;
  count: number;
  normalized?: boolean;
  sparse?: { count: number; indices: GltfSpan & { componentType: number }; values: GltfSpan };
}

export interface GltfLight {
  type: string;
  color?: number[];
  intensity?: number;
  range?: number;
  spot?: { innerConeAngle?: number; outerConeAngle?: number };
}

export interface GltfCamera {
  perspective?: { yfov: number; znear: number; zfar?: number };
  orthographic?: { ymag: number; znear: number; zfar: number };
}

export interface GltfSampler {
  input: number;
  output: number;
  interpolation?: string;
}

export interface GltfAnimation {
  name?: string;
  channels?: { sampler: number; target: { node?: number; path: string } }[];
  samplers?: GltfSampler[];
}

export interface Gltf {
  asset?: { version?: string };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  extensions?: { KHR_lights_punctual?: { lights?: GltfLight[] } };
  scene?: number;
  scenes?: { nodes?: number[] }[];
  nodes?: GltfNode[];
  meshes?: { name?: string; primitives: GltfPrimitive[] }[];
  skins?: { joints: number[]; inverseBindMatrices?: number }[];
  cameras?: GltfCamera[];
  animations?: GltfAnimation[];
  materials?: GltfMaterial[];
  textures?: { source?: number; sampler?: number; extensions?: { EXT_texture_webp?: { source?: number } } }[];
  samplers?: { magFilter?: number; wrapS?: number; wrapT?: number }[];
  images?: { name?: string; uri?: string; mimeType?: string; bufferView?: number }[];
  accessors?: GltfAccessor[];
  bufferViews?: { buffer: number; byteOffset?: number; byteLength: number; byteStride?: number }[];
  buffers?: { uri?: string }[];
}

/** The entry that an index refers to. `kind` names the list in the error if there is none. */
export function entryOf<Entry>(
  list: readonly Entry[] | undefined,
  index: number | undefined,
  kind: string,
): Entry {
  const entry = Number.isInteger(index) ? list?.[index!] : undefined;
  if (entry === undefined || entry === null)
    throw new Error(`It refers to ${kind} ${index}, which it does not have.`);
  return entry;
}

/** Makes each value once for its key. */
export function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}
