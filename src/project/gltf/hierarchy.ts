import { Basis, Quaternion, Transform3D, Vector3 } from "../../variant";
import { readAccessor } from "./accessors";
import { entryOf, type GltfNode } from "./gltf-json";
import type { RestPose } from "./meshes";
import type { ModelFile } from "./model-file";

/** The parent of a node that has none. */
export const TOP = -1;

/** How a file's nodes hang together, and which of them are the bones of skeletons. */
export class Hierarchy {
  readonly #file: ModelFile;
  readonly #nodes: readonly GltfNode[];
  readonly #parents: number[];
  readonly #bones = new Set<number>();

  constructor(file: ModelFile) {
    this.#file = file;
    this.#nodes = file.json.nodes ?? [];
    this.#parents = this.#nodes.map(() => TOP);
    this.#nodes.forEach(({ children = [] }, parent) => {
      for (const child of children) {
        if (entryOf(this.#parents, child, "node") !== TOP) throw new Error(`Node ${child} has two parents.`);
        if (this.#lineOf(parent).includes(child)) throw new Error(`Node ${child} is its own ancestor.`);
        this.#parents[child] = parent;
      }
    });
    for (const { joints } of file.json.skins ?? []) this.#addBones(joints);
  }

  /** The nodes at the top of the file's main scene. */
  get roots(): number[] {
    const { scenes, scene = 0 } = this.#file.json;
    const listed = scenes?.length ? (entryOf(scenes, scene, "scene").nodes ?? []) : this.#nodes.keys();
    return [...new Set(listed)].filter((node) => entryOf(this.#parents, node, "node") === TOP);
  }

  isBone(node: number): boolean {
    return this.#bones.has(node);
  }

  /** The node that holds a bone's skeleton, or `TOP`. Sibling bones share a skeleton. */
  holderOf(bone: number): number {
    return this.#lineOf(bone).findLast((node) => !this.isBone(node)) ?? TOP;
  }

  /** A bone's rest transform in its skeleton. */
  restOf(bone: number): Transform3D {
    const [own, parent] = [transformOf(this.#nodes[bone]), this.#parents[bone]];
    return this.isBone(parent) ? this.restOf(parent).mul(own) : own;
  }

  /** What a skin's joints do to a mesh in their skeleton while nothing animates them. */
  restPoseOf(skin: number, names: readonly string[]): RestPose {
    const { joints, inverseBindMatrices } = entryOf(this.#file.json.skins, skin, "skin");
    const bones = joints.map((joint) => names[joint]);
    if (inverseBindMatrices === undefined)
      return { skin, bones, joints: joints.map((joint) => this.restOf(joint)) };
    const binds = readAccessor(this.#file, inverseBindMatrices, "MAT4");
    if (binds.length < joints.length * 16)
      throw new Error(`Skin ${skin} has fewer bind matrices than joints.`);
    return {
      skin,
      bones,
      joints: joints.map((joint, at) => this.restOf(joint).mul(fromColumns(binds.subarray(at * 16)))),
    };
  }

  /** A node's ancestors from the top down, and then itself. */
  #lineOf(node: number): number[] {
    const line = [];
    for (let at = node; at !== TOP; at = entryOf(this.#parents, at, "node")) line.push(at);
    return line.reverse();
  }

  /** A skeleton has no gaps: what lies between a skin's joints and their common ancestor is a bone too. */
  #addBones(joints: number[]): void {
    const lines = joints.map((joint) => this.#lineOf(joint));
    let shared = 0;
    while (
      lines.length &&
      lines.every((line) => shared < line.length - 1 && line[shared] === lines[0][shared])
    )
      shared++;
    for (const line of lines) for (const node of line.slice(shared)) this.#bones.add(node);
  }
}

/** A node's place in its parent. */
export function transformOf({
  matrix,
  translation = [0, 0, 0],
  rotation = [0, 0, 0, 1],
  scale = [1, 1, 1],
}: GltfNode): Transform3D {
  if (matrix) return fromColumns(matrix);
  const turn = new Basis(Quaternion.fromArray(rotation).normalized());
  return new Transform3D(turn.mul(Basis.fromScale(Vector3.fromArray(scale))), Vector3.fromArray(translation));
}

function fromColumns(matrix: ArrayLike<number>): Transform3D {
  if (matrix.length < 16) throw new Error(`A matrix has ${matrix.length} numbers, not 16.`);
  const column = (at: number): Vector3 => new Vector3(matrix[at], matrix[at + 1], matrix[at + 2]);
  return new Transform3D(column(0), column(4), column(8), column(12));
}
