import { Animation } from "./animation";
import { keyIndexAt, SAME_TIME } from "./sample-track";
import type { Key } from "./track";

/** A stretch of an animation that one step has passed over. A key at `from` counts only if it `isNew`. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly isNew: boolean;
}

/** A place in an animation, and the way that it last came. */
export class Playhead {
  /** Negative while it plays backwards. */
  speed = 1;
  /** Whether a ping-pong is on its way back. */
  isReturning = false;
  /** Its share in a blend, from 0 to 1. */
  weight = 1;
  /** How much of its weight it loses in a second, once another animation has taken over. */
  fading = 0;
  /** Whether the last step began with a start or a seek. */
  hasJumped = false;
  /** What the properties of capture tracks were when it started, by path. */
  readonly captured = new Map<string, unknown>();
  #position = 0;
  #isNew = true;
  #spans: Span[] = [];

  constructor(readonly animation: Animation) {}

  get position(): number {
    return this.#position;
  }

  jumpTo(seconds: number): void {
    const { length, loopMode } = this.animation;
    const wraps = loopMode === Animation.LOOP_LINEAR && (seconds < 0 || seconds > length);
    this.#position = Math.min(
      Math.max(wraps ? seconds - Math.floor(seconds / length) * length : seconds, 0),
      length,
    );
    this.#isNew = true;
  }

  /** Moves on by some seconds at its speed. True if that brings it to an end that it stays at. */
  step(seconds: number): boolean {
    const { length, loopMode } = this.animation;
    let travel = seconds * (this.isReturning ? -this.speed : this.speed);
    // However long a step is, it passes each key only a few times.
    if (loopMode && Math.abs(travel) > length * 4)
      travel = (travel % (length * 2)) + Math.sign(travel) * length * 2;
    let isNew = (this.hasJumped = this.#isNew);
    this.#isNew = false;
    this.#spans = [];
    for (;;) {
      const from = Math.min(this.#position, length);
      const end = travel < 0 ? 0 : length;
      const excess = Math.abs(travel) - Math.abs(end - from);
      const isAtEnd = travel !== 0 && excess > -SAME_TIME;
      this.#position = isAtEnd ? end : from + travel;
      this.#spans.push({ from, to: this.#position, isNew });
      if (!isAtEnd || !loopMode) return isAtEnd;
      travel = Math.max(excess, 0) * Math.sign(travel);
      isNew = loopMode !== Animation.LOOP_PINGPONG;
      if (isNew) this.#position = length - end;
      else [travel, this.isReturning] = [-travel, !this.isReturning];
    }
  }

  /** The keys that the last step passed, in that order. */
  passed(keys: readonly Key[]): Key[] {
    const before = (time: number): number => keyIndexAt(keys, time - SAME_TIME * 2) + 1;
    const through = (time: number): number => keyIndexAt(keys, time) + 1;
    return this.#spans.flatMap(({ from, to, isNew }) =>
      to >= from
        ? keys.slice((isNew ? before : through)(from), through(to))
        : keys.slice(before(to), (isNew ? through : before)(from)).reverse(),
    );
  }
}
