import { trackViewWork } from "../pending-work";

/** Draws when asked: at most once a frame, and never while the view cannot be seen. */
export class FrameClock {
  #shown = false;
  #wanted = false;
  #cancel: (() => void) | undefined;

  constructor(private readonly draw: () => void) {
    document.addEventListener("visibilitychange", this.#reconsider);
  }

  /** Asks for a frame. A hidden view draws it when it is next shown. */
  readonly request = (): void => {
    this.#wanted = true;
    this.#reconsider();
  };

  /** Says whether the canvas is on the page with some size. */
  setShown(shown: boolean): void {
    this.#shown = shown;
    this.#reconsider();
  }

  /** Draws a wanted frame at once. For a resized canvas, which would otherwise be blank for a frame. */
  flush(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#wanted = false;
    this.draw();
  }

  dispose(): void {
    this.setShown(false);
    document.removeEventListener("visibilitychange", this.#reconsider);
  }

  readonly #reconsider = (): void => {
    if (!this.#shown || document.hidden) return this.#cancel?.();
    if (!this.#wanted || this.#cancel) return;
    const frame = requestAnimationFrame(() => this.flush());
    trackViewWork(
      new Promise<void>((settle) => {
        this.#cancel = () => {
          this.#cancel = undefined;
          cancelAnimationFrame(frame);
          settle();
        };
      }),
    );
  };
}
