import { Listeners } from "../../core/listeners";
import type { Topic } from "../../shell/shared/documentation";

/** A topic that was opened. `scroll` is where it was left. */
export interface Visit extends Topic {
  scroll?: number;
}

/** The topics that were opened, to go back and forward through. */
export class Trail {
  readonly changed = new Listeners();
  #visits: Visit[] = [];
  #at = -1;

  get current(): Visit {
    return this.#visits[this.#at] ?? { page: "" };
  }

  /** Drops what lay ahead. The topic that is shown is not added twice. */
  visit({ page, member }: Topic): void {
    const last = this.#visits[this.#at] as Visit | undefined;
    if (last?.page === page && last.member === member) this.#visits[this.#at] = { page, member };
    else this.#visits = [...this.#visits.slice(0, ++this.#at), { page, member }];
    this.changed.notify();
  }

  noteScroll(scroll: number): void {
    this.current.scroll = scroll;
  }

  canGo(step: number): boolean {
    return this.#at + step in this.#visits;
  }

  go(step: number): void {
    if (!this.canGo(step)) return;
    this.#at += step;
    this.changed.notify();
  }
}
