import { toInputEvent } from "../../backends/dom/input-events";
import type { Dispose } from "../../core/listeners";
import {
  forwardInput,
  inputListeners,
  strokeName,
  type ViewName,
} from "../../editor/contributions/viewport-input";
import type { Editor } from "../../editor/editor";
import type { Recording } from "../../editor/history/recording";

const TYPES = ["pointerdown", "pointermove", "pointerup", "wheel", "keydown", "keyup"] as const;

/**
 * Offers a view's input to plugins before the view itself gets it. What they change from a press
 * to its release is one undo step.
 */
export function forwardViewportInput(
  editor: Editor,
  view: ViewName,
  element: HTMLElement,
  isWithheld = () => false,
): Dispose {
  let stroke: Recording | undefined;
  /** The view must see the end of a press whose start it saw, whatever a plugin says by then. */
  let viewHasPress = false;
  const endStroke = (): void => {
    stroke?.commit();
    stroke = undefined;
  };
  const offer = (event: Event): void => {
    const input = !isWithheld() && inputListeners(editor, view).length > 0 && toInputEvent(event, element);
    const isPress = event.type === "pointerdown";
    const answer = input
      ? editor.undo.within((stroke ??= editor.undo.begin(strokeName(editor, view))), () =>
          forwardInput(editor, view, input),
        )
      : "pass";
    if (event instanceof PointerEvent ? !event.buttons : !(stroke && element.matches(":active"))) endStroke();
    const selects = isPress && (event as PointerEvent).button === 0 && !(event as PointerEvent).altKey;
    const isTaken =
      answer === "stop" ? !(event.type === "pointerup" && viewHasPress) : answer === "custom" && selects;
    if (isPress || event.type === "pointerup") viewHasPress = isPress && !isTaken;
    // Saving or undoing halfway through a stroke would keep half an edit.
    const interrupts = event.type === "keydown" && !!stroke && !viewHasPress;
    if (!isTaken && !interrupts) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!isPress) return;
    element.focus({ preventScroll: true });
    element.setPointerCapture((event as PointerEvent).pointerId);
  };
  const listening = new AbortController();
  const options = { capture: true, passive: false, signal: listening.signal };
  for (const type of TYPES) element.addEventListener(type, offer, options);
  for (const type of ["pointercancel", "blur"]) element.addEventListener(type, endStroke, options);
  return () => listening.abort();
}
