import { AnimatedSprite2D } from "../../scene/2d";
import { drawingOf } from "../../scene/2d/drawing";
import { SpriteFrames } from "../../scene/resources";
import { sourceOf } from "../../scene/resources/atlas-texture";
import { Rect2, Vector2 } from "../../variant";
import { Batches } from "./batches";
import type { Item } from "./item";
import type { Pictures } from "./pictures";
import type { Piece } from "./piece";
import type { Sight } from "./run-canvases";

/** Each run takes a canvas as large as the view. Past this many, sprites stay behind the controls that follow. */
const MAX_RUNS = 8;
/** How far a control may paint outside its rectangle, as with an outline or a shadow. */
const OVERHANG = 8;
const [LINEAR, REPEATING] = [2, 2];

/** The project's `TEXTURE_FILTER_*` and `TEXTURE_REPEAT_*`. */
export interface Sampling {
  readonly filter: number;
  readonly repeat: number;
}

/** Turns items into runs of batches. A new run starts only where something is drawn over a control. */
export class Composition {
  readonly batches = new Batches();
  /** The controls from back to front, and between them the number of each run. */
  stack: (Item | number)[] = [];
  readonly #prepared = new WeakSet<SpriteFrames>();

  constructor(private readonly pictures: Pictures) {}

  /** With no `sight`, nothing is on the screen, and only the controls are listed. */
  compose(items: readonly Item[], sight: Sight | undefined, usual: Sampling): void {
    const { batches } = this;
    batches.clear();
    this.stack = [];
    const density = sight ? sight.pixels.x / sight.area.size.x : 1;
    /** What the controls that are in front of the last run cover. */
    let covered: Rect2[] = [];
    for (const item of items) {
      if (item.control) {
        this.stack.push(item);
        if (sight && batches.runs.length && batches.runs.length < MAX_RUNS)
          covered.push(drawingOf(item.node).length ? sight.area : item.rect.grow(OVERHANG));
        continue;
      }
      if (!sight) continue;
      if (item.node instanceof AnimatedSprite2D) this.#prepare(item.node.spriteFrames);
      for (const piece of item.piecesAt(density)) {
        if (!overlaps(item, piece, sight.area)) continue;
        const { texture } = piece.figure;
        const picture = texture ? this.pictures.of(texture) : piece.raster;
        if (texture && !picture) continue;
        if (!batches.runs.length || (covered.length && covered.some((rect) => overlaps(item, piece, rect)))) {
          this.stack.push(batches.runs.length);
          batches.startRun();
          covered = [];
        }
        const filter = texture ? item.filter || usual.filter : LINEAR;
        const repeat = piece.isTiled ? REPEATING : texture ? item.repeat || usual.repeat : 0;
        batches.add(item, piece, picture, filter, repeat);
      }
    }
  }

  /** Decodes the frames ahead of their turn, or each would blink the first time that it is shown. */
  #prepare(frames: unknown): void {
    if (!(frames instanceof SpriteFrames) || this.#prepared.has(frames)) return;
    const textures = frames
      .getAnimationNames()
      .flatMap((name) =>
        Array.from({ length: frames.getFrameCount(name) }, (_, at) => frames.getFrameTexture(name, at)),
      )
      .flatMap(
        (texture) =>
          (texture && sourceOf(texture, new Rect2(Vector2.ZERO, texture.getSize()))?.texture) ?? [],
      );
    for (const texture of textures) this.pictures.of(texture);
    if (textures.every((texture) => texture.getWidth())) this.#prepared.add(frames);
  }
}

function overlaps({ xx, xy, yx, yy, x, y }: Item, piece: Piece, { position, size }: Rect2): boolean {
  const apartX = xx * piece.x + yx * piece.y + x - position.x - size.x / 2;
  const apartY = xy * piece.x + yy * piece.y + y - position.y - size.y / 2;
  return (
    Math.abs(apartX) < Math.abs(xx) * piece.reachX + Math.abs(yx) * piece.reachY + size.x / 2 &&
    Math.abs(apartY) < Math.abs(xy) * piece.reachX + Math.abs(yy) * piece.reachY + size.y / 2
  );
}
