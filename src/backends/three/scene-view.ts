import * as THREE from "three";
import { quietly } from "../../core/changes";
import type { GodotObject } from "../../core/godot-object";
import { Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { compareTreeOrder } from "../../core/node-state";
import {
  type Camera3D,
  DirectionalLight3D,
  GeometryInstance3D,
  Light3D,
  OmniLight3D,
  SpotLight3D,
  WorldEnvironment,
} from "../../scene/3d";
import type { Environment } from "../../scene/resources";
import type { AABB } from "../../variant";
import { BranchWatch } from "../../scene/3d/branch-watch";
import { fromBox } from "./conversions";
import { EnvironmentLayer } from "./environment-layer";
import { ExtraLayer } from "./extra-layer";
import { LampLayer } from "./lamp-layer";
import { MeshLayer } from "./mesh-layer";
import { makePreviewEnvironment, makePreviewSun } from "./preview-world";
import { SunLayer } from "./sun-layer";
import type { Shading } from "./surface-material";
import { ViewCamera } from "./view-camera";
import { createWorldUniforms } from "./world-uniforms";

const PREVIEW_SUN = quietly(makePreviewSun);
const PREVIEW_ENVIRONMENT = quietly(makePreviewEnvironment);

/** How an editor's picture departs from a game's. */
export interface ViewOptions {
  /** Adds a sun if the scene has no directional light. */
  previewSun?: boolean;
  /** The project's default, for a scene that has none. */
  readonly environment?: Environment;
  /** Adds a sky if the scene has no environment. */
  previewSky?: boolean;
  /** How far ahead an orbiting camera's pivot is. Sun shadows then gather around it. */
  focusDistance?: number;
  /** How the scene's surfaces are drawn. Only "normal", the default, has shadows. */
  shading?: Shading;
  /** Draws the nodes that `showExtra` was given. */
  extras?: boolean;
}

/** A retained three.js picture of a branch of nodes. The cost of an edit follows the edit, not the branch. */
export class SceneView {
  /** Notified when the picture is out of date. */
  readonly invalidated = new Listeners();
  /** Notified by `sync` of each 3D node that came, changed, moved with an ancestor, or left. */
  readonly nodeSynced = new Listeners<[node: Node, present: boolean]>();
  readonly scene = new THREE.Scene();
  /** The camera of the last `render`. */
  readonly camera = new ViewCamera();

  readonly #world = createWorldUniforms();
  readonly #watch = new BranchWatch(
    () => this.#invalidate(),
    (object) => this.#resourceChanged(object),
  );
  readonly #meshes = new MeshLayer(this.#world, (nodes) => {
    for (const node of nodes) this.#watch.touch(node);
    this.#invalidate();
  });
  readonly #extras = new ExtraLayer(this.#world, () => this.invalidated.notify());
  readonly #suns = new SunLayer(this.#world);
  readonly #lamps = new LampLayer(this.#world);
  readonly #environment = new EnvironmentLayer(this.#world);
  readonly #lights = new Set<Light3D>();
  readonly #worldEnvironments = new Set<WorldEnvironment>();
  #stale = false;
  #shadowsStale = true;

  constructor() {
    for (const { group } of [this.#meshes, this.#extras, this.#suns, this.#lamps]) this.scene.add(group);
    this.scene.add(this.#environment.backdrop);
  }

  /** Whether the branch has a directional light, visible or not. */
  get hasSun(): boolean {
    this.sync();
    return [...this.#lights].some((light) => light instanceof DirectionalLight3D);
  }

  /** The environment that the branch sets, if any. */
  get environment(): Environment | null {
    this.sync();
    const setters = [...this.#worldEnvironments].filter((node) => node.environment);
    return setters.sort(compareTreeOrder)[0]?.environment ?? null;
  }

  /** The box around all visible meshes, or null. */
  get bounds(): AABB | null {
    this.sync();
    return fromBox(this.#meshes.bounds);
  }

  /** Shows another branch, or nothing. */
  setRoot(root: Node | null): void {
    this.#watch.setRoot(root);
  }

  /**
   * Draws a node that is in no tree, or draws it anew, and follows its changes. It is lit like the scene,
   * but casts no shadow, is no part of `bounds`, and ignores `ViewOptions.shading`.
   */
  showExtra(node: GeometryInstance3D): void {
    this.#extras.show(node);
  }

  /** Stops drawing a node that `showExtra` was given. */
  hideExtra(node: GeometryInstance3D): void {
    this.#extras.hide(node);
  }

  /** Applies the changes that have been announced. Everything that reads the view calls it first. */
  sync(): void {
    this.#extras.sync();
    if (!this.#stale) return;
    this.#stale = false;
    this.#shadowsStale = true;
    for (const node of this.#watch.take()) {
      const present = this.#watch.has(node);
      if (node instanceof GeometryInstance3D) this.#meshes[present ? "show" : "hide"](node);
      else if (node instanceof Light3D) this.#lights[present ? "add" : "delete"](node);
      else if (node instanceof WorldEnvironment) this.#worldEnvironments[present ? "add" : "delete"](node);
      this.nodeSynced.notify(node, present);
    }
    this.#meshes.commit();
  }

  /** Draws what a camera sees over the whole canvas. */
  render(renderer: THREE.WebGLRenderer, camera: Camera3D, options: ViewOptions = {}): void {
    this.sync();
    const { x: width, y: height } = renderer.getSize(new THREE.Vector2());
    this.camera.follow(camera, width / height);
    this.#world.eye.value.copy(this.camera.matrixWorld);
    this.#world.flatViewScale.value = this.camera.isOrthographicCamera ? this.camera.halfHeight : 0;
    this.#world.pixelRatio.value = renderer.getPixelRatio();
    this.#extras.group.visible = !!options.extras;
    if (this.#meshes.setShading(options.shading ?? "normal")) this.#shadowsStale = true;
    const lights = [...this.#lights].filter(
      (light) =>
        light.isVisibleInTree() && light.layers & camera.cullMask && light.globalTransform.isFinite(),
    );
    const suns =
      options.previewSun && !this.hasSun
        ? [PREVIEW_SUN]
        : lights.filter((light) => light instanceof DirectionalLight3D);
    const lamps = lights.filter((light) => light instanceof OmniLight3D || light instanceof SpotLight3D);
    const environment =
      camera.environment ??
      this.environment ??
      (options.previewSky ? PREVIEW_ENVIRONMENT : (options.environment ?? null));
    this.#environment.update(environment, suns, this.camera);
    this.#suns.update(suns, this.camera, this.#meshes.bounds, ({ directionalShadowMaxDistance: most }) => {
      const { focusDistance: focus } = options;
      if (focus !== undefined) return focus + Math.min(most, 4 * focus + 10);
      return this.camera.isOrthographicCamera ? camera.far : most;
    });
    this.#lamps.update(lamps, this.camera, this.#shadowsStale || this.#meshes.hasTurningShadows);
    this.#shadowsStale = false;
    renderer.shadowMap.enabled = true;
    renderer.shadowMap.type = THREE.PCFShadowMap;
    renderer.render(this.scene, this.camera);
  }

  /** Has the next `render` draw everything anew, as it must on a new or restored WebGL context. */
  forgetShadows(): void {
    this.#shadowsStale = true;
  }

  dispose(): void {
    this.setRoot(null);
    this.sync();
    for (const part of [this.#watch, this.#extras, this.#suns, this.#lamps, this.#environment])
      part.dispose();
  }

  #invalidate(): void {
    if (this.#stale) return;
    this.#stale = true;
    this.invalidated.notify();
  }

  #resourceChanged(object: GodotObject): void {
    this.#meshes.resourceChanged(object);
    if (this.#environment.uses(object)) this.#invalidate();
  }
}
