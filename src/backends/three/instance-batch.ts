import * as THREE from "three";
import type { GeometryInstance3D } from "../../scene/3d";
import { Color } from "../../variant";
import { billboardBox, isBillboard } from "./billboard";
import type { SkinPose } from "./skin-pose";
import type { SurfaceMaterial } from "./surface-material";

/** Bounds the work that moving one instance causes, and lets far batches be culled. */
const MAX_INSTANCES = 2048;
const MIRROR = new THREE.Matrix4().makeScale(-1, 1, 1);

const matrix = new THREE.Matrix4();
const box = new THREE.Box3();
const [centre, reach] = [new THREE.Vector3(), new THREE.Vector3()];

/** One copy of one surface of a node, in its batch. */
export interface Instance {
  readonly node: GeometryInstance3D;
  readonly batch: InstanceBatch;
  index: number;
}

/** Surfaces that one draw call shows. */
export class InstanceBatch extends THREE.InstancedMesh<THREE.BufferGeometry, SurfaceMaterial> {
  /** The box around all instances in the world, as of `commit`. */
  readonly bounds = new THREE.Box3();
  /** Set on a batch that holds one skinned surface. */
  pose: SkinPose | undefined;
  readonly #instances: Instance[] = [];
  /** Six numbers for each instance: the low and high corners of the box around it in the world. */
  #boxes = new Float32Array(6);
  readonly #tints: THREE.InstancedBufferAttribute | undefined;
  #touched = { first: Infinity, last: -1 };

  /** If instances have colours, they are kept in `geometry`, which must then be this batch's alone. */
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
    const { primitive, hasInstanceColors } = material.usage;
    // It has no class for instanced lines or points, but its renderer goes by these flags alone.
    const [isLine, isPoints] = [primitive === "lines", primitive === "points"];
    if (primitive) Object.assign(this, { isMesh: false, isLine, isLineSegments: isLine, isPoints });
    if (!hasInstanceColors) return;
    this.#tints = new THREE.InstancedBufferAttribute(new Float32Array(MAX_INSTANCES * 4), 4);
    geometry.setAttribute("instanceTint", this.#tints);
  }

  get isFull(): boolean {
    return this.count >= MAX_INSTANCES;
  }

  /** The node of each instance. */
  get nodes(): GeometryInstance3D[] {
    return this.#instances.map(({ node }) => node);
  }

  insert(node: GeometryInstance3D): Instance {
    if (this.count === this.instanceMatrix.count) {
      const grown = new Float32Array(this.count * 2 * 16);
      grown.set(this.instanceMatrix.array);
      this.dispose();
      this.instanceMatrix = new THREE.InstancedBufferAttribute(grown, 16);
      const boxes = new Float32Array(this.count * 2 * 6);
      boxes.set(this.#boxes);
      this.#boxes = boxes;
    }
    const instance = { node, batch: this, index: this.count++ };
    this.#instances.push(instance);
    return instance;
  }

  place(instance: Instance, toWorld: THREE.Matrix4, { r, g, b, a } = Color.WHITE): void {
    const { source } = this.material;
    const shape = this.pose?.bounds ?? this.geometry.boundingBox!;
    if (isBillboard(source)) billboardBox(shape, toWorld, source.billboardKeepScale, box);
    else placeBox(shape, toWorld, box);
    box.min.toArray(this.#boxes, instance.index * 6);
    box.max.toArray(this.#boxes, instance.index * 6 + 3);
    this.#write(instance.index, this.mirrored ? matrix.multiplyMatrices(MIRROR, toWorld) : toWorld);
    this.#tints?.setXYZW(instance.index, r, g, b, a);
  }

  /** The last instance takes the freed place. */
  erase({ index }: Instance): void {
    const last = this.#instances.pop()!;
    if (index === --this.count) return;
    this.#write(index, this.getMatrixAt(last.index, matrix));
    this.#boxes.copyWithin(index * 6, last.index * 6, last.index * 6 + 6);
    this.#tints?.copyAt(index, this.#tints, last.index);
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
      if (this.#tints) this.#tints.needsUpdate = true;
    }
    this.#touched = { first: Infinity, last: -1 };
    this.bounds.makeEmpty();
    for (let at = 0; at < this.count * 6; at += 6) {
      box.min.fromArray(this.#boxes, at);
      box.max.fromArray(this.#boxes, at + 3);
      this.bounds.union(box);
    }
    box.copy(this.bounds).applyMatrix4(this.matrix).getBoundingSphere(this.boundingSphere!);
  }

  /** Takes over what its material decides, and three.js reads from the object. */
  followMaterial(): void {
    const { material } = this;
    this.castShadow = material.castsShadow;
    this.customDepthMaterial = material.billboardShadows?.depth;
    this.customDistanceMaterial = material.billboardShadows?.distance;
    // What keeps its size on the screen grows without bound in the world.
    this.frustumCulled = !material.source.fixedSize;
    this.renderOrder = material.transparent ? material.source.renderPriority : 0;
  }

  #write(index: number, value: THREE.Matrix4): void {
    this.setMatrixAt(index, value);
    this.#touched.first = Math.min(this.#touched.first, index);
    this.#touched.last = Math.max(this.#touched.last, index);
  }
}

/** As `Box3.applyMatrix4`, from the centre and the half size rather than eight corners. */
function placeBox(shape: THREE.Box3, toWorld: THREE.Matrix4, target: THREE.Box3): void {
  const { x, y, z } = shape.getSize(reach);
  const m = toWorld.elements;
  const along = (row: number): number =>
    Math.abs(m[row]) * x + Math.abs(m[row + 4]) * y + Math.abs(m[row + 8]) * z;
  target.setFromCenterAndSize(
    shape.getCenter(centre).applyMatrix4(toWorld),
    reach.set(along(0), along(1), along(2)),
  );
}
