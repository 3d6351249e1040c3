import type { Material } from "./material";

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
}

/** Triangles, lines or points with one material. */
export interface Surface extends SurfaceArrays {
  material: Material | null;
  name?: string;
}
