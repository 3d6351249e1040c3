import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { Engine } from "../../core/engine";
import { INTERNAL_PROCESS, READY, setInternalProcess } from "../../core/node-lifecycle";
import { WARNINGS } from "../../core/node-state";
import { ADJUST_PROPERTY, NOTIFIED, PROPERTY_CHANGED } from "../../core/object-state";
import { PROPERTY_HINT_ENUM } from "../../core/property-hints";
import type { PropertyInfo } from "../../core/property-info";
import { Signal } from "../../core/signal";
import { type float, type int, Rect2, type StringName, Vector2 } from "../../variant";
import { SpriteFrames } from "../resources/sprite-frames";
import type { Texture2D } from "../resources/texture";
import { followProperty } from "../theme/following";
import { FIGURE, type Figure } from "./figure";
import { Node2D } from "./node-2d";
import { spriteFigure, spriteRect } from "./sprite-figure";

/** However fast it plays, one frame of the game passes no more of its frames than this. */
const MAX_SKIPS = 1000;

function pickAnimation(sprite: AnimatedSprite2D, frames: SpriteFrames | null): void {
  if (frames instanceof SpriteFrames && !frames.hasAnimation(sprite.animation))
    sprite.animation = frames.getAnimationNames()[0] ?? sprite.animation;
}

function rewind(sprite: AnimatedSprite2D): void {
  sprite.setFrameAndProgress(0, 0);
}

/** Plays the flip-book animations of a `SpriteFrames`. */
@engineClass()
export class AnimatedSprite2D extends Node2D {
  #isPlaying = false;
  #customSpeed = 1;

  /** The animations. If they lack the present `animation`, it becomes their first. */
  @property({ group: "Animation", before: pickAnimation })
  accessor spriteFrames: SpriteFrames | null = null;

  /** The animation that is shown. Another one starts at its first frame. */
  @property({ group: "Animation", before: rewind })
  accessor animation: StringName = "default";

  /** The animation that plays when the game loads the node. */
  @property({ group: "Animation" })
  accessor autoplay: string = "";

  /** The frame that is shown. One beyond the animation shows its last. */
  @property({
    group: "Animation",
    range: "0,0,1",
    before: (sprite: AnimatedSprite2D) => void (sprite.frameProgress = 0),
  })
  accessor frame: int = 0;

  /** How much of the frame's time has passed, from 0 to 1. */
  @property({ group: "Animation", shown: false })
  accessor frameProgress: float = 0;

  /** Multiplies the speed. Below 0, it plays backwards. */
  @property({ group: "Animation" })
  accessor speedScale: float = 1;

  /** Whether its middle is at the origin, and not its top left corner. */
  @property({ group: "Offset" })
  accessor centered: boolean = true;

  /** How far the picture is moved, in pixels. */
  @property({ group: "Offset" })
  accessor offset: Vector2 = Vector2.ZERO;

  /** Whether left and right are swapped. */
  @property({ group: "Offset", getter: "isFlippedH" })
  accessor flipH: boolean = false;

  /** Whether it is upside down. */
  @property({ group: "Offset", getter: "isFlippedV" })
  accessor flipV: boolean = false;

  /** Emitted when `animation` changes. */
  get animationChanged(): Signal {
    return new Signal(this, "animation_changed");
  }

  /** Emitted when an animation that does not loop reaches its end. */
  get animationFinished(): Signal {
    return new Signal(this, "animation_finished");
  }

  /** Emitted each time that an animation starts over or turns around. */
  get animationLooped(): Signal {
    return new Signal(this, "animation_looped");
  }

  /** Emitted when `frame` changes. */
  get frameChanged(): Signal {
    return new Signal(this, "frame_changed");
  }

  /** Emitted when it is given other `spriteFrames`. */
  get spriteFramesChanged(): Signal {
    return new Signal(this, "sprite_frames_changed");
  }

  /** Plays an animation, or goes on with the present one. One that has ended starts over. */
  play(name: StringName = "", customSpeed: float = 1, fromEnd = false): void {
    const [frames, animation] = [this.spriteFrames, name || this.animation];
    if (!(frames instanceof SpriteFrames))
      throw new Error(`"${this.name}" has no spriteFrames, so it cannot play "${animation}".`);
    const last = Math.max(frames.getFrameCount(animation) - 1, 0);
    const isBackward = this.speedScale * customSpeed < 0;
    const hasEnded = fromEnd
      ? isBackward && this.frame === 0 && this.frameProgress <= 0
      : !isBackward && this.frame >= last && this.frameProgress >= 1;
    this.#customSpeed = customSpeed;
    this.#setPlaying(true);
    if (animation === this.animation && !hasEnded) return;
    this.animation = animation;
    this.setFrameAndProgress(fromEnd ? last : 0, fromEnd ? 1 : 0);
  }

  /** Plays an animation from its end to its start. */
  playBackwards(name: StringName = ""): void {
    this.play(name, -1, true);
  }

  /** Stops at the present frame. `play` goes on from there. */
  pause(): void {
    this.#setPlaying(false);
  }

  /** Stops, and goes back to the first frame. */
  stop(): void {
    this.pause();
    this.#customSpeed = 1;
    rewind(this);
  }

  /** Whether an animation is playing, be it at a speed of 0. */
  isPlaying(): boolean {
    return this.#isPlaying;
  }

  /** `speedScale` times the speed that `play` was given, or 0 while it is not playing. */
  getPlayingSpeed(): float {
    return this.#isPlaying ? this.speedScale * this.#customSpeed : 0;
  }

  /** Sets `frame` and `frameProgress`. Setting `frame` alone starts its time anew. */
  setFrameAndProgress(frame: int, progress: float): void {
    this.frame = frame;
    this.frameProgress = progress;
  }

  /** The area that the present frame covers, in the node's own coordinates. One pixel while it has no picture. */
  getRect(): Rect2 {
    return spriteRect(this, this.#texture?.getSize() ?? Vector2.ZERO);
  }

  [FIGURE](): Figure | undefined {
    const texture = this.#texture;
    return texture ? spriteFigure(this, texture, new Rect2(Vector2.ZERO, texture.getSize())) : undefined;
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === INTERNAL_PROCESS) this.#advance(this.getProcessDeltaTime());
    else if (what === READY && !Engine.isEditorHint() && this.#frames?.hasAnimation(this.autoplay))
      this.play(this.autoplay);
  }

  [ADJUST_PROPERTY](info: PropertyInfo): PropertyInfo {
    const hintString = this.#frames?.getAnimationNames().join() ?? "";
    if (info.name === "animation") return { ...info, hint: PROPERTY_HINT_ENUM, hintString };
    if (info.name === "frame") return { ...info, hintString: `0,${Math.max(this.#count - 1, 0)},1` };
    return super[ADJUST_PROPERTY](info);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "sprite_frames") {
      this.pause();
      followProperty(this, name, relist);
    }
    if (name === "sprite_frames" || name === "animation") relist(this);
    else if (name !== "frame") return;
    emit(this, `${name}_changed`);
  }

  [WARNINGS](): (string | false)[] {
    return [!this.spriteFrames && "It shows nothing until it has Sprite Frames. Create or load some."];
  }

  get #frames(): SpriteFrames | undefined {
    return this.spriteFrames instanceof SpriteFrames ? this.spriteFrames : undefined;
  }

  get #count(): int {
    return this.#frames?.hasAnimation(this.animation) ? this.#frames.getFrameCount(this.animation) : 0;
  }

  get #index(): int {
    return Math.max(Math.min(this.frame, this.#count - 1), 0);
  }

  get #texture(): Texture2D | null {
    return this.#count ? this.#frames!.getFrameTexture(this.animation, this.#index) : null;
  }

  #setPlaying(isPlaying: boolean): void {
    setInternalProcess(this, (this.#isPlaying = isPlaying));
  }

  /** A signal's receiver may change anything, so each turn reads the state anew. */
  #advance(seconds: float): void {
    for (let turn = 0; turn < MAX_SKIPS && this.#count; turn++) {
      const [frames, { animation }, index] = [this.#frames!, this, this.#index];
      const speed =
        (frames.getAnimationSpeed(animation) * this.getPlayingSpeed()) /
        frames.getFrameDuration(animation, index);
      if (!speed) return;
      const [step, end] = speed > 0 ? [1, 1] : [-1, 0];
      const needed = (end - this.frameProgress) / speed;
      if (needed > seconds) return void (this.frameProgress += seconds * speed);
      seconds -= Math.max(needed, 0);
      const [last, mode] = [this.#count - 1, frames.getAnimationLoopMode(animation)];
      if (index !== end * last) this.setFrameAndProgress(index + step, 1 - end);
      else if (mode === SpriteFrames.LOOP_NONE) {
        this.frameProgress = end;
        this.pause();
        return void emit(this, "animation_finished");
      } else {
        if (mode === SpriteFrames.LOOP_PINGPONG) {
          this.#customSpeed *= -1;
          this.setFrameAndProgress(last && index - step, end);
        } else this.setFrameAndProgress(last - index, 1 - end);
        emit(this, "animation_looped");
      }
    }
  }
}

function relist(sprite: AnimatedSprite2D): void {
  if (Engine.isEditorHint()) sprite.notifyPropertyListChanged();
}
