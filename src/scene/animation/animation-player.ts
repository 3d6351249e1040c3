import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { Engine } from "../../core/engine";
import { pushWarning } from "../../core/log";
import * as lifecycle from "../../core/node-lifecycle";
import { WARNINGS } from "../../core/node-state";
import { DYNAMIC_PROPERTIES, NOTIFIED, PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { describeProperty, type PropertyInfo } from "../../core/property-info";
import { Signal } from "../../core/signal";
import type { float, int, StringName } from "../../variant/variant-type";
import type { Animation } from "./animation";
import { AnimationMixer } from "./animation-mixer";
import { Playhead } from "./playhead";
import { TrackTargets } from "./track-targets";

/** Stored as one array: the first animation, the second and the seconds, for each pair. */
const BLEND_TIMES = describeProperty("blend_times", "unknown[]", { shown: false });

/** Plays the animations of its libraries, one at a time, with a blend from one to the next. */
@engineClass()
export class AnimationPlayer extends AnimationMixer {
  readonly #targets = new TrackTargets(this);
  #assigned = "";
  #playhead: Playhead | undefined;
  /** The animations that are being blended out. */
  #fading: Playhead[] = [];
  #queue: string[] = [];
  #isPlaying = false;
  /** Counts what changes the course of playing, so that a step can tell that a track's call has taken over. */
  #commands = 0;

  /** The name of the animation that is playing, or nothing. Setting it plays one, or with nothing stops. */
  @property({ alias: true, shown: false })
  get currentAnimation(): StringName {
    return this.#isPlaying ? this.#assigned : "";
  }

  set currentAnimation(name: StringName) {
    // A value that a file holds must not start anything in the editor.
    if (name === this.currentAnimation || (Engine.isEditorHint() && !this.isInsideTree())) return;
    if (!name || name === "[stop]") this.stop();
    else this.play(name);
  }

  /** The animation that is playing or was played last. Setting it while nothing plays only chooses one, for `seek`. */
  @property({ alias: true, shown: false })
  get assignedAnimation(): StringName {
    return this.#assigned;
  }

  set assignedAnimation(name: StringName) {
    if (this.#isPlaying) this.play(name);
    else {
      this.#playhead = new Playhead(this.#require(name));
      this.#assigned = name;
      emit(this, "current_animation_changed", name);
    }
  }

  /** The animation to play when the node is ready in a game. */
  @property()
  accessor autoplay: StringName = "";

  /** The length in seconds of the assigned animation, or 0. */
  @property({ alias: true, shown: false })
  get currentAnimationLength(): float {
    return this.#playhead?.animation.length ?? 0;
  }

  /** The second that the assigned animation has reached, or 0. */
  @property({ alias: true, shown: false })
  get currentAnimationPosition(): float {
    return this.#playhead?.position ?? 0;
  }

  /** The seconds of a blend between two animations that have no blend time of their own. */
  @property({
    group: "Playback Options",
    range: "0,4096,0.01,suffix:s",
    setter: "setDefaultBlendTime",
    getter: "getDefaultBlendTime",
  })
  accessor playbackDefaultBlendTime: float = 0;

  /** Multiplies the speed of every animation. A negative one plays backwards. */
  @property({ range: "-4,4,0.001,or_less,or_greater" })
  accessor speedScale: float = 1;

  /** Emitted when a queued animation takes over from one that has ended. */
  get animationChanged(): Signal<[oldName: StringName, newName: StringName]> {
    return new Signal(this, "animation_changed");
  }

  /** Emitted when another animation is played or assigned, and with no name by `stop`. */
  get currentAnimationChanged(): Signal<[name: StringName]> {
    return new Signal(this, "current_animation_changed");
  }

  /**
   * Plays an animation, or goes on with the assigned one, and empties the queue. Its values apply from the
   * next frame; `advance(0)` applies them now. `customBlend` is the seconds of the blend from the one before.
   */
  play(name: StringName = "", customBlend: float = -1, customSpeed: float = 1, fromEnd = false): void {
    this.#start(name || this.#assigned, customBlend, customSpeed, fromEnd, []);
  }

  /** Plays an animation from its end to its start. */
  playBackwards(name: StringName = "", customBlend: float = -1): void {
    this.play(name, customBlend, -1, true);
  }

  /** Plays an animation after the present one and those queued, or now if nothing plays. */
  queue(name: StringName): void {
    this.#require(name);
    if (this.#isPlaying) this.#queue.push(name);
    else this.play(name);
  }

  /** The names of the queued animations. */
  getQueue(): StringName[] {
    return [...this.#queue];
  }

  /** Empties the queue. */
  clearQueue(): void {
    this.#queue = [];
  }

  /** Stops where it is, and empties the queue. `play` goes on from there. */
  pause(): void {
    this.#setPlaying(false);
    this.clearQueue();
    this.#targets.stopStarted();
  }

  /** Stops, and goes back to the start. With `keepState` the nodes stay as they are. */
  stop(keepState = false): void {
    const playhead = this.#playhead;
    this.pause();
    if (!playhead) return;
    this.#fading = [];
    this.seek(0, !keepState, true);
    this.#playhead = undefined;
    emit(this, "current_animation_changed", "");
  }

  /** Jumps to a second, skipping the keys between. `update` applies it now, and `updateOnly` then calls no method. */
  seek(seconds: float, update = false, updateOnly = false): void {
    checkSeconds(seconds);
    const animation = this.#playhead?.animation ?? this.getAnimation(this.#assigned);
    if (!animation) return;
    this.#commands++;
    (this.#playhead ??= new Playhead(animation)).jumpTo(seconds);
    if (update) this.#step(0, !updateOnly);
  }

  /** Moves the assigned animation on by some seconds, and applies it now. */
  advance(delta: float): void {
    checkSeconds(delta);
    this.#step(delta, true);
  }

  /** Whether an animation is playing, even at speed 0. */
  isPlaying(): boolean {
    return this.#isPlaying;
  }

  /** `speedScale` times the speed that `play` was given; 0 while nothing plays. */
  getPlayingSpeed(): float {
    return this.#isPlaying ? this.speedScale * this.#playhead!.speed : 0;
  }

  /** Has one animation always followed by another. No name ends that. */
  animationSetNext(from: StringName, to: StringName): void {
    this.#require(from);
    writeExtra(this, `next/${from}`, to || undefined);
  }

  /** The animation that always follows another, or nothing. */
  animationGetNext(from: StringName): StringName {
    return String(this.get(`next/${from}`) ?? "");
  }

  /** Sets the seconds of the blend from one animation to another. */
  setBlendTime(from: StringName, to: StringName, seconds: float): void {
    for (const name of [from, to]) this.#require(name);
    if (!(seconds >= 0)) throw new RangeError(`A blend cannot take ${seconds} seconds.`);
    const others = this.#blendTimes.filter((pair) => pair[0] !== from || pair[1] !== to);
    const all = [...others.flat(), ...(seconds ? [from, to, seconds] : [])];
    writeExtra(this, BLEND_TIMES.name, all.length ? all : undefined);
  }

  /** The seconds of the blend from one animation to another, or 0 if none are set. */
  getBlendTime(from: StringName, to: StringName): float {
    return Number(this.#blendTimes.find((pair) => pair[0] === from && pair[1] === to)?.[2] ?? 0);
  }

  /** Has the nodes of tracks looked up anew, as is needed after one is replaced while an animation plays. */
  clearCaches(): void {
    this.#targets.forget();
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what === lifecycle.INTERNAL_PROCESS) this.#step(this.getProcessDeltaTime(), true);
    else if (what === lifecycle.INTERNAL_PHYSICS_PROCESS) this.#step(this.getPhysicsProcessDeltaTime(), true);
    else if (what === lifecycle.EXIT_TREE) this.clearCaches();
    else if (what === lifecycle.READY && this.autoplay && !Engine.isEditorHint()) {
      if (!this.hasAnimation(this.autoplay)) return pushWarning(this.#lacks(this.autoplay));
      this.play(this.autoplay);
      // The first frame may be drawn before this node has had one.
      if (this.active) this.advance(0);
    }
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "root_node") this.clearCaches();
    if (name === "active" || name === "callback_mode_process") this.#setPlaying(this.#isPlaying);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    const next = [...(this[STATE].extras?.keys() ?? [])].filter((name) => name.startsWith("next/"));
    const described = next.map((name) => describeProperty(name, "StringName", { shown: false }));
    return [...super[DYNAMIC_PROPERTIES](), ...described, BLEND_TIMES];
  }

  [WARNINGS](): (string | false)[] {
    return [!!this.autoplay && !this.hasAnimation(this.autoplay) && this.#lacks(this.autoplay)];
  }

  get #blendTimes(): unknown[][] {
    const stored = this.get(BLEND_TIMES.name);
    return Array.isArray(stored) ? stored.flatMap((_, at) => (at % 3 ? [] : [stored.slice(at, at + 3)])) : [];
  }

  #lacks(name: string): string {
    const names = this.getAnimationList().join(", ");
    return `"${this.name}" has no animation "${name}". It has ${names || "none"}.`;
  }

  #require(name: string): Animation {
    const animation = this.getAnimation(name);
    if (!animation) throw new Error(this.#lacks(name));
    return animation;
  }

  #start(name: string, customBlend: number, speed: number, fromEnd: boolean, queue: string[]): void {
    const animation = this.#require(name);
    if (!Number.isFinite(speed)) throw new RangeError(`An animation cannot play at speed ${speed}.`);
    const [before, wasPlaying] = [this.#playhead, this.#isPlaying];
    const isOther = name !== this.#assigned || (before && before.animation !== animation);
    if (isOther && before) {
      const usual = this.getBlendTime(this.#assigned, name) || this.playbackDefaultBlendTime;
      const seconds = customBlend >= 0 ? customBlend : usual;
      before.fading = 1 / seconds;
      this.#fading = seconds > 0 ? [...this.#fading, before] : [];
    }
    const [start, end] = fromEnd ? [animation.length, 0] : [0, animation.length];
    const goesOn = before && !isOther && (before.position !== end || animation.loopMode > 0);
    const playhead = (this.#playhead = goesOn ? before : new Playhead(animation));
    if (!goesOn) playhead.jumpTo(start);
    playhead.speed = speed;
    playhead.weight = this.#freeWeight;
    const next = this.animationGetNext(name);
    this.#queue = queue.length || !this.hasAnimation(next) ? queue : [next];
    this.#assigned = name;
    if (goesOn && wasPlaying) return;
    this.clearCaches();
    this.#setPlaying(true);
    if (isOther || !before) emit(this, "current_animation_changed", name);
    emit(this, "animation_started", name);
  }

  get #freeWeight(): number {
    return Math.max(
      this.#fading.reduce((rest, { weight }) => rest - weight, 1),
      0,
    );
  }

  #setPlaying(isPlaying: boolean): void {
    this.#commands++;
    this.#isPlaying = isPlaying;
    const runsAt = (mode: int): boolean => isPlaying && this.active && this.callbackModeProcess === mode;
    lifecycle.setInternalProcess(this, runsAt(AnimationMixer.ANIMATION_CALLBACK_MODE_PROCESS_IDLE));
    lifecycle.setInternalPhysicsProcess(this, runsAt(AnimationMixer.ANIMATION_CALLBACK_MODE_PROCESS_PHYSICS));
  }

  #step(delta: number, acts: boolean): void {
    const [playhead, commands, name] = [this.#playhead, this.#commands, this.#assigned];
    if (!playhead) return;
    const seconds = delta * this.speedScale || 0;
    for (const old of this.#fading) {
      old.weight -= Math.abs(seconds) * old.fading;
      old.step(seconds);
    }
    const hasEnded = playhead.step(seconds);
    // An animation that is shorter than its blend still has to end on its own values.
    this.#fading = this.#fading.filter(({ weight }) => weight > 0 && !hasEnded);
    playhead.weight = this.#freeWeight;
    this.#targets.apply([...this.#fading, playhead], acts);
    if (!hasEnded || !this.#isPlaying || commands !== this.#commands) return;
    const [next, ...rest] = this.#queue.filter((queued) => this.hasAnimation(queued));
    if (next === undefined) {
      this.#setPlaying(false);
      return emit(this, "animation_finished", name);
    }
    // Its end must not be taken for a place to go on from.
    if (next === name) this.#playhead = undefined;
    this.#start(next, -1, 1, false, rest);
    emit(this, "animation_changed", name, next);
  }
}

function checkSeconds(seconds: number): void {
  if (!Number.isFinite(seconds)) throw new RangeError(`${seconds} is not a number of seconds.`);
}
