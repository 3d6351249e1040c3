import { hasBlockingWindow } from "../../backends/dom/windows/window-layer";
import { trackViewWork } from "../../backends/pending-work";
import { Listeners } from "../../core/listeners";
import type { Editor } from "../../editor/editor";
import { messageOf } from "../../format/problem";
import { hasOpenDialog } from "../../ui";
import { keepKeysInside } from "./keep-keys-inside";
import type { CodeView } from "./monaco/code-view";

/** The place where the text shows. Monaco is downloaded into it when it is first needed. */
export class CodePane {
  /** Notified when Monaco has loaded, or has failed to. */
  readonly changed = new Listeners();
  readonly element = Object.assign(document.createElement("div"), {
    className: "pz-script-code",
    tabIndex: -1,
  });
  view: CodeView | undefined;
  failure: string | undefined;
  readonly #editor: Editor;
  #isRequested = false;

  constructor(editor: Editor) {
    this.#editor = editor;
    keepKeysInside(editor, this.element);
  }

  load(): void {
    if (this.#isRequested) return;
    this.#isRequested = true;
    void this.#editor.track(async () => {
      try {
        const { CodeView } = await import("./monaco/code-view");
        this.view = new CodeView(this.#editor);
        this.failure = undefined;
        this.element.append(this.view.element);
        if (document.activeElement === this.element) this.view.focus();
      } catch (error) {
        this.failure = messageOf(error);
        this.#isRequested = false;
      }
      this.changed.notify();
    });
  }

  /** Takes the focus, once the screen is painted. Until Monaco is there, it holds the focus so that keys reach no dock. */
  focus(): void {
    if (this.element.checkVisibility()) this.#takeFocus();
    this.#afterPaint(() => this.element.contains(document.activeElement) || this.#takeFocus());
  }

  /** Takes the focus if what had it goes, as the text of a closing file does. */
  catchFocus(): void {
    this.#afterPaint(() => document.activeElement === document.body && this.#takeFocus());
  }

  #takeFocus(): void {
    if (!hasOpenDialog() && !hasBlockingWindow()) (this.view ?? this.element).focus();
  }

  #afterPaint(action: () => unknown): void {
    const painted = new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    trackViewWork(painted.then(() => void action()));
  }
}
