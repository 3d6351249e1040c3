import { onChange } from "../../core/changes";
import { type Dispose, Listeners } from "../../core/listeners";
import { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import type { Resource } from "../../core/resource";
import type { Editor } from "../../editor/editor";
import { isLocked, pickedFor } from "../../editor/space/node-locks";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import { isListed } from "../../project/scene-membership";
import { Control, Node2D } from "../../scene";
import { layOutAsInGame } from "../../scene/gui/game-layout";
import { repaints } from "../../scene/gui/layout-state";
import { FIXED_METRICS, type TextMetrics } from "../../scene/gui/text-metrics";
import { Window } from "../../scene/gui/windows/window";
import { DEFAULT_VIEW_SIZE, type Viewport, viewportAbove } from "../../scene/viewport";
import { Rect2, Vector2 } from "../../variant";
import { carries, whyFixed } from "./edits";
import { axisHandles, type Handle, handlesOf } from "./handles";
import { DEFAULT_OPTIONS, type Options, optionsOf } from "./options";
import { type Points, pointsOf } from "./points";
import {
  boundsOf,
  isAt,
  isItem,
  type Item,
  type Shape,
  shapeOf,
  shapesBelow,
  isCross,
  pivotOf,
} from "./shapes";
import { fitted, toCanvas, type View, viewOf, zoomedTo } from "./view";

const VIEW_KEY = "screen-2d";
const OPTIONS_KEY = "screen-2d/options";
const MAX_FRAMING_ZOOM = 2;

/** What a drag does. The last two need a selected node that has points. */
export type Tool = "select" | "move" | "rotate" | "scale" | "pivot" | "addPoints" | "removePoints";

/** The place of something that is about to be dropped, and the address of its picture. */
export interface Ghost {
  readonly rect: Rect2;
  readonly url?: string;
}

/** What the pointer is doing, as far as that is drawn. */
export interface Feedback {
  readonly hovered?: Item;
  /** The selection box, on the canvas. */
  readonly box?: Rect2;
  /** What is being dragged. */
  readonly drag?: Tool | Handle["kind"];
  /** What is under way, in words. */
  readonly text?: string;
  /** What a drop would add, on the canvas. */
  readonly ghosts?: readonly Ghost[];
  /** The item that the user last tried to move, and could not. */
  readonly refused?: Item;
}

/** The state of the 2D screen, with no DOM: the view, what is shown, and what is under the pointer. */
export class Workspace {
  /** Notified when the picture or the toolbar is out of date. */
  readonly changed = new Listeners();
  /** Notified when the user has changed what the scene remembers. */
  readonly stateChanged = new Listeners();
  /** Where on the screen the context menu was last asked for. */
  menuPoint = Vector2.ZERO;
  readonly #stops: Dispose[];
  #scene: EditedScene | undefined;
  #stage: Viewport | undefined;
  #metrics = FIXED_METRICS;
  #screen = DEFAULT_VIEW_SIZE;
  #shapes: Shape[] | undefined;
  /** The shapes of the Node2Ds that have not changed since they were worked out, so that a drag costs little. */
  #known = new Map<Node, Shape>();
  /** The rect around the listed ones of some `#shapes`. */
  #bounds: { of: Shape[]; rect: Rect2 | undefined } | undefined;
  #feedback: Feedback = {};
  #tool: Tool = "select";
  /** The resources that `#shapes` depend on. */
  #used = new Set<Resource | null | undefined>();

  constructor(readonly editor: Editor) {
    const { scenes, selection, project } = editor;
    const reselected = (): void => {
      const { refused } = this.#feedback;
      this.#follow();
      if (this.#isPointTool) this.#tool = "select";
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
        this.#noteChange(object, kind === "property");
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
    this.stateChanged.notify();
    this.changed.notify();
  }

  /** The tab's grid, snapping and rulers. */
  get options(): Options {
    return (this.#scene?.viewState.get(OPTIONS_KEY) as Options | undefined) ?? DEFAULT_OPTIONS;
  }

  setOptions(changes: Partial<Options>): void {
    this.#scene?.viewState.set(OPTIONS_KEY, { ...this.options, ...changes });
    this.stateChanged.notify();
    this.changed.notify();
  }

  /** What the current scene remembers, as plain values. */
  get state(): Record<string, unknown> {
    const kept = this.editor.scenes.current?.viewState;
    return { ...(kept?.get(OPTIONS_KEY) as Options), ...(kept?.get(VIEW_KEY) as View) };
  }

  /** Takes back a `state`. What is missing or spoiled is as at first. */
  restore(state: ReadonlyMap<string, unknown>): void {
    const kept = this.editor.scenes.current?.viewState;
    const view = viewOf(state);
    kept?.set(OPTIONS_KEY, optionsOf(state));
    if (view) kept?.set(VIEW_KEY, view);
    this.changed.notify();
  }

  get tool(): Tool {
    return this.#isPointTool && !this.points ? "select" : this.#tool;
  }

  set tool(value: Tool) {
    this.#tool = value;
    this.changed.notify();
  }

  get #isPointTool(): boolean {
    return this.#tool === "addPoints" || this.#tool === "removePoints";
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
    if (this.#shapes) return this.#shapes;
    const shapes = this.#stage ? shapesBelow(this.#stage, this.#known) : [];
    this.#known = new Map(
      shapes.flatMap((shape) => (shape.node instanceof Node2D && !shape.clip ? [[shape.node, shape]] : [])),
    );
    this.#used = new Set(shapes.flatMap(({ figure }) => figure.uses ?? []));
    return (this.#shapes = shapes);
  }

  /** The Node2Ds that get a cross. */
  get crosses(): Shape[] {
    return this.shapes.filter((shape) => isCross(shape) && isListed(shape.node, this.root!));
  }

  /** The selected items of the stage. */
  get selected(): Item[] {
    return this.editor.selection
      .getSelectedNodes()
      .filter((node): node is Item => isItem(node) && viewportAbove(node) === this.#stage);
  }

  /** The selected items that are free to move, but for those that another of them takes along. */
  get movable(): Item[] {
    const free = new Set(this.selected.filter((item) => !whyFixed(item)));
    return [...free].filter((item) => !carries(free, item));
  }

  /** The point of the canvas that the selection turns about: the middle of its pivots. */
  get pivot(): Vector2 | undefined {
    const pivots = this.movable.map(pivotOf);
    return pivots.length ? pivots.reduce((sum, it) => sum.add(it)).div(pivots.length) : undefined;
  }

  /** The item that has handles: the only one selected, if it is free to move. */
  get handled(): Item | undefined {
    const [only, another] = this.selected;
    return only && !another && !whyFixed(only) ? only : undefined;
  }

  /** The points of the handled item, if it has any to add and remove. */
  get points(): Points | undefined {
    const points = this.handled && pointsOf(this.handled);
    return points?.isFixed ? undefined : points;
  }

  /** Why the last move that was tried did nothing. */
  get refusal(): string | undefined {
    const { refused } = this.#feedback;
    return refused && whyFixed(refused);
  }

  get handles(): Handle[] {
    const { tool, handled, view } = this;
    if (tool === "move" || tool === "scale") {
      const { pivot, movable } = this;
      const turn = tool === "scale" && movable.length === 1 ? shapeOf(movable[0]).transform.getRotation() : 0;
      return pivot ? axisHandles(pivot, turn, view) : [];
    }
    return handled && tool !== "rotate" && tool !== "pivot" ? handlesOf(handled, view) : [];
  }

  /** Has text measured as the page draws it. */
  measureWith(metrics: TextMetrics): void {
    this.#metrics = metrics;
    this.#fitCanvas();
  }

  /** The view's size, in CSS pixels. */
  get screen(): Vector2 {
    return this.#screen;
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
    // Crosses are drawn over all else, and only the listed nodes have one.
    const crosses = hits.filter((shape) => isCross(shape) && isListed(shape.node, this.root!));
    return this.#picked([...crosses, ...hits.filter((shape) => !isCross(shape))]);
  }

  /** What a box on the canvas selects: the listed items that lie wholly inside it, or their groups. */
  itemsIn(box: Rect2): Item[] {
    const isInside = (shape: Shape): boolean =>
      isListed(shape.node, this.root!) && !isLocked(shape.node) && box.encloses(boundsOf([shape]));
    return this.#picked(this.shapes.filter(isInside));
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  #picked(shapes: readonly Shape[]): Item[] {
    const nodes = new Set(shapes.map(({ node }) => pickedFor(node, this.root!)));
    return [...nodes].filter((node): node is Item => !!node && isItem(node));
  }

  #content(): Rect2 {
    const window = new Rect2(Vector2.ZERO, this.windowSize);
    const { shapes } = this;
    if (this.#bounds?.of !== shapes) {
      const listed = shapes.filter(({ node, clip }) => !clip && isListed(node, this.root!));
      this.#bounds = { of: shapes, rect: listed.length ? boundsOf(listed) : undefined };
    }
    const bounds = this.#bounds.rect;
    if (!bounds) return window;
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
    this.#known.clear();
    this.#bounds = undefined;
    this.#fitCanvas();
  }

  #fitCanvas(): void {
    if (this.#scene) layOutAsInGame(this.#scene.holder, this.#gameSize, this.#metrics);
    this.changed.notify();
  }

  #noteChange(object: object, isProperty = false): void {
    // With no shapes worked out, nothing is drawn that could be out of date.
    if (!this.#shapes && !this.#known.size) return;
    const isShown =
      object instanceof Node
        ? object === this.#stage || this.#stage?.isAncestorOf(object)
        : this.#used.has(object as Resource);
    if (!isShown) return;
    if (isProperty && object instanceof Node2D)
      for (const node of subtreeOf(object)) this.#known.delete(node);
    else this.#known.clear();
    this.#shapes = undefined;
    this.changed.notify();
  }
}
