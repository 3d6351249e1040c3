import { SceneView } from "../../backends/three/scene-view";
import { quietly } from "../../core/changes";
import { Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { isListed, nearestListed } from "../../project/scene-membership";
import { type Camera3D, Node3D } from "../../scene/3d";
import type { SubViewport } from "../../scene/viewport";
import { AABB, type Vector2, Vector2i, Vector3 } from "../../variant";
import { BranchBounds } from "./branch-bounds";
import { AROUND_ORIGIN, meshPoints } from "./content-points";
import type { MoveDrag } from "./move-drag";
import { handleAt, metresPerPixelAt, type MoveHandle } from "./move-handles";
import { hasIcon, type IconNode } from "./node-shapes";
import { fitted, focused, FOV, HOME, type Orbit, transformOf } from "./orbit";

/** The width of an icon on the screen. */
export const ICON_PIXELS = 22;

const LOOK_KEY = "screen-3d";

/** What the 3D screen asks of the editor. */
export interface EditingPort {
  /** Holds the camera that the user looks through. */
  readonly viewport: SubViewport;
  selected(): readonly Node[];
  select(nodes: Node[]): void;
  /** Runs an edit as one undo step. */
  record(name: string, edit: () => void): void;
  /** The shape of the game's window: its width over its height. */
  gameAspect(): number;
}

/** What the toolbar switches. */
export interface Display {
  readonly previewSun: boolean;
  readonly previewSky: boolean;
  readonly grid: boolean;
}

/** What each scene tab keeps. */
interface SceneLook {
  orbit: Orbit;
  display: Display;
  /** What was in the scene when it was opened. It is kept in view until the user moves the camera. */
  content?: Vector3[];
}

/** The state of the 3D screen, with no DOM: the camera, what is shown, and what is under the pointer. */
export class Workspace {
  /** Notified when the picture or the toolbar is out of date. */
  readonly changed = new Listeners();
  readonly view = new SceneView();
  readonly camera: Camera3D;
  readonly bounds = new BranchBounds();

  #root: Node | null = null;
  #look: SceneLook = newLook();
  #previewed: Camera3D | null = null;
  #hovered: MoveHandle | undefined;
  #drag: MoveDrag | undefined;
  readonly #iconNodes = new Set<IconNode>();

  constructor(readonly editing: EditingPort) {
    this.camera = editing.viewport.getCamera3D()!;
    this.view.invalidated.add(() => this.changed.notify());
    this.view.nodeSynced.add((node, present) => {
      // A node that has left can no longer say which boxes it was part of.
      if (present) this.bounds.forget(node);
      else this.bounds.forgetAll();
      if (hasIcon(node)) this.#iconNodes[present ? "add" : "delete"](node);
    });
    this.#placeCamera();
  }

  get orbit(): Orbit {
    return this.#look.orbit;
  }

  set orbit(value: Orbit) {
    this.#look.orbit = value;
    this.#look.content = undefined;
    this.#placeCamera();
  }

  get display(): Display {
    return this.#look.display;
  }

  /** The scene's camera that is being looked through, if any. */
  get previewed(): Camera3D | null {
    return this.#previewed && this.#contains(this.#previewed) ? this.#previewed : null;
  }

  set previewed(value: Camera3D | null) {
    this.#previewed = value;
    this.changed.notify();
  }

  /** The handle that is lit. */
  get hovered(): MoveHandle | undefined {
    return this.#drag?.handle ?? this.#hovered;
  }

  set hovered(value: MoveHandle | undefined) {
    if (value === this.#hovered) return;
    this.#hovered = value;
    this.changed.notify();
  }

  get drag(): MoveDrag | undefined {
    return this.#drag;
  }

  set drag(value: MoveDrag | undefined) {
    this.#drag = value;
    this.changed.notify();
  }

  get height(): number {
    return this.editing.viewport.size.y;
  }

  /** The selected 3D nodes. */
  get selected(): Node3D[] {
    return this.editing
      .selected()
      .filter((node): node is Node3D => node instanceof Node3D && this.#contains(node));
  }

  /** Where the move gizmo is: amid the selected nodes. */
  get gizmoOrigin(): Vector3 | null {
    const places = this.selected.map((node) => node.globalPosition).filter((place) => place.isFinite());
    return places.length ? places.reduce((sum, place) => sum.add(place)).div(places.length) : null;
  }

  /** The lights, cameras and markers that have an icon now. */
  get icons(): IconNode[] {
    this.view.sync();
    return [...this.#iconNodes].filter((node) => node.isVisibleInTree() && isListed(node, this.#root!));
  }

  /** Shows a scene, and keeps its view in its tab's `viewState`. */
  show(viewState: Map<string, unknown> | undefined, root: Node | null): void {
    const known = viewState?.get(LOOK_KEY) as SceneLook | undefined;
    if (root === this.#root && known === this.#look) return;
    this.#drag?.revert();
    this.#drag = undefined;
    this.#previewed = null;
    this.#root = root;
    this.view.setRoot(root);
    this.#look = known ?? { ...newLook(), content: this.#content() };
    viewState?.set(LOOK_KEY, this.#look);
    this.#placeCamera();
  }

  setDisplay(change: Partial<Display>): void {
    this.#look.display = { ...this.display, ...change };
    this.changed.notify();
  }

  /** Takes the canvas's size, in CSS pixels. */
  resize(width: number, height: number): void {
    quietly(() => (this.editing.viewport.size = new Vector2i(width, height)));
    this.#placeCamera();
  }

  /** Brings the selected nodes to the middle of the view, or with none the whole scene. */
  focus(): void {
    this.view.sync();
    const boxes = this.selected
      .map((node) => node.globalTransform.mul(this.bounds.of(node) ?? new AABB().grow(1)))
      .filter((box) => box.isFinite());
    const box = boxes.length
      ? boxes.reduce((all, one) => all.merge(one))
      : this.#content().reduce((all, point) => all.expand(point), new AABB());
    this.orbit = focused(this.orbit, box.grow(box.getLongestAxisSize() / 4), this.#aspect());
  }

  /** The move gizmo's handle at a point of the view. */
  handleAt(pointer: Vector2): MoveHandle | undefined {
    const origin = this.gizmoOrigin;
    return origin ? handleAt(this.camera, origin, this.height, pointer) : undefined;
  }

  /** The node that a click at a point of the view selects. */
  nodeAt(pointer: Vector2): Node | null {
    const { camera } = this;
    const hit = this.view.pick(camera.projectRayOrigin(pointer), camera.projectRayNormal(pointer));
    let nearest: { node: Node; distance: number } | undefined = hit;
    for (const node of this.icons) {
      const place = node.globalPosition;
      if (
        camera.isPositionBehind(place) ||
        camera.unprojectPosition(place).distanceTo(pointer) > ICON_PIXELS / 2
      )
        continue;
      // An icon is drawn its own width nearer than its node, so that a floor does not cut it in half.
      const distance =
        camera.globalPosition.distanceTo(place) - ICON_PIXELS * metresPerPixelAt(camera, place, this.height);
      if (distance < (nearest?.distance ?? Infinity)) nearest = { node, distance };
    }
    return nearest && this.#root ? nearestListed(nearest.node, this.#root) : null;
  }

  /** Selects what is at a point. With `toggle`, it joins or leaves the selection. */
  click(pointer: Vector2, toggle: boolean): void {
    const node = this.nodeAt(pointer);
    const selected = this.editing.selected();
    if (!toggle) this.editing.select(node ? [node] : []);
    else if (node)
      this.editing.select(
        selected.includes(node) ? selected.filter((other) => other !== node) : [...selected, node],
      );
  }

  dispose(): void {
    this.view.dispose();
  }

  #contains(node: Node): boolean {
    return node === this.#root || !!this.#root?.isAncestorOf(node);
  }

  #aspect(): number {
    const { x, y } = this.editing.viewport.size;
    return Math.max(x, 1) / Math.max(y, 1);
  }

  /** Points around the meshes, the icons and the origin. */
  #content(): Vector3[] {
    const { bounds } = this.view;
    return [
      ...(bounds && this.#root ? meshPoints(this.#root, bounds) : []),
      ...this.icons.map((node) => node.globalPosition),
      ...AROUND_ORIGIN,
    ].filter((point) => point.isFinite());
  }

  /** The camera is no part of a scene, so nobody needs to hear of its moves. */
  #placeCamera(): void {
    const look = this.#look;
    if (look.content) look.orbit = fitted(HOME, look.content, this.#aspect());
    const { distance } = look.orbit;
    quietly(() => {
      this.camera.transform = transformOf(look.orbit);
      this.camera.setPerspective(FOV, distance / 200, Math.max(4000, distance * 20));
    });
    this.changed.notify();
  }
}

function newLook(): SceneLook {
  return { orbit: HOME, display: { previewSun: true, previewSky: true, grid: true } };
}
