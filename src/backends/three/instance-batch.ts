import * as THREE from "three";
import type { MeshInstance3D } from "../../scene/3d";
import { firstHit } from "./surface-geometry";
import type { SurfaceMaterial } from "./surface-material";

/** Bounds the work that moving one instance causes, and lets far batches be culled. */
const MAX_INSTANCES = 2048;
const MIRROR = new THREE.Matrix4().makeScale(-1, 1, 1);

const matrix = new THREE.Matrix4();
const box = new THREE.Box3();
const localRay = new THREE.Ray();

/** One surface of one node, in its batch. */
export interface Instance {
  readonly node: MeshInstance3D;
  readonly batch: InstanceBatch;
  /** The box around it in the world. */
  readonly box: THREE.Box3;
  index: number;
}

/** Where a ray meets a node. */
export interface MeshHit {
  node: MeshInstance3D;
  distance: number;
}

/** Surfaces that one draw call shows. */
export class InstanceBatch extends THREE.InstancedMesh<THREE.BufferGeometry, SurfaceMaterial> {
  /** The box around all instances in the world, as of `commit`. */
  readonly bounds = new THREE.Box3();
  readonly #instances: Instance[] = [];
  #touched = { first: Infinity, last: -1 };

  constructor(
    readonly key: string,
    geometry: THREE.BufferGeometry,
    material: SurfaceMaterial,
    private readonly mirrored: boolean,
  ) {
    super(geometry, material, 1);
    this.count = 0;
    this.boundingSphere = new THREE.Sphere();
    // three.js reverses the winding for a mirrored object, but not for a mirrored instance.
    if (mirrored) this.scale.x = -1;
    this.updateMatrix();
    this.matrixAutoUpdate = false;
  }

  get isFull(): boolean {
    return this.count >= MAX_INSTANCES;
  }

  get nodes(): MeshInstance3D[] {
    return this.#instances.map(({ node }) => node);
  }

  insert(node: MeshInstance3D): Instance {
    if (this.count === this.instanceMatrix.count) {
      const grown = new Float32Array(this.count * 2 * 16);
      grown.set(this.instanceMatrix.array);
      this.dispose();
      this.instanceMatrix = new THREE.InstancedBufferAttribute(grown, 16);
    }
    const instance = { node, batch: this, box: new THREE.Box3(), index: this.count++ };
    this.#instances.push(instance);
    return instance;
  }

  place(instance: Instance, toWorld: THREE.Matrix4): void {
    instance.box.copy(this.geometry.boundingBox!).applyMatrix4(toWorld);
    this.#write(instance.index, this.mirrored ? matrix.multiplyMatrices(MIRROR, toWorld) : toWorld);
  }

  /** The last instance takes the freed place. */
  erase({ index }: Instance): void {
    const last = this.#instances.pop()!;
    if (index === --this.count) return;
    this.#write(index, this.getMatrixAt(last.index, matrix));
    this.#instances[index] = last;
    last.index = index;
  }

  /** Call after a run of changes. */
  commit(): void {
    const { first, last } = this.#touched;
    if (last >= 0) {
      // Ranges pile up while the batch is out of sight, so they are merged into one.
      const [waiting] = this.instanceMatrix.updateRanges;
      const start = Math.min(first * 16, waiting?.start ?? Infinity);
      const end = Math.max((last + 1) * 16, waiting ? waiting.start + waiting.count : 0);
      this.instanceMatrix.clearUpdateRanges();
      this.instanceMatrix.addUpdateRange(start, end - start);
      this.instanceMatrix.needsUpdate = true;
    }
    this.#touched = { first: Infinity, last: -1 };
    this.bounds.makeEmpty();
    for (const instance of this.#instances) this.bounds.union(instance.box);
    box.copy(this.bounds).applyMatrix4(this.matrix).getBoundingSphere(this.boundingSphere!);
  }

  /** The nearest instance along a ray of the world, if it is closer than `limit`. */
  hit(ray: THREE.Ray, limit: number): MeshHit | undefined {
    if (!this.material.colorWrite || !ray.intersectsBox(this.bounds)) return undefined;
    let best: MeshHit | undefined;
    for (const { node, index, box } of this.#instances) {
      if (!ray.intersectsBox(box)) continue;
      const toWorld = this.getMatrixAt(index, new THREE.Matrix4()).premultiply(this.matrix);
      if (toWorld.determinant() === 0) continue;
      localRay.copy(ray).applyMatrix4(matrix.copy(toWorld).invert());
      const distance = firstHit(this.geometry, localRay, this.material.side)
        ?.applyMatrix4(toWorld)
        .distanceTo(ray.origin);
      if (distance !== undefined && distance < (best?.distance ?? limit)) best = { node, distance };
    }
    return best;
  }

  #write(index: number, value: THREE.Matrix4): void {
    this.setMatrixAt(index, value);
    this.#touched.first = Math.min(this.#touched.first, index);
    this.#touched.last = Math.max(this.#touched.last, index);
  }
}
