import { derive } from "../../core/changes";
import { Listeners } from "../../core/listeners";

/** One thing that can be undone. */
export interface Step {
  readonly label: string;
  /** The plugins that must be running for it to be undone or redone. */
  readonly plugins?: readonly string[];
  undo(): void;
  redo(): void;
}

const MAX_STEPS = 1000;
/** When each step was last done or undone, which orders the steps of different histories. */
const moments = new WeakMap<Step, number>();
let lastMoment = 0;

/** Of some histories, the one whose step to undo, or to redo, was touched last. */
export function mostRecent(histories: readonly History[], next: "nextUndo" | "nextRedo"): History {
  const momentOf = (history: History): number => (history[next] ? moments.get(history[next])! : 0);
  return histories.reduce((best, history) => (momentOf(history) > momentOf(best) ? history : best));
}

/** The steps of one scene, or those that belong to no scene. */
export class History {
  readonly changed = new Listeners();
  #done: Step[] = [];
  #undone: Step[] = [];
  /** Stands for the state before the first step that is still held. */
  #start: object = {};

  /** Stands for the present place in history. Undoing back to a place gives the same object. */
  get place(): object {
    return this.#done.at(-1) ?? this.#start;
  }

  get nextUndo(): Step | undefined {
    return this.#done.at(-1);
  }

  get nextRedo(): Step | undefined {
    return this.#undone.at(-1);
  }

  /** Adds a step that has been done. What was undone can then no longer be redone. */
  push(step: Step): void {
    this.#undone = [];
    moments.set(step, ++lastMoment);
    if (this.#done.push(step) > MAX_STEPS) this.#start = this.#done.shift()!;
    this.changed.notify();
  }

  /** Puts a step in place of the last, which it includes. */
  replaceLast(step: Step): void {
    this.#done.pop();
    this.push(step);
  }

  /** Drops a step, and all that could only be reached through it. False if it was not here. */
  forget(step: Step): boolean {
    const list = [this.#done, this.#undone].find((steps) => steps.includes(step));
    if (!list) return false;
    list.splice(0, list.indexOf(step) + 1);
    if (list === this.#done) this.#start = step;
    this.changed.notify();
    return true;
  }

  undo(): void {
    this.#move(this.#done, this.#undone, "undo");
  }

  redo(): void {
    this.#move(this.#undone, this.#done, "redo");
  }

  /** Forgets every step. */
  clear(): void {
    [this.#done, this.#undone, this.#start] = [[], [], {}];
    this.changed.notify();
  }

  #move(from: Step[], to: Step[], action: "undo" | "redo"): void {
    const step = from.pop();
    if (!step) return;
    to.push(step);
    moments.set(step, ++lastMoment);
    try {
      derive(() => step[action]());
    } finally {
      this.changed.notify();
    }
  }
}
