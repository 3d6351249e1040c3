import { onChange } from "../../core/changes";
import { type Dispose, Listeners } from "../../core/listeners";
import { Node } from "../../core/node";
import type { Editor } from "../../editor/editor";
import { isLocked } from "../../editor/space/node-locks";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import { isListed, nearestListed } from "../../project/scene-membership";
import { Control, Node2D } from "../../scene";
import { repaints } from "../../scene/gui/layout-state";
import { FIXED_METRICS, type TextMetrics } from "../../scene/gui/text-metrics";
import { Window } from "../../scene/gui/windows/window";
import { DEFAULT_VIEW_SIZE, type Viewport, viewportAbove } from "../../scene/viewport";
import { Rect2, Vector2 } from "../../variant";
import { whyFixed } from "./edits";
import { layOutAsInGame } from "./game-window";
import { type Handle, handlesOf } from "./handles";
import { boundsOf, isAt, isItem, type Item, type Shape, shapeOf, shapesBelow } from "./shapes";
import { fitted, toCanvas, type View, zoomedTo } from "./view";

const VIEW_KEY = "screen-2d";
const MAX_FRAMING_ZOOM = 2;

/** What the pointer is doing, as far as that is drawn. */
export interface Feedback {
  readonly hovered?: Item;
  /** The selection box, on the canvas. */
  readonly box?: Rect2;
  /** What is being dragged. */
  readonly drag?: "move" | Handle["kind"];
  /** The item that the user last tried to move, and could not. */
  readonly refused?: Item;
}

/** The state of the 2D screen, with no DOM: the view, what is shown, and what is under the pointer. */
export class Workspace {
  /** Notified when the picture or the toolbar is out of date. */
  readonly changed = new Listeners();
  readonly #stops: Dispose[];
  #scene: EditedScene | undefined;
  #stage: Viewport | undefined;
  #metrics = FIXED_METRICS;
  #screen = DEFAULT_VIEW_SIZE;
  #shapes: Shape[] | undefined;
  #feedback: Feedback = {};

  constructor(readonly editor: Editor) {
    const { scenes, selection, project } = editor;
    const reselected = (): void => {
      const { refused } = this.#feedback;
      this.#follow();
      if (refused && !selection.isSelected(refused)) this.#feedback = {};
      this.changed.notify();
    };
    selection.selectionChanged.connect(reselected);
    this.#stops = [
      () => selection.selectionChanged.disconnect(reselected),
      scenes.changed.add(() => this.#follow()),
      project.settings.changed.add(() => this.#fitCanvas()),
      onChange(({ kind, object }) => {
        if (object === this.#scene?.holder || (kind === "childRemoved" && !this.#hasStage)) this.#follow();
        this.#noteChange(object);
      }),
      repaints.add((control) => this.#noteChange(control)),
    ];
    this.#follow();
  }

  get root(): Node | null {
    return this.#scene?.root ?? null;
  }

  /** The viewport whose content is shown: the one around the scene, or the window that the selection is in. */
  get stage(): Viewport | undefined {
    return this.#stage;
  }

  /** The size of the game's window, or of the scene's own window that is shown. */
  get windowSize(): Vector2 {
    return this.#stage instanceof Window ? this.#stage.getVisibleRect().size : this.#gameSize;
  }

  get #hasStage(): boolean {
    return (
      !!this.#stage &&
      (this.#stage === this.#scene?.holder || !!this.#scene?.holder.isAncestorOf(this.#stage))
    );
  }

  get #viewKey(): string {
    return this.#stage instanceof Window ? `${VIEW_KEY} ${this.#stage.name}` : VIEW_KEY;
  }

  get #gameSize(): Vector2 {
    const side = (name: string) =>
      Number(this.editor.project.settings.get(`display/window/size/viewport_${name}`));
    const size = new Vector2(side("width"), side("height"));
    return size.x > 0 && size.y > 0 ? size : DEFAULT_VIEW_SIZE;
  }

  /** The tab's view. Until the user does something in it, it fits the content. */
  get view(): View {
    const kept = this.#scene?.viewState.get(this.#viewKey) as View | undefined;
    return kept ?? fitted(this.#content(), this.#screen, 1);
  }

  set view(value: View) {
    this.#scene?.viewState.set(this.#viewKey, value);
    this.changed.notify();
  }

  get feedback(): Feedback {
    return this.#feedback;
  }

  set feedback(value: Feedback) {
    this.#feedback = value;
    this.changed.notify();
  }

  /** What is visible, from the back to the front. */
  get shapes(): Shape[] {
    return (this.#shapes ??= this.#stage ? shapesBelow(this.#stage) : []);
  }

  /** The Node2Ds that get a cross. */
  get crosses(): Shape[] {
    return this.shapes.filter(({ node }) => node instanceof Node2D && isListed(node, this.root!));
  }

  /** The selected items of the stage. */
  get selected(): Item[] {
    return this.editor.selection
      .getSelectedNodes()
      .filter((node): node is Item => isItem(node) && viewportAbove(node) === this.#stage);
  }

  /** The control that has handles: the only one selected, if it is free to move. */
  get handled(): Control | undefined {
    const [only, another] = this.selected;
    return only instanceof Control && !another && !whyFixed(only) ? only : undefined;
  }

  /** Why the last move that was tried did nothing. */
  get refusal(): string | undefined {
    const { refused } = this.#feedback;
    return refused && whyFixed(refused);
  }

  get handles(): Handle[] {
    return this.handled ? handlesOf(this.handled, this.view) : [];
  }

  /** Has text measured as the page draws it. */
  measureWith(metrics: TextMetrics): void {
    this.#metrics = metrics;
    this.#fitCanvas();
  }

  /** Takes the view's size, in CSS pixels. */
  resize(size: Vector2): void {
    this.#screen = size;
    this.changed.notify();
  }

  /** Stops the view from following the content, which would slide under an edit. */
  holdView(): void {
    this.pan(Vector2.ZERO);
  }

  pan(pixels: Vector2): void {
    const { origin, zoom } = this.view;
    this.view = { origin: origin.add(pixels), zoom };
  }

  /** Zooms about a point of the screen, by default its middle. */
  zoomTo(zoom: number, about = this.#screen.div(2)): void {
    this.view = zoomedTo(this.view, zoom, about);
  }

  /** Brings the selection into view, or with none the whole scene. */
  frame(): void {
    const shapes = this.selected.map((item) => shapeOf(item));
    const rect = shapes.length ? boundsOf(shapes) : this.#content();
    if (rect.isFinite()) this.view = fitted(rect, this.#screen, MAX_FRAMING_ZOOM);
  }

  /** What a click at a point of the screen can select, from the front to the back. */
  itemsAt(pointer: Vector2): Item[] {
    const { view } = this;
    const point = toCanvas(view, pointer);
    const hits = this.shapes.filter((shape) => isAt(shape, point, view.zoom)).reverse();
    const items = (nodes: Shape[]) => nodes.map(({ node }) => nearestListed(node, this.root!));
    // Crosses are drawn over every control.
    const crosses = hits.filter(({ node }) => node instanceof Node2D && isListed(node, this.root!));
    const nodes = new Set([...items(crosses), ...items(hits.filter(({ node }) => node instanceof Control))]);
    return [...nodes].filter((node): node is Item => !!node && isItem(node) && !isLocked(node));
  }

  /** The listed items that lie wholly inside a rect of the canvas. */
  itemsIn(box: Rect2): Item[] {
    return this.shapes
      .filter(
        (shape) =>
          isListed(shape.node, this.root!) && !isLocked(shape.node) && box.encloses(boundsOf([shape])),
      )
      .map(({ node }) => node);
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  #content(): Rect2 {
    const window = new Rect2(Vector2.ZERO, this.windowSize);
    const shapes = this.shapes.filter(({ node, clip }) => !clip && isListed(node, this.root!));
    if (!shapes.length) return window;
    const bounds = boundsOf(shapes);
    // A dock's scene is often far smaller than the window, and is best seen close up.
    const isDock = this.root instanceof Control && this.root === shapes[0].node;
    return isDock && bounds.size.x > 100 ? bounds : bounds.merge(window);
  }

  #follow(): void {
    const scene = this.editor.scenes.current;
    const picked = this.editor.selection.getSelectedNodes().at(-1);
    // A click on nothing clears the selection, which must not leave the window.
    if (!picked && scene === this.#scene && this.#stage instanceof Window && this.#hasStage) return;
    const node = picked ?? scene?.root;
    const around = node instanceof Window ? node : node && viewportAbove(node);
    const stage = around instanceof Window && scene?.holder.isAncestorOf(around) ? around : scene?.holder;
    if (scene === this.#scene && stage === this.#stage) return;
    [this.#scene, this.#stage, this.#shapes, this.#feedback] = [scene, stage, undefined, {}];
    this.#fitCanvas();
  }

  #fitCanvas(): void {
    if (this.#scene) layOutAsInGame(this.#scene.holder, this.#gameSize, this.#metrics);
    this.changed.notify();
  }

  #noteChange(object: object): void {
    // With no shapes worked out, nothing is drawn that could be out of date.
    if (!this.#shapes || !(object instanceof Node)) return;
    if (object !== this.#stage && !this.#stage?.isAncestorOf(object)) return;
    this.#shapes = undefined;
    this.changed.notify();
  }
}
