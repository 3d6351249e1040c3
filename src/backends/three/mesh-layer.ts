import * as THREE from "three";
import type { GodotObject } from "../../core/godot-object";
import { GeometryInstance3D, type MeshInstance3D } from "../../scene/3d";
import { BaseMaterial3D, Mesh, Texture2D } from "../../scene/resources";
import { type Surface, SURFACES } from "../../scene/resources/mesh";
import { toMatrix } from "./conversions";
import { type Instance, InstanceBatch, type MeshHit } from "./instance-batch";
import { SharedPool } from "./shared-pool";
import { geometryOf } from "./surface-geometry";
import { drawnMaterial, isBlended, isSolid, SurfaceMaterial } from "./surface-material";
import type { WorldUniforms } from "./world-uniforms";

const toWorld = new THREE.Matrix4();

/** Draws the `MeshInstance3D`s of a view, with one call for many that share a surface and a material. */
export class MeshLayer {
  readonly group = new THREE.Group();
  /** The box around all that is drawn, as of `commit`. */
  readonly bounds = new THREE.Box3();

  readonly #shown = new Map<MeshInstance3D, { mesh: Mesh; instances: Instance[] }>();
  readonly #users = new Map<Mesh, Set<MeshInstance3D>>();
  readonly #batches = new Map<string, InstanceBatch[]>();
  readonly #geometries = new SharedPool<string, THREE.BufferGeometry>();
  readonly #materials = new SharedPool<string, SurfaceMaterial>();
  readonly #releases = new Map<InstanceBatch, () => void>();
  readonly #touched = new Set<InstanceBatch>();
  readonly #staleMaterials = new Set<SurfaceMaterial>();

  /** `invalidate` asks for a frame, and for the nodes that it is given to be shown anew. */
  constructor(
    private readonly world: WorldUniforms,
    private readonly invalidate: (nodes: Iterable<MeshInstance3D>) => void,
  ) {}

  /** Shows a node as it is now. */
  show(node: MeshInstance3D): void {
    const { mesh, globalTransform } = node;
    if (!(mesh instanceof Mesh) || !node.isVisibleInTree() || !globalTransform.isFinite())
      return this.hide(node);
    toMatrix(globalTransform, toWorld);
    const mirrored = toWorld.determinant() < 0;
    if (this.#shown.get(node)?.mesh !== mesh) {
      this.hide(node);
      if (!this.#users.has(mesh)) this.#users.set(mesh, new Set());
      this.#users.get(mesh)!.add(node);
    }
    const before = this.#shown.get(node)?.instances ?? [];
    const instances = mesh[SURFACES]().map((surface, at) => {
      const material = drawnMaterial(node.getActiveMaterial(at));
      // Blended surfaces are drawn from back to front, so each is a batch of its own.
      const sharing = isBlended(material) ? `${node.getInstanceId()}/${at}` : "";
      const key = [
        shapeOf(surface),
        material.getInstanceId(),
        mirrored,
        node.castShadow,
        node.layers,
        sharing,
      ].join();
      const instance =
        before[at]?.batch.key === key
          ? before[at]
          : this.#batchFor(key, node, surface, material, mirrored).insert(node);
      instance.batch.place(instance, toWorld);
      this.#touched.add(instance.batch);
      return instance;
    });
    for (const instance of before) if (!instances.includes(instance)) this.#erase(instance);
    this.#shown.set(node, { mesh, instances });
  }

  hide(node: MeshInstance3D): void {
    const shown = this.#shown.get(node);
    if (!shown) return;
    for (const instance of shown.instances) this.#erase(instance);
    const users = this.#users.get(shown.mesh)!;
    users.delete(node);
    if (users.size === 0) this.#users.delete(shown.mesh);
    this.#shown.delete(node);
  }

  /** Hears that an object changed. Nothing happens unless it is a resource in use here. */
  resourceChanged(resource: GodotObject): void {
    if (resource instanceof Mesh && this.#users.has(resource)) this.invalidate(this.#users.get(resource)!);
    if (!(resource instanceof BaseMaterial3D || resource instanceof Texture2D)) return;
    for (const batch of this.#releases.keys()) {
      const { material } = batch;
      if (material.source !== resource && !material.textures.includes(resource as Texture2D)) continue;
      this.#staleMaterials.add(material);
      this.invalidate(material.transparent === isBlended(material.source) ? [] : batch.nodes);
    }
  }

  /** Finishes a run of `show` and `hide`, and frees what is no longer used. */
  commit(): void {
    for (const batch of this.#touched) {
      if (batch.count > 0) batch.commit();
      else this.#drop(batch);
    }
    this.#touched.clear();
    this.#geometries.sweep();
    this.#materials.sweep();
    this.bounds.makeEmpty();
    for (const batch of this.#releases.keys()) {
      const { material } = batch;
      if (this.#staleMaterials.delete(material)) material.refresh();
      batch.castShadow =
        material.shadowSetting !== GeometryInstance3D.SHADOW_CASTING_SETTING_OFF && isSolid(material.source);
      this.bounds.union(batch.bounds);
    }
    this.#staleMaterials.clear();
  }

  /** The nearest node along a ray. */
  hit(ray: THREE.Ray): MeshHit | undefined {
    let best: MeshHit | undefined;
    for (const batch of this.#releases.keys()) best = batch.hit(ray, best?.distance ?? Infinity) ?? best;
    return best;
  }

  #erase(instance: Instance): void {
    instance.batch.erase(instance);
    this.#touched.add(instance.batch);
  }

  #batchFor(
    key: string,
    node: MeshInstance3D,
    surface: Surface,
    source: BaseMaterial3D,
    mirrored: boolean,
  ): InstanceBatch {
    const siblings = this.#batches.get(key) ?? [];
    const roomy = siblings.findLast((batch) => !batch.isFull);
    if (roomy) return roomy;
    const shape = shapeOf(surface);
    const materialKey = `${source.getInstanceId()},${node.castShadow}`;
    const batch = new InstanceBatch(
      key,
      this.#geometries.acquire(shape, () => geometryOf(surface)),
      this.#materials.acquire(
        materialKey,
        () => new SurfaceMaterial(source, node.castShadow, this.world, () => this.resourceChanged(source)),
      ),
      mirrored,
    );
    batch.layers.mask = node.layers;
    this.#releases.set(batch, () => {
      this.#geometries.release(shape);
      this.#materials.release(materialKey);
    });
    this.#batches.set(key, [...siblings, batch]);
    this.group.add(batch);
    return batch;
  }

  #drop(batch: InstanceBatch): void {
    const rest = this.#batches.get(batch.key)!.filter((other) => other !== batch);
    if (rest.length) this.#batches.set(batch.key, rest);
    else this.#batches.delete(batch.key);
    this.#releases.get(batch)!();
    this.#releases.delete(batch);
    batch.removeFromParent().dispose();
  }
}

const arrayIds = new WeakMap<object, number>();
let lastArrayId = 0;

/** Names a surface's geometry. The surfaces of a model may share some of their arrays and not others. */
function shapeOf({ positions, normals, uvs, colors, indices }: Surface): string {
  return [positions, normals, uvs, colors, indices]
    .map((array) => {
      if (array && !arrayIds.has(array)) arrayIds.set(array, ++lastArrayId);
      return array && arrayIds.get(array);
    })
    .join();
}
