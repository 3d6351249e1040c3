import type { Material } from "./material";

/** How the bones of a skeleton move vertices from their rest pose. */
export interface SurfaceSkin {
  readonly bones: readonly string[];
  /** Four indices into `bones` for each vertex. One past the last stands for no bone. */
  readonly joints: Float32Array;
  /** Four for each vertex, which add up to 1. */
  readonly weights: Float32Array;
}

/** The vertices of a surface. Front faces wind clockwise, and UV (0, 0) is a texture's top left. */
export interface SurfaceArrays {
  /** Absent for triangles. Lines are pairs of vertices. */
  primitive?: "lines" | "points";
  /** Set if the surface was given as a strip, with the indices that it had. `indices` lists its parts one by one. */
  strip?: { indices?: Uint32Array };
  positions: Float32Array;
  normals?: Float32Array;
  /** A direction, and 1 or -1 for the side that the binormal is on. Only kept for Godot. */
  tangents?: Float32Array;
  uvs?: Float32Array;
  /** Only kept for Godot. */
  uv2s?: Float32Array;
  /** Red, green, blue and alpha for each vertex. */
  colors?: Float32Array;
  indices?: Uint32Array;
  /** Only a model's surfaces have one, and it is not saved. */
  skin?: SurfaceSkin;
}

/** Triangles, lines or points with one material. */
export interface Surface extends SurfaceArrays {
  material: Material | null;
  name?: string;
}
