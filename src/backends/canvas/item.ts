import { type CanvasItem, type CanvasLayer, Node2D } from "../../scene/2d";
import { type DrawCommand, drawingOf } from "../../scene/2d/drawing";
import { FIGURE, type Figure } from "../../scene/2d/figure";
import type { Control } from "../../scene/gui";
import { isControl, LAYOUT } from "../../scene/gui/layout-state";
import { Color, Rect2, Transform2D, Vector2 } from "../../variant";
import { drawingPieces } from "./drawing-pieces";
import { Piece } from "./piece";

const MAX_Z = 4096;
/** A drawing is made anew when the scale that it is seen at has changed by more than this part. */
const SCALE_SLACK = 0.05;
const NO_COMMANDS: readonly DrawCommand[] = [];

/** What an item passes on to its children. It is plain numbers, since it is worked out for each item in each frame. */
export class Space {
  /** The transform to the viewport: the X axis, the Y axis and the origin. */
  xx = 1;
  xy = 0;
  yx = 0;
  yy = 1;
  x = 0;
  y = 0;
  tint = Color.WHITE;
  z = 0;
  /** A `TEXTURE_FILTER_*` and a `TEXTURE_REPEAT_*` constant, or 0 for the project's. */
  filter = 0;
  repeat = 0;
  /** The part of the viewport that the controls above it let show. */
  clip: Rect2 | undefined;

  get transform(): Transform2D {
    return new Transform2D(
      new Vector2(this.xx, this.xy),
      new Vector2(this.yx, this.yy),
      new Vector2(this.x, this.y),
    );
  }

  set transform({ x, y, origin }: Transform2D) {
    this.xx = x.x;
    this.xy = x.y;
    this.yx = y.x;
    this.yy = y.y;
    this.x = origin.x;
    this.y = origin.y;
  }
}

/** A `CanvasItem` as the canvas keeps it. The node is read only after it has changed. */
export class Item extends Space {
  readonly control: Control | undefined;
  /** The items that follow its transform, until one comes, goes or moves. */
  children: Item[] | undefined;
  /** On an item that follows no other: the layer that it is on. */
  layer: CanvasLayer | undefined;
  isMoved = true;
  isChanged = true;
  isVisible = true;
  isBehindParent = false;
  sortsByY = false;
  selfTint = Color.WHITE;
  /** What it is sorted by, for the moment. */
  key = 0;
  /** Its own values, relative to its parent's. */
  readonly #own = new Space();
  #isZRelative = true;
  #pieces: Piece[] | undefined;
  #commands = NO_COMMANDS;
  #scale = 0;

  constructor(readonly node: CanvasItem) {
    super();
    this.control = isControl(node) ? node : undefined;
  }

  /** Works out its place and look inside its parent's. Gives whether it is visible. */
  placeIn(parent: Space): boolean {
    if (this.isChanged) this.#read();
    if (!this.isVisible) return false;
    if (this.isMoved) this.#readTransform();
    const own = this.#own;
    this.xx = parent.xx * own.xx + parent.yx * own.xy;
    this.xy = parent.xy * own.xx + parent.yy * own.xy;
    this.yx = parent.xx * own.yx + parent.yx * own.yy;
    this.yy = parent.xy * own.yx + parent.yy * own.yy;
    this.x = parent.xx * own.x + parent.yx * own.y + parent.x;
    this.y = parent.xy * own.x + parent.yy * own.y + parent.y;
    this.tint = own.tint === Color.WHITE ? parent.tint : parent.tint.mul(own.tint);
    this.z = Math.max(-MAX_Z, Math.min(own.z + (this.#isZRelative ? parent.z : 0), MAX_Z));
    this.filter = own.filter || parent.filter;
    this.repeat = own.repeat || parent.repeat;
    this.clip = parent.clip;
    if (this.control?.clipContents) this.clip = parent.clip?.intersection(this.rect) ?? this.rect;
    return true;
  }

  /** The part of the viewport that a control covers. */
  get rect(): Rect2 {
    return this.transform.mul(new Rect2(Vector2.ZERO, this.control?.size ?? Vector2.ZERO));
  }

  /** What it shows. `density` is the screen's pixels to one of the viewport's. */
  piecesAt(density: number): readonly Piece[] {
    if (this.#pieces && this.#commands === NO_COMMANDS) return this.#pieces;
    const scale = density * Math.max(Math.hypot(this.xx, this.xy), Math.hypot(this.yx, this.yy));
    if (this.#pieces && Math.abs(scale - this.#scale) <= scale * SCALE_SLACK) return this.#pieces;
    const figure = (this.node as { [FIGURE]?(): Figure | undefined })[FIGURE]?.();
    const own = figure?.indices.length ? [new Piece(figure)] : [];
    // Set first, since `_draw` may change the node and so forget them again.
    const pieces = (this.#pieces = own);
    const commands = drawingOf(this.node);
    this.#commands = commands.length ? commands : NO_COMMANDS;
    for (const piece of drawingPieces(commands, (this.#scale = scale))) pieces.push(piece);
    return pieces;
  }

  /** Has what it shows made anew. */
  forgetPieces(): void {
    this.#pieces = undefined;
  }

  #read(): void {
    const [{ node }, own] = [this, this.#own];
    this.isChanged = false;
    this.isVisible = node.visible && !this.control?.[LAYOUT].isConcealed;
    this.isBehindParent = node.showBehindParent;
    this.sortsByY = node.ySortEnabled;
    this.selfTint = node.selfModulate;
    this.#isZRelative = node.zAsRelative;
    own.tint = node.modulate.equals(Color.WHITE) ? Color.WHITE : node.modulate;
    own.z = node.zIndex;
    own.filter = node.textureFilter;
    own.repeat = node.textureRepeat;
  }

  #readTransform(): void {
    const { node } = this;
    const own = this.#own;
    this.isMoved = false;
    if (!(node instanceof Node2D)) return void (own.transform = node.getTransform());
    // As `getTransform`, with nothing allocated.
    const { position, rotation, scale, skew } = node;
    own.xx = Math.cos(rotation) * scale.x;
    own.xy = Math.sin(rotation) * scale.x;
    own.yx = -Math.sin(rotation + skew) * scale.y;
    own.yy = Math.cos(rotation + skew) * scale.y;
    own.x = position.x;
    own.y = position.y;
  }
}
