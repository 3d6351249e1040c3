import * as THREE from "three";
import type { GodotObject } from "../../core/godot-object";
import { Skeleton3D } from "../../scene/3d/skeleton-3d";
import { type Geometry, GEOMETRY, GeometryInstance3D } from "../../scene/3d/visual-instance-3d";
import { type BaseMaterial3D, Texture2D } from "../../scene/resources";
import { type Surface, SURFACES } from "../../scene/resources/mesh";
import { Transform3D } from "../../variant";
import { isBillboard } from "./billboard";
import { toMatrix } from "./conversions";
import { type Instance, InstanceBatch } from "./instance-batch";
import { SetMap } from "./set-map";
import { SharedPool } from "./shared-pool";
import { SkinPose } from "./skin-pose";
import { geometryOf, shapeOf } from "./surface-geometry";
import { drawnMaterial, isBlended, type Shading, SurfaceMaterial, type Usage } from "./surface-material";
import type { WorldUniforms } from "./world-uniforms";

const ONE_COPY = [new Transform3D()];
const nodeToWorld = new THREE.Matrix4();
const toWorld = new THREE.Matrix4();

/** One surface of one node, with all that decides which batches it may join. */
interface Part {
  readonly node: GeometryInstance3D;
  readonly surface: Surface;
  readonly source: BaseMaterial3D;
  readonly usage: Usage;
}

interface Shown {
  /** The resources whose changes alter its shape. */
  readonly followed: readonly object[];
  readonly instances: readonly Instance[];
}

/** Draws `GeometryInstance3D`s, with one call for many copies that share a surface and a material. */
export class MeshLayer {
  readonly group = new THREE.Group();
  /** The box around all that is drawn, as of `commit`. */
  readonly bounds = new THREE.Box3();
  /** Whether a shadow changes with the camera, as of `commit`. */
  hasTurningShadows = false;

  readonly #shown = new Map<GeometryInstance3D, Shown>();
  readonly #users = new SetMap<object, GeometryInstance3D>();
  readonly #batches = new Map<string, InstanceBatch[]>();
  readonly #batchesWith = new SetMap<object, InstanceBatch>();
  readonly #geometries = new SharedPool<string, THREE.BufferGeometry>();
  readonly #materials = new SharedPool<string, SurfaceMaterial>();
  readonly #made = new Map<InstanceBatch, { grouping: string; release(): void }>();
  readonly #touched = new Set<InstanceBatch>();
  readonly #staleMaterials = new Set<SurfaceMaterial>();
  /** What the last surface and the last node came to. Neighbours are mostly alike, and then share it. */
  #lastKeys: { part: Part; layers: number; keys: readonly string[] } | undefined;
  #lastFollowed: readonly object[] = [];
  #shading: Shading = "normal";

  /** `invalidate` asks for a frame, and for the nodes that it is given to be shown anew. */
  constructor(
    private readonly world: WorldUniforms,
    private readonly invalidate: (nodes: Iterable<GeometryInstance3D>) => void,
    private readonly castsShadows = true,
  ) {}

  /** Shows a node as it is now. */
  show(node: GeometryInstance3D): void {
    const geometry = node.isVisibleInTree() && node.globalTransform.isFinite() && node[GEOMETRY]();
    if (!geometry) return this.hide(node);
    const before = this.#shown.get(node);
    const { mesh, sources } = geometry;
    const isLikeLast = !sources && this.#lastFollowed.length === 1 && this.#lastFollowed[0] === mesh;
    if (!isLikeLast) this.#lastFollowed = sources ? [mesh, ...sources] : [mesh];
    const followed = this.#lastFollowed;
    for (const old of before?.followed ?? []) if (!followed.includes(old)) this.#users.delete(old, node);
    for (const resource of followed) this.#users.add(resource, node);
    const instances = this.#place(node, geometry, before?.instances ?? []);
    before?.instances.forEach((instance, at) => instance === instances[at] || this.#erase(instance));
    this.#shown.set(node, { followed, instances });
  }

  hide(node: GeometryInstance3D): void {
    const shown = this.#shown.get(node);
    if (!shown) return;
    for (const instance of shown.instances) this.#erase(instance);
    for (const resource of shown.followed) this.#users.delete(resource, node);
    this.#shown.delete(node);
  }

  /** Hears that an object changed. Nothing happens unless it is a resource in use here. */
  resourceChanged(resource: GodotObject): void {
    const users = this.#users.get(resource);
    if (users.size) this.invalidate(users);
    const batches =
      resource instanceof Texture2D
        ? [...this.#made.keys()].filter(({ material }) => material.textures.includes(resource))
        : this.#batchesWith.get(resource);
    for (const batch of batches) {
      this.#staleMaterials.add(batch.material);
      this.invalidate(
        this.#made.get(batch)!.grouping === groupingOf(batch.material.source) ? [] : batch.nodes,
      );
    }
  }

  /** Draws in another way from now on. False if it does so already. */
  setShading(shading: Shading): boolean {
    if (shading === this.#shading) return false;
    this.#shading = shading;
    for (const { material } of this.#made.keys()) this.#staleMaterials.add(material);
    this.commit();
    return true;
  }

  /** Finishes a run of `show` and `hide`, and frees what is no longer used. */
  commit(): void {
    this.#lastKeys = undefined;
    this.#lastFollowed = [];
    for (const batch of this.#touched) {
      if (batch.count > 0) batch.commit();
      else this.#drop(batch);
    }
    this.#touched.clear();
    this.#geometries.sweep();
    this.#materials.sweep();
    this.bounds.makeEmpty();
    this.hasTurningShadows = false;
    for (const batch of this.#made.keys()) {
      const { material } = batch;
      if (this.#staleMaterials.delete(material)) material.refresh(this.#shading);
      batch.followMaterial();
      this.bounds.union(batch.bounds);
      if (material.billboardShadows) this.hasTurningShadows = true;
    }
    this.#staleMaterials.clear();
  }

  /** Puts each copy of each surface in a batch. Those in `before` stay in theirs if they can. */
  #place(node: GeometryInstance3D, geometry: Geometry, before: readonly Instance[]): Instance[] {
    const { mesh, placements = ONE_COPY, colors } = geometry;
    const shadowSetting = this.castsShadows ? node.castShadow : GeometryInstance3D.SHADOW_CASTING_SETTING_OFF;
    const instances: Instance[] = [];
    const parent = node.getParent();
    toMatrix(node.globalTransform, nodeToWorld);
    mesh[SURFACES]().forEach((surface, at) => {
      if (!surface.positions.length) return;
      const source = drawnMaterial(geometry.materialOf(at));
      const usage: Usage = {
        shadowSetting,
        primitive: source.usePointSize ? "points" : surface.primitive,
        hasVertexColors: !!surface.colors,
        hasInstanceColors: !!colors,
      };
      const part = { node, surface, source, usage };
      const skin = parent instanceof Skeleton3D && surface.skin;
      // Blended surfaces are drawn from back to front, and skinned ones in their own pose, so each is a batch of its own.
      const sharing = isBlended(source) || skin ? `${node.getInstanceId()}/${at}/${!!skin}` : "";
      const keys = this.#keysOf(part, sharing);
      placements.forEach((placement, copy) => {
        if (placements === ONE_COPY) toWorld.copy(nodeToWorld);
        else toMatrix(placement, toWorld).premultiply(nodeToWorld);
        const mirrored = !isBillboard(source) && toWorld.determinant() < 0;
        const key = keys[Number(mirrored)];
        const old = before.at(instances.length);
        const instance = old?.batch.key === key ? old : this.#batchFor(key, part, mirrored).insert(node);
        if (skin) (instance.batch.pose ??= new SkinPose(instance.batch, skin)).follow(parent);
        instance.batch.place(instance, toWorld, colors?.[copy]);
        this.#touched.add(instance.batch);
        instances.push(instance);
      });
    });
    // An array that has grown keeps room for sixteen more.
    return instances.slice();
  }

  /** Names the batches that a surface may join, as it is and mirrored. */
  #keysOf(part: Part, sharing: string): readonly string[] {
    const { surface, source, usage, node } = part;
    const last = this.#lastKeys;
    const isLikeLast =
      last?.part.surface === surface &&
      last.part.source === source &&
      last.layers === node.layers &&
      last.part.usage.shadowSetting === usage.shadowSetting &&
      last.part.usage.hasInstanceColors === usage.hasInstanceColors;
    if (isLikeLast && !sharing) return last.keys;
    const plain = [shapeOf(surface), lookOf(part), groupingOf(source), node.layers, sharing].join();
    const keys = [plain, `${plain},mirrored`];
    this.#lastKeys = sharing ? undefined : { part, layers: node.layers, keys };
    return keys;
  }

  #erase(instance: Instance): void {
    instance.batch.erase(instance);
    this.#touched.add(instance.batch);
  }

  #batchFor(key: string, part: Part, mirrored: boolean): InstanceBatch {
    const siblings = this.#batches.get(key) ?? [];
    const roomy = siblings.findLast((batch) => !batch.isFull);
    if (roomy) return roomy;
    const { node, surface, source, usage } = part;
    const shape = usage.hasInstanceColors ? THREE.MathUtils.generateUUID() : shapeOf(surface);
    const look = lookOf(part);
    const batch = new InstanceBatch(
      key,
      this.#geometries.acquire(shape, () => geometryOf(surface)),
      this.#materials.acquire(look, () => {
        const material = new SurfaceMaterial(source, usage, this.world, () => this.resourceChanged(source));
        this.#staleMaterials.add(material);
        return material;
      }),
      mirrored,
    );
    batch.layers.mask = node.layers;
    this.#made.set(batch, {
      grouping: groupingOf(source),
      release: () => {
        this.#geometries.release(shape);
        this.#materials.release(look);
      },
    });
    this.#batches.set(key, [...siblings, batch]);
    this.#batchesWith.add(source, batch);
    this.group.add(batch);
    return batch;
  }

  #drop(batch: InstanceBatch): void {
    const rest = this.#batches.get(batch.key)!.filter((other) => other !== batch);
    if (rest.length) this.#batches.set(batch.key, rest);
    else this.#batches.delete(batch.key);
    this.#batchesWith.delete(batch.material.source, batch);
    this.#made.get(batch)!.release();
    this.#made.delete(batch);
    batch.pose?.dispose();
    batch.removeFromParent().dispose();
  }
}

/** Names the `SurfaceMaterial` that a part needs. */
function lookOf({ source, usage }: Part): string {
  return [source.getInstanceId(), ...Object.values(usage)].join();
}

/** The settings of a material that its surfaces must be placed anew for. */
function groupingOf(source: BaseMaterial3D): string {
  return [isBlended(source), isBillboard(source), source.billboardKeepScale, source.usePointSize].join();
}
