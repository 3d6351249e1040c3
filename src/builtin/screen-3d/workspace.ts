import { SceneView } from "../../backends/three/scene-view";
import { quietly } from "../../core/changes";
import { type Dispose, Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import type { Editor } from "../../editor/editor";
import { GIZMO } from "../../editor/gizmos/gizmo-state";
import { type HandleDrag, type HandleRef, isSameHandle } from "../../editor/gizmos/handle-drag";
import { Lens } from "../../editor/space/lens";
import { Camera3D, Node3D } from "../../scene/3d";
import { AABB, type Rect2, type Transform3D, Vector2i, Vector3 } from "../../variant";
import { BranchBounds } from "./branch-bounds";
import { AROUND_ORIGIN, meshPoints } from "./camera/content-points";
import { fitted, focused, HOME, type Orbit, placeCamera, transformOf } from "./camera/orbit";
import { type Display, FIRST_LOOK, type SceneLook } from "./scene-look";
import type { Tool, TransformHandle } from "./transform/handles";
import { frameOfTargets, targetsOf } from "./transform/targets";
import type { TransformDrag } from "./transform/transform-drag";

type Grabbable = HandleRef | TransformHandle;

/** The state of the 3D screen, with no DOM: the camera, what is shown, and what the pointer is doing. */
export class Workspace {
  /** Notified when the picture or the toolbar is out of date. */
  readonly changed = new Listeners();
  /** Notified when the dragged box or the words over the view are. */
  readonly feedbackChanged = new Listeners();
  /** Notified when the user has changed what the scene remembers. */
  readonly lookChanged = new Listeners();
  readonly view = new SceneView();
  readonly camera: Camera3D;
  readonly bounds = new BranchBounds();
  readonly dispose: Dispose;

  #root: Node | null = null;
  #look = FIRST_LOOK;
  #orbit = HOME;
  /** What was in the scene when it was shown. It is kept in view until the user moves the camera. */
  #content: Vector3[] = [];
  #tool: Tool = "select";
  #usesLocalSpace = false;
  #previewed: Camera3D | null = null;
  #hovered: Grabbable | undefined;
  #drag: HandleDrag | TransformDrag | undefined;
  #box: Rect2 | undefined;
  #notice: string | undefined;

  constructor(readonly editor: Editor) {
    const { viewport3D, gizmos, scenes, selection, settings } = editor;
    const redraw = (): void => this.changed.notify();
    this.camera = viewport3D.getCamera3D()!;
    selection.selectionChanged.connect(redraw);
    const stops = [
      this.view.invalidated.add(redraw),
      // A node that has left can no longer say which boxes it was part of.
      this.view.nodeSynced.add((node, present) =>
        present ? this.bounds.forget(node) : this.bounds.forgetAll(),
      ),
      gizmos.changed.add(redraw),
      settings.metadata.changed.add(redraw),
      scenes.changed.add(() => this.#root !== (scenes.current?.root ?? null) && this.show(this.#look)),
      () => selection.selectionChanged.disconnect(redraw),
      () => this.view.dispose(),
    ];
    this.dispose = () => stops.forEach((stop) => stop());
    this.show(FIRST_LOOK);
  }

  get look(): SceneLook {
    return this.#look;
  }

  get orbit(): Orbit {
    return this.#orbit;
  }

  set orbit(orbit: Orbit) {
    this.#look = { ...this.#look, orbit };
    this.#placeCamera();
    this.lookChanged.notify();
  }

  /** Where the user looks from. An orthogonal view's camera stands farther back. */
  get eye(): Transform3D {
    return transformOf(this.#orbit);
  }

  get lens(): Lens {
    return new Lens(this.camera);
  }

  get height(): number {
    return this.editor.viewport3D.size.y;
  }

  get display(): Display {
    return this.#look.display;
  }

  setDisplay(change: Partial<Display>): void {
    this.#look = { ...this.#look, display: { ...this.display, ...change } };
    this.changed.notify();
    this.lookChanged.notify();
  }

  get tool(): Tool {
    return this.#tool;
  }

  set tool(value: Tool) {
    this.#tool = value;
    this.changed.notify();
  }

  get usesLocalSpace(): boolean {
    return this.#usesLocalSpace;
  }

  set usesLocalSpace(value: boolean) {
    this.#usesLocalSpace = value;
    this.changed.notify();
  }

  /** Whether the gizmo has its targets' axes. One thing alone is always scaled along its own, since any other would skew it. */
  get isLocal(): boolean {
    return this.#usesLocalSpace || (this.#tool === "scale" && targetsOf(this.editor).all.length === 1);
  }

  /** Where the transform gizmo is, if there is anything for it to act on. */
  get gizmoFrame(): Transform3D | undefined {
    return frameOfTargets(targetsOf(this.editor).all, this.isLocal);
  }

  /** The scene's camera that is being looked through, if any. */
  get previewed(): Camera3D | null {
    return this.#previewed?.isInsideTree() ? this.#previewed : null;
  }

  set previewed(value: Camera3D | null) {
    this.#previewed = value;
    this.changed.notify();
    this.feedbackChanged.notify();
  }

  /** The camera that is, or could be, looked through. */
  get previewable(): Camera3D | null {
    const { edited } = this.editor.gizmos;
    return this.previewed ?? (edited instanceof Camera3D ? edited : null);
  }

  /** The handle that is lit. */
  get hovered(): Grabbable | undefined {
    return this.#drag?.handle ?? this.#hovered;
  }

  set hovered(value: Grabbable | undefined) {
    const before = this.#hovered;
    this.#hovered = value;
    const areHandles = before && value && "gizmo" in before && "gizmo" in value;
    if (areHandles ? !isSameHandle(before, value) : before !== value) this.changed.notify();
  }

  get drag(): HandleDrag | TransformDrag | undefined {
    return this.#drag;
  }

  set drag(value: HandleDrag | TransformDrag | undefined) {
    if (value !== this.#drag) this.changed.notify();
    this.#drag = value;
    this.feedbackChanged.notify();
  }

  /** The box that is being dragged to select with. */
  get box(): Rect2 | undefined {
    return this.#box;
  }

  set box(value: Rect2 | undefined) {
    this.#box = value;
    this.feedbackChanged.notify();
  }

  /** Words over the view about what is under way. */
  get notice(): string | undefined {
    return this.#notice;
  }

  set notice(value: string | undefined) {
    if (value === this.#notice) return;
    this.#notice = value;
    this.feedbackChanged.notify();
  }

  /** The selected 3D nodes. */
  get selected(): Node3D[] {
    return this.editor.selection.getSelectedNodes().filter((node) => node instanceof Node3D);
  }

  /** Shows the current scene. */
  show(look: SceneLook): void {
    this.#root = this.editor.scenes.current?.root ?? null;
    this.#look = look;
    this.previewed = null;
    this.view.setRoot(this.#root);
    this.#content = look.orbit ? [] : this.#contentPoints();
    this.#placeCamera();
  }

  /** Takes the canvas's size, in CSS pixels. */
  resize(width: number, height: number): void {
    quietly(() => (this.editor.viewport3D.size = new Vector2i(width, height)));
    this.#placeCamera();
  }

  /** Brings the selected subgizmos or nodes to the middle of the view, or with none the whole scene. */
  focus(): void {
    const frame = this.editor.gizmos.subgizmos.gizmo && this.gizmoFrame;
    if (frame) return void (this.orbit = { ...this.orbit, pivot: frame.origin });
    this.view.sync();
    const boxes = this.selected
      .map((node) => node.globalTransform.mul(this.bounds.of(node) ?? this.#gizmoBoxOf(node)))
      .filter((box) => box.isFinite());
    const box = boxes.length
      ? boxes.reduce((all, one) => all.merge(one))
      : this.#contentPoints().reduce((all, point) => all.expand(point), new AABB());
    this.orbit = focused(this.orbit, box.grow(box.getLongestAxisSize() / 4), this.#aspect());
  }

  #gizmoBoxOf(node: Node3D): AABB {
    const points = this.editor.gizmos.of(node).flatMap((gizmo) => gizmo[GIZMO].drawing.segments);
    return points.reduce((box, point) => box.expand(point), new AABB().grow(1));
  }

  #aspect(): number {
    const { x, y } = this.editor.viewport3D.size;
    return Math.max(x, 1) / Math.max(y, 1);
  }

  /** Points around the meshes, the nodes that have gizmos, and the origin. */
  #contentPoints(): Vector3[] {
    const { bounds } = this.view;
    const { gizmos } = this.editor;
    gizmos.sync();
    return [
      ...(bounds && this.#root ? meshPoints(this.#root, bounds) : []),
      ...gizmos.all.filter((gizmo) => gizmos.isShown(gizmo)).map((gizmo) => gizmo.getNode3D().globalPosition),
      ...AROUND_ORIGIN,
    ].filter((point) => point.isFinite());
  }

  /** The camera is no part of a scene, so nobody needs to hear of its moves. */
  #placeCamera(): void {
    this.#orbit = this.#look.orbit ?? fitted(HOME, this.#content, this.#aspect());
    quietly(() => placeCamera(this.camera, this.#orbit, () => this.view.bounds));
    this.changed.notify();
  }
}
