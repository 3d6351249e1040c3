import type { Resource } from "../../core/resource";
import type { Editor } from "../../editor/editor";
import { AnimatedSprite2D, AtlasTexture, type SpriteFrames, type Texture2D } from "../../scene";
import { sceneNodes } from "../../project/scene-membership";
import { Rect2, Vector2 } from "../../variant";

/** How a sprite sheet is cut into cells. Lengths are in its pixels. */
export interface Cutting {
  readonly counts: Vector2;
  readonly offset: Vector2;
  readonly separation: Vector2;
}

/** The cells of a sheet of some size, row by row. None if they would be smaller than a pixel. */
export function cellsOf(size: Vector2, { counts, offset, separation }: Cutting): Rect2[] {
  const cell = size.sub(offset).add(separation).div(counts).sub(separation).floor();
  if (cell.x < 1 || cell.y < 1) return [];
  return Array.from({ length: counts.x * counts.y }, (_, at) => {
    const place = new Vector2(at % counts.x, Math.floor(at / counts.x));
    return new Rect2(offset.add(place.mul(cell.add(separation))), cell);
  });
}

/** A texture for each cell of a sheet. */
export function cut(atlas: Texture2D, cells: readonly Rect2[]): Texture2D[] {
  return cells.map((region) => Object.assign(new AtlasTexture(), { atlas, region }));
}

/** The edits of the SpriteFrames panel. Each is one undo step. */
export class FrameEdits {
  constructor(
    private readonly editor: Editor,
    readonly frames: SpriteFrames,
  ) {}

  /** Adds an empty animation, and gives its name. */
  addAnimation(): string {
    let name = "new_animation";
    for (let count = 1; this.frames.hasAnimation(name); count++) name = `new_animation_${count}`;
    this.editor.undo.record("Add Animation", () => this.frames.addAnimation(name));
    return name;
  }

  /** The scene's sprites that show it or start with it follow. */
  renameAnimation(from: string, to: string): void {
    this.editor.undo.record("Rename Animation", () => {
      this.frames.renameAnimation(from, to);
      this.#redirect(from, to, to);
    });
  }

  /** The scene's sprites that show it go to the first that is left. */
  removeAnimation(name: string): void {
    this.editor.undo.record("Delete Animation", () => {
      this.frames.removeAnimation(name);
      this.#redirect(name, this.frames.getAnimationNames()[0] ?? "", "");
    });
  }

  /** Edits with the same `gesture`, such as the moves of a drag, are one step. */
  setSpeed(name: string, fps: number, gesture?: object): void {
    this.editor.undo.record("Set Animation Speed", () => this.frames.setAnimationSpeed(name, fps), gesture);
  }

  setLoopMode(name: string, mode: number): void {
    this.editor.undo.record("Set Animation Looping", () => this.frames.setAnimationLoopMode(name, mode));
  }

  /** Adds frames before the one at `index`, or at the end. */
  addFrames(name: string, textures: readonly Resource[], index = this.frames.getFrameCount(name)): void {
    this.editor.undo.record("Add Frames", () =>
      textures.forEach((texture, at) => this.frames.addFrame(name, texture as Texture2D, 1, index + at)),
    );
  }

  /** Afterwards the frame is at the index `to`. */
  moveFrame(name: string, from: number, to: number): void {
    const { frames } = this;
    if (from === to) return;
    const [texture, duration] = [frames.getFrameTexture(name, from), frames.getFrameDuration(name, from)];
    this.editor.undo.record("Move Frame", () => {
      frames.removeFrame(name, from);
      frames.addFrame(name, texture, duration, to);
    });
  }

  setDuration(name: string, index: number, duration: number, gesture?: object): void {
    const texture = this.frames.getFrameTexture(name, index);
    this.editor.undo.record(
      "Set Frame Duration",
      () => this.frames.setFrame(name, index, texture, duration),
      gesture,
    );
  }

  removeFrame(name: string, index: number): void {
    this.editor.undo.record("Delete Frame", () => this.frames.removeFrame(name, index));
  }

  #redirect(from: string, shown: string, started: string): void {
    const root = this.editor.tree.editedSceneRoot;
    for (const node of root ? sceneNodes(root) : []) {
      if (!(node instanceof AnimatedSprite2D) || node.spriteFrames !== this.frames) continue;
      if (node.autoplay === from) node.autoplay = started;
      if (node.animation !== from) continue;
      const { frame } = node;
      // Another animation rewinds the sprite. Written here, undo brings the frame back.
      node.frame = 0;
      node.animation = shown;
      if (started) node.frame = frame;
    }
  }
}
