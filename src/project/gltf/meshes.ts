import { type ArrayMesh, meshOfSurfaces } from "../../scene/resources/array-mesh";
import type { Surface } from "../../scene/resources/mesh";
import type { SurfaceSkin } from "../../scene/resources/surface";
import { type Transform3D, Vector3 } from "../../variant";
import { readAccessor } from "./accessors";
import { entryOf, type GltfPrimitive } from "./gltf-json";
import { materialsOf } from "./materials";
import type { ModelFile } from "./model-file";

const TRIANGLES = 4;
const STRIP = 5;
const FAN = 6;

type Geometry = Omit<Surface, "material"> & { indices: Uint32Array };

/** A skin's index, and what each of its joints does to a vertex in the rest pose. */
export interface RestPose {
  skin: number;
  joints: readonly Transform3D[];
  /** The name of each joint's bone. */
  bones: readonly string[];
}

/** Gives the mesh of an index, made once for each skin that it is used with. */
export function meshesOf(file: ModelFile): (index: number, pose?: RestPose) => ArrayMesh {
  const materialOf = materialsOf(file);
  const made = new Map<string, ArrayMesh>();
  const surfaceOf = (primitive: GltfPrimitive, pose?: RestPose): Surface => {
    const geometry = readGeometry(file, primitive, pose);
    const material =
      primitive.material !== undefined || geometry.colors ? materialOf(primitive.material) : null;
    if (material && geometry.colors) material.vertexColorUseAsAlbedo = true;
    return { ...geometry, material, name: material?.resourceName };
  };
  return (index, pose) => {
    const id = `ArrayMesh_${index}${pose ? `_${pose.skin}` : ""}`;
    if (made.has(id)) return made.get(id)!;
    const { name = "", primitives } = entryOf(file.json.meshes, index, "mesh");
    // A model's points and lines are left out.
    const solid = primitives.filter(
      ({ mode = TRIANGLES, attributes }) => mode >= TRIANGLES && "POSITION" in attributes,
    );
    const mesh = meshOfSurfaces(solid.map((primitive) => surfaceOf(primitive, pose)));
    mesh.resourceName = name;
    mesh.resourcePath = `${file.source.path}::${id}`;
    made.set(id, mesh);
    return mesh;
  };
}

function readGeometry(
  file: ModelFile,
  { attributes, indices, mode = TRIANGLES }: GltfPrimitive,
  pose?: RestPose,
): Geometry {
  const positions = new Float32Array(readAccessor(file, attributes.POSITION!, "VEC3"));
  const count = positions.length / 3;
  const read = (name: string, ...types: string[]): Float32Array | undefined => {
    const index = attributes[name];
    if (index === undefined) return undefined;
    const numbers = new Float32Array(readAccessor(file, index, ...types));
    const given = file.json.accessors![index].count;
    if (given !== count) throw new Error(`A mesh has ${count} vertices, but ${given} values of ${name}.`);
    return numbers;
  };
  const corners =
    indices === undefined
      ? Uint32Array.from({ length: count }, (_, at) => at)
      : new Uint32Array(readAccessor(file, indices, "SCALAR"));
  const stray = corners.find((corner) => corner >= count);
  if (stray !== undefined) throw new Error(`A mesh uses vertex ${stray}, but has only ${count}.`);
  const colors = read("COLOR_0", "VEC4", "VEC3");
  const geometry: Geometry = {
    positions,
    normals: read("NORMAL", "VEC3"),
    uvs: read("TEXCOORD_0", "VEC2"),
    colors: colors?.length === count * 3 ? withAlpha(colors) : colors,
    indices: clockwiseTriangles(corners, mode),
  };
  if (pose) {
    const influences = [0, 1].flatMap((set) => {
      const [joints, weights] = [read(`JOINTS_${set}`, "VEC4"), read(`WEIGHTS_${set}`, "VEC4")];
      return joints && weights ? [{ joints, weights }] : [];
    });
    bakePose(geometry, influences, pose);
    geometry.skin = influences[0] && skinOf(influences[0].joints, influences[0].weights, pose.bones);
  }
  return geometry.normals ? geometry : flatShaded(geometry);
}

function skinOf(joints: Float32Array, weights: Float32Array, bones: readonly string[]): SurfaceSkin {
  for (let start = 0; start < weights.length; start += 4) {
    const total = weights.subarray(start, start + 4).reduce((sum, weight) => sum + weight);
    for (let at = start; at < start + 4; at++) {
      if (!weights[at]) joints[at] = bones.length;
      weights[at] = total ? weights[at] / total : 1 / 4;
    }
  }
  return { bones, joints, weights };
}

function withAlpha(rgb: Float32Array): Float32Array {
  return new Float32Array((rgb.length / 3) * 4).map((_, at) => (at % 4 === 3 ? 1 : rgb[at - (at >> 2)]));
}

/** glTF's front faces wind the other way from Godot's. */
function clockwiseTriangles(corners: Uint32Array, mode: number): Uint32Array {
  if (mode > FAN) throw new Error(`A mesh has the unknown primitive mode ${mode}.`);
  const count = mode === TRIANGLES ? Math.floor(corners.length / 3) : Math.max(corners.length - 2, 0);
  const triangles = new Uint32Array(count * 3);
  for (let at = 0; at < count; at++) {
    const start = mode === TRIANGLES ? at * 3 : at;
    const turn = mode === STRIP ? at % 2 : 0;
    triangles[at * 3] = corners[mode === FAN ? 0 : start];
    triangles[at * 3 + 1] = corners[start + 2 - turn];
    triangles[at * 3 + 2] = corners[start + 1 + turn];
  }
  return triangles;
}

/** Moves the vertices to where their joints hold them, which need not be where they were modelled. */
function bakePose(
  { positions, normals }: Geometry,
  influences: { joints: Float32Array; weights: Float32Array }[],
  pose: RestPose,
): void {
  const matrices = pose.joints.map(({ basis, origin }) =>
    [basis.x, basis.y, basis.z, origin].flatMap((axis) => axis.toArray()),
  );
  const blend = new Float64Array(12);
  const apply = (numbers: Float32Array, at: number, isPoint: boolean, total: number): void => {
    const [x, y, z] = [numbers[at], numbers[at + 1], numbers[at + 2]];
    const moved = [0, 1, 2].map(
      (row) => blend[row] * x + blend[3 + row] * y + blend[6 + row] * z + (isPoint ? blend[9 + row] : 0),
    );
    const divisor = isPoint ? total : Math.hypot(...moved) || 1;
    for (let row = 0; row < 3; row++) numbers[at + row] = moved[row] / divisor;
  };
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    blend.fill(0);
    let total = 0;
    for (const { joints, weights } of influences) {
      for (let at = vertex * 4; at < vertex * 4 + 4; at++) {
        if (!weights[at]) continue;
        const matrix = entryOf(matrices, joints[at], "joint");
        for (let cell = 0; cell < 12; cell++) blend[cell] += matrix[cell] * weights[at];
        total += weights[at];
      }
    }
    if (!total) continue;
    apply(positions, vertex * 3, true, total);
    if (normals) apply(normals, vertex * 3, false, total);
  }
}

/** A mesh with no normals has flat faces, so each triangle gets vertices of its own. */
function flatShaded({ indices, skin, ...shared }: Geometry): Geometry {
  const spread = (numbers: Float32Array, width: number): Float32Array =>
    new Float32Array(indices.length * width).map(
      (_, at) => numbers[indices[Math.floor(at / width)] * width + (at % width)],
    );
  const positions = spread(shared.positions, 3);
  const normals = new Float32Array(positions.length);
  const pointAt = (at: number): Vector3 => new Vector3(positions[at], positions[at + 1], positions[at + 2]);
  for (let at = 0; at < positions.length; at += 9) {
    const first = pointAt(at);
    const normal = pointAt(at + 6)
      .sub(first)
      .cross(pointAt(at + 3).sub(first))
      .normalized()
      .toArray();
    for (const corner of [0, 3, 6]) normals.set(normal, at + corner);
  }
  return {
    positions,
    normals,
    uvs: shared.uvs && spread(shared.uvs, 2),
    colors: shared.colors && spread(shared.colors, 4),
    skin: skin && { ...skin, joints: spread(skin.joints, 4), weights: spread(skin.weights, 4) },
    indices: indices.map((_, at) => at),
  };
}
