import * as THREE from "three";
import type { Skeleton3D } from "../../scene/3d/skeleton-3d";
import type { SurfaceSkin } from "../../scene/resources/surface";
import { toMatrix } from "./conversions";

const UNMOVED = new THREE.Matrix4();
const box = new THREE.Box3();

/** Has the graphics card bend an object's vertices, which are in the rest pose, by a skeleton's bones. */
export class SkinPose {
  /** A box that holds the bent shape, as of `follow`. */
  readonly bounds = new THREE.Box3();
  readonly #skeleton: THREE.Skeleton;

  constructor(
    private readonly object: THREE.Mesh,
    private readonly skin: SurfaceSkin,
  ) {
    // One bone more, which never moves, holds the vertices that have no weights.
    const skeleton = new THREE.Skeleton(
      Array.from({ length: skin.bones.length + 1 }, () => new THREE.Bone()),
    );
    this.#skeleton = skeleton;
    // three.js has no class for a mesh that is both instanced and skinned, but its renderer goes by these alone.
    Object.assign(object, { isSkinnedMesh: true, skeleton, bindMatrix: UNMOVED, bindMatrixInverse: UNMOVED });
  }

  follow(source: Skeleton3D): void {
    const shape = this.object.geometry.boundingBox!;
    this.bounds.copy(shape);
    this.skin.bones.forEach((name, joint) => {
      const bone = source.findBone(name);
      const { matrixWorld } = this.#skeleton.bones[joint];
      if (bone < 0) matrixWorld.identity();
      else
        toMatrix(
          source.getBoneGlobalPose(bone).mul(source.getBoneGlobalRest(bone).affineInverse()),
          matrixWorld,
        );
      this.bounds.union(box.copy(shape).applyMatrix4(matrixWorld));
    });
  }

  dispose(): void {
    this.#skeleton.dispose();
  }
}
