import type { Material } from "./material";

/** Triangles, lines or points with one material. Front faces wind clockwise, and UV (0, 0) is a texture's top left. */
export interface Surface {
  /** Absent for triangles. Lines are pairs of vertices. */
  primitive?: "lines" | "points";
  positions: Float32Array;
  normals?: Float32Array;
  uvs?: Float32Array;
  /** Red, green, blue and alpha for each vertex. */
  colors?: Float32Array;
  indices?: Uint32Array;
  material: Material | null;
  name?: string;
}
