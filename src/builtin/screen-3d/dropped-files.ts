import { derive, quietly } from "../../core/changes";
import { subtreeOf } from "../../core/node-state";
import type { Node } from "../../core/node";
import type { Resource } from "../../core/resource";
import { insertBranch } from "../../editor/scenes/add-nodes";
import { DROP_HINT, type Kinship, loadDropped, parentOfDrop } from "../../editor/scenes/dropped-files";
import { refuse } from "../../editor/scenes/refusals";
import { isLocked } from "../../editor/space/node-locks";
import { messageOf } from "../../format/problem";
import { PackedScene } from "../../project/packed-scene";
import { fileNameOf, stemOf } from "../../project/paths";
import { isListed } from "../../project/scene-membership";
import {
  GeometryInstance3D,
  Material,
  Mesh,
  MeshInstance3D,
  Node3D,
  StandardMaterial3D,
  Texture2D,
} from "../../scene";
import { Plane, type Vector2, Vector3 } from "../../variant";
import type { Workspace } from "./workspace";

/** Files that are being dragged over the 3D view: scenes, models and meshes to place, or a material or picture to put on a mesh. */
export class FileDrop {
  readonly #workspace: Workspace;
  readonly #loading: Promise<void>;
  #resources: Resource[] | undefined;
  #refusal: string | undefined;
  /** Copies in no tree, which show what the drop would add. */
  #ghosts: Node[] = [];
  #point: Vector2 | undefined;
  #hasEnded = false;

  constructor(workspace: Workspace, paths: readonly string[]) {
    this.#workspace = workspace;
    this.#loading = workspace.editor.track(async () => {
      await this.#load(paths).catch((error: unknown) => (this.#refusal = messageOf(error)));
      if (this.#hasEnded) return;
      this.#ghosts = this.#refusal ? [] : derive(() => this.#makeNodes());
      if (this.#point) this.hover(this.#point);
    });
  }

  /** Shows what a drop at a pixel would do. False if it would do nothing. */
  hover(point: Vector2, inverts?: boolean): boolean {
    const workspace = this.#workspace;
    if (inverts !== undefined) workspace.editor.snap3D.keys = { inverts, refines: false };
    this.#point = point;
    if (this.#refusal || !this.#resources) {
      workspace.notice = this.#refusal;
      return !this.#refusal;
    }
    if (this.#coating) {
      const node = this.#meshAt(point);
      workspace.notice = node ? `Drop to put it on ${node.name}` : "Drop it on a mesh of this scene";
      return !!node;
    }
    workspace.notice = DROP_HINT;
    const place = this.#placeAt(point);
    for (const ghost of this.#ghosts) if (ghost instanceof Node3D) quietly(() => (ghost.position = place));
    for (const node of this.#ghostGeometry) workspace.view.showExtra(node);
    return true;
  }

  /** Takes away what `hover` showed. */
  end(): void {
    this.#hasEnded = true;
    for (const node of this.#ghostGeometry) this.#workspace.view.hideExtra(node);
    derive(() => this.#ghosts.splice(0).forEach((ghost) => ghost.free()));
    this.#workspace.notice = undefined;
  }

  /** Makes the drop, as one undo step. */
  async land(point: Vector2, kinship: Kinship): Promise<void> {
    const { editor } = this.#workspace;
    const place = this.#placeAt(point);
    await this.#loading;
    refuse(this.#refusal);
    const parent = parentOfDrop(editor, kinship);
    const coating = this.#coating;
    if (coating) return this.#coat(this.#meshAt(point), coating);
    const nodes = this.#makeNodes();
    editor.undo.record("Add to Scene", () => {
      for (const node of nodes) {
        insertBranch(editor, node, { parent });
        if (node instanceof Node3D) node.globalPosition = place;
      }
      editor.selection.setSelectedNodes(nodes);
    });
  }

  async #load(paths: readonly string[]): Promise<void> {
    const kinds = [PackedScene, Mesh, Material, Texture2D];
    const resources = await loadDropped(
      this.#workspace.editor,
      paths,
      kinds,
      "a scene, model, mesh, material or picture",
    );
    refuse(resources.some(isCoating) && paths.length > 1 && "Drop one material or picture at a time.");
    this.#resources = resources;
  }

  get #coating(): Material | Texture2D | undefined {
    return this.#resources?.find(isCoating);
  }

  get #ghostGeometry(): GeometryInstance3D[] {
    return this.#ghosts.flatMap(subtreeOf).filter((node) => node instanceof GeometryInstance3D);
  }

  #makeNodes(): Node[] {
    return this.#resources!.flatMap((resource) => {
      if (resource instanceof PackedScene) return resource.instantiate();
      if (!(resource instanceof Mesh)) return [];
      return Object.assign(new MeshInstance3D(), { name: stemOf(resource.resourcePath), mesh: resource });
    });
  }

  #coat(node: GeometryInstance3D | undefined, coating: Material | Texture2D): void {
    if (!node) throw new Error(`Drop ${fileNameOf(coating.resourcePath)} on a mesh of this scene.`);
    const { undo, selection } = this.#workspace.editor;
    const material =
      coating instanceof Material
        ? coating
        : Object.assign(new StandardMaterial3D(), { albedoTexture: coating });
    undo.record("Set Material", () => {
      node.materialOverride = material;
      selection.setSelectedNodes([node]);
    });
  }

  /** The mesh at a pixel, unless it is locked or inside an instance, where a change would not be saved. */
  #meshAt(point: Vector2): GeometryInstance3D | undefined {
    const { editor, lens } = this.#workspace;
    const { origin, direction } = lens.rayThrough(point);
    const node = editor.meshes.cast(origin, direction, {}, lens)?.node;
    return node && !isLocked(node) && isListed(node, editor.tree.editedSceneRoot!) ? node : undefined;
  }

  /** On the surface at a pixel, else on the ground, else as far ahead as the camera's pivot. */
  #placeAt(point: Vector2): Vector3 {
    const { editor, lens, orbit } = this.#workspace;
    const { origin, direction } = lens.rayThrough(point);
    const hit = editor.meshes.cast(origin, direction);
    const ground = Plane.PLANE_XZ.intersectsRay(origin, direction);
    const isNear = ground && ground.distanceTo(orbit.pivot) < orbit.distance * 20;
    const ahead =
      new Plane(lens.transform.basis.z, orbit.pivot).intersectsRay(origin, direction) ?? orbit.pivot;
    const place = (hit?.position ?? (isNear ? ground : ahead)).snapped(0.001);
    const { snap3D } = editor;
    if (!snap3D.isActive) return place;
    // It slides along what it lies on, and does not sink into it.
    const normal = hit?.normal ?? Vector3.UP;
    return place.add(place.snapped(snap3D.present("translate")).sub(place).slide(normal));
  }
}

function isCoating(resource: Resource): resource is Material | Texture2D {
  return resource instanceof Material || resource instanceof Texture2D;
}
