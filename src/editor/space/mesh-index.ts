import type { Node } from "../../core/node";
import { GeometryInstance3D } from "../../scene";
import { BranchWatch } from "../../scene/3d/branch-watch";
import { GEOMETRY } from "../../scene/3d/visual-instance-3d";
import { SURFACES } from "../../scene/resources/mesh";
import { type Plane, Vector3 } from "../../variant";
import { BoxTree, mayTouch, rayEntry } from "../../variant/box-tree";
import { checkArgument } from "../gizmos/gizmo-drawing";
import { hitGeometry, isGeometryInside, type RayHit, worldBoxOf } from "./geometry-shape";
import type { Lens } from "./lens";
import type { Ray } from "./local-space";
import { ResourceUsers } from "./resource-users";

/** What narrows a ray cast. */
export interface RayOptions {
  /** Nodes that the ray passes through, with all below them. */
  readonly exclude?: readonly Node[];
  /** Return false for a node that the ray is to pass through. */
  readonly filter?: (node: GeometryInstance3D) => boolean;
  /** How far the ray goes. By default it has no end. */
  readonly maxDistance?: number;
}

/**
 * Finds the visible meshes of the edited scene by place. It costs nothing until it is first asked. From then on,
 * what has changed is searched one by one, until that is enough to be worth a new tree.
 */
export class MeshIndex {
  readonly #root: () => Node | null;
  readonly #users = new ResourceUsers<GeometryInstance3D>();
  readonly #watch: BranchWatch = new BranchWatch(
    () => (this.#isStale = true),
    (resource) => [...this.#users.of(resource)].forEach((node) => this.#watch.touch(node)),
  );
  #tree = new BoxTree([]);
  #boxes = new Float64Array();
  /** The node of each box of the tree. One that has changed since is missing from `#places`. */
  #nodes: (GeometryInstance3D | undefined)[] = [];
  readonly #places = new Map<GeometryInstance3D, number>();
  /** The boxes of the nodes that came or changed since the tree was built. */
  readonly #loose = new Map<GeometryInstance3D, number[]>();
  #isStale = false;

  constructor(root: () => Node | null) {
    this.#root = root;
  }

  /** The first face along a ray of the world. With a lens, billboards are met as it shows them. */
  cast(origin: Vector3, toward: Vector3, options: RayOptions = {}, lens?: Lens): RayHit | undefined {
    for (const vector of [origin, toward])
      checkArgument("A ray cast", vector, Vector3, "two finite Vector3s");
    if (!toward.lengthSquared()) throw new RangeError("A ray cast needs a direction, and got (0, 0, 0).");
    this.#sync();
    const { filter, maxDistance = Infinity } = options;
    const excluded = new Set(options.exclude);
    const ray: Ray = { origin, direction: toward.normalized() };
    let best: RayHit | undefined;
    const reach = (): number => best?.distance ?? maxDistance;
    const visit = (node: GeometryInstance3D | undefined): number => {
      if (node && !isWithin(node, excluded) && (filter?.(node) ?? true))
        best = hitGeometry(node, node[GEOMETRY]()!, ray, reach(), lens) ?? best;
      return reach();
    };
    this.#tree.alongRay(origin, ray.direction, reach(), (box) => visit(this.#nodes[box]));
    const entry = rayEntry(origin, ray.direction);
    for (const [node, box] of this.#loose) if (entry(box, 0) < reach()) visit(node);
    return best;
  }

  /** The nodes that lie wholly in a convex volume. */
  inside(planes: readonly Plane[], lens: Lens): GeometryInstance3D[] {
    this.#sync();
    return [
      ...this.#tree.touching(planes).flatMap((box) => this.#nodes[box] ?? []),
      ...[...this.#loose].flatMap(([node, box]) => (mayTouch(planes, box, 0) ? node : [])),
    ].filter((node) => isGeometryInside(node, node[GEOMETRY]()!, planes, lens));
  }

  /** Lets go of the scene, until it is next asked. */
  forget(): void {
    this.#watch.setRoot(null);
    this.#takeChanges();
  }

  dispose(): void {
    this.#watch.dispose();
  }

  #sync(): void {
    this.#watch.setRoot(this.#root());
    this.#takeChanges();
  }

  #takeChanges(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    for (const node of this.#watch.take()) if (node instanceof GeometryInstance3D) this.#measure(node);
    const outdated = Math.max(this.#loose.size, this.#nodes.length - this.#places.size);
    if (outdated > 64 + this.#places.size / 64) this.#rebuild();
  }

  #measure(node: GeometryInstance3D): void {
    const place = this.#places.get(node);
    if (place !== undefined) this.#nodes[place] = undefined;
    this.#places.delete(node);
    this.#loose.delete(node);
    const isSeen =
      this.#watch.has(node) &&
      node.isVisibleInTree() &&
      node.castShadow !== GeometryInstance3D.SHADOW_CASTING_SETTING_SHADOWS_ONLY;
    const geometry = isSeen ? node[GEOMETRY]() : undefined;
    if (!geometry) return this.#users.set(node, []);
    const surfaces = geometry.mesh[SURFACES]();
    const materials = surfaces.flatMap((_, surface) => geometry.materialOf(surface) ?? []);
    this.#users.set(node, [geometry.mesh, ...materials, ...(geometry.sources ?? [])]);
    const { position: low, end: high } = worldBoxOf(node, materials);
    if (surfaces.length && geometry.placements?.length !== 0 && low.isFinite() && high.isFinite())
      this.#loose.set(node, [low.x, low.y, low.z, high.x, high.y, high.z]);
  }

  #rebuild(): void {
    const boxes = new Float64Array((this.#places.size + this.#loose.size) * 6);
    const nodes: GeometryInstance3D[] = [];
    for (const [node, at] of this.#places)
      boxes.set(this.#boxes.subarray(at * 6, at * 6 + 6), (nodes.push(node) - 1) * 6);
    for (const [node, box] of this.#loose) boxes.set(box, (nodes.push(node) - 1) * 6);
    nodes.forEach((node, at) => this.#places.set(node, at));
    this.#loose.clear();
    [this.#nodes, this.#boxes, this.#tree] = [nodes, boxes, new BoxTree(boxes)];
  }
}

function isWithin(node: Node, branches: ReadonlySet<Node>): boolean {
  for (let at: Node | null = branches.size ? node : null; at; at = at.getParent())
    if (branches.has(at)) return true;
  return false;
}
