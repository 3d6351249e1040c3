import { InputEventKey, InputEventMouseButton } from "../../scene/input";
import { noteEvent } from "../../scene/input/held-input";
import { toInputEvent } from "../dom/input-events";
import { releasesOf } from "./page-route";

/** Lets plugins ask `Input` which keys and mouse buttons are down in the editor's page. No node gets events from it. */
export function noteEditorInput(): void {
  const note = (page: Event): void => {
    // While one button is down, the page reports the others as moves.
    if (page.type === "pointermove" && (page as PointerEvent).button < 0) return;
    const event = toInputEvent(page, document.documentElement);
    if (event) noteEvent(event);
    if (page instanceof KeyboardEvent && page.type === "keyup" && page.key === "Meta")
      releasesOf(InputEventKey).forEach(noteEvent);
  };
  for (const type of ["keydown", "keyup", "pointerdown", "pointermove", "pointerup", "pointercancel"])
    addEventListener(type, note, { capture: true, passive: true });
  addEventListener("blur", () =>
    [...releasesOf(InputEventKey), ...releasesOf(InputEventMouseButton)].forEach(noteEvent),
  );
}
