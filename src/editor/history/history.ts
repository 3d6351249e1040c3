import { derive } from "../../core/changes";
import { Listeners } from "../../core/listeners";

/** One thing that can be undone. */
export interface Step {
  readonly label: string;
  undo(): void;
  redo(): void;
}

const MAX_STEPS = 1000;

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
    if (this.#done.push(step) > MAX_STEPS) this.#start = this.#done.shift()!;
    this.changed.notify();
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
    try {
      derive(() => step[action]());
    } finally {
      this.changed.notify();
    }
  }
}
