import type { Dispose } from "../../core/listeners";
import { trackpadDetector } from "../../shell/shared/scroll-device";
import { Vector2 } from "../../variant";
import { CLICK_PIXELS, type Gesture, Gestures } from "./gestures";
import { cursorOf, handleAt } from "./handles";
import type { Workspace } from "./workspace";

const [LEFT, MIDDLE, RIGHT] = [0, 1, 2];
const RIGHT_HELD = 2;
const LONG_NUDGE = 10;
const ARROWS = new Map([
  ["ArrowLeft", Vector2.LEFT],
  ["ArrowRight", Vector2.RIGHT],
  ["ArrowUp", Vector2.UP],
  ["ArrowDown", Vector2.DOWN],
]);

/** Gives an element Godot's mouse and keyboard habits for a 2D view. */
export function listenForInput(element: HTMLElement, workspace: Workspace): Dispose {
  const gestures = new Gestures(workspace);
  let gesture: Gesture | undefined;
  /** How far the held arrow keys have moved the selection, on the screen. */
  let nudged: Vector2 | undefined;
  /** Where the right button went down, until it has panned. */
  let rightPress: Vector2 | undefined;
  let isSpaceHeld = false;
  const isTrackpad = trackpadDetector();

  const pointOf = (event: MouseEvent): Vector2 => {
    const box = element.getBoundingClientRect();
    return new Vector2(event.clientX - box.x, event.clientY - box.y);
  };
  const end = (how: "finish" | "cancel"): void => {
    const ended = gesture;
    gesture = nudged = undefined;
    ended?.[how]();
    element.style.cursor = isSpaceHeld ? "grab" : "";
  };
  const hover = (point: Vector2 | undefined): void => {
    const handle = point && handleAt(workspace.handles, point);
    const hovered = point && !handle ? workspace.itemsAt(point)[0] : undefined;
    element.style.cursor = isSpaceHeld ? "grab" : handle ? cursorOf(handle) : "";
    if (hovered !== workspace.feedback.hovered) workspace.feedback = { ...workspace.feedback, hovered };
  };
  const nudge = (step: Vector2): void => {
    workspace.holdView();
    if (!workspace.selected.length) return workspace.pan(step.mul(-4 * LONG_NUDGE));
    gesture ??= gestures.nudge();
    if (!gesture) return;
    const { snapsToGrid, gridStep } = workspace.options;
    nudged = (nudged ?? Vector2.ZERO).add(step.mul(snapsToGrid ? gridStep : 1).mul(workspace.view.zoom));
    gesture.move(nudged, {});
  };

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, options);

  on("pointerdown", (event) => {
    if (gesture || event.button > RIGHT) return;
    element.focus({ preventScroll: true });
    if (event.button === RIGHT && gestures.removePointAt(pointOf(event))) return;
    element.setPointerCapture(event.pointerId);
    const pans = event.button !== LEFT || isSpaceHeld;
    gesture = pans ? gestures.pan(pointOf(event)) : gestures.press(pointOf(event), event);
    rightPress = event.button === RIGHT ? pointOf(event) : undefined;
    if (pans) element.style.cursor = "grabbing";
  });
  on("pointermove", (event) => {
    if (nudged) return;
    if (rightPress && rightPress.distanceTo(pointOf(event)) >= CLICK_PIXELS) rightPress = undefined;
    // A second button arrives as a move.
    if (workspace.feedback.drag && event.buttons & RIGHT_HELD) end("cancel");
    else if (gesture) gesture.move(pointOf(event), event);
    else hover(pointOf(event));
  });
  on("pointerup", ({ clientX, clientY }) => {
    const asksForMenu = gesture && rightPress;
    rightPress = undefined;
    end("finish");
    if (asksForMenu)
      element.dispatchEvent(
        new MouseEvent("contextmenu", { bubbles: true, cancelable: true, clientX, clientY }),
      );
  });
  on("pointerleave", () => hover(undefined));
  on("pointercancel", () => end("cancel"));
  on("blur", () => end(nudged ? "finish" : "cancel"));
  // The browser's own comes with the press on some systems, before it is known whether that pans.
  on("contextmenu", (event) => {
    if (event.isTrusted) event.preventDefault();
    else workspace.menuPoint = pointOf(event);
  });
  // The middle button would start the browser's own scrolling.
  on("mousedown", (event) => event.button === MIDDLE && event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    if (nudged) return;
    const pans = isTrackpad(event);
    const pixels = new Vector2(event.deltaX, event.deltaY).mul(event.deltaMode ? 33 : 1);
    // A pinch on a trackpad arrives as a slow wheel with Ctrl held.
    if (!event.ctrlKey && (pans || event.shiftKey)) return workspace.pan(pixels.neg());
    const step = Math.max(-0.3, Math.min(0.3, pixels.y * (event.ctrlKey ? 0.01 : 0.0015)));
    workspace.zoomTo(workspace.view.zoom * Math.exp(-step), pointOf(event));
  });
  on("keydown", (event) => {
    const { key } = event;
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const arrow = isPlain && ARROWS.get(key);
    if (arrow && (nudged || !gesture)) nudge(arrow.mul(event.shiftKey ? LONG_NUDGE : 1));
    else if (gesture) {
      // Other keys are swallowed: saving or undoing halfway through a drag would keep half an edit.
      if (key === "Escape") end("cancel");
    } else if (key === "Escape" && workspace.tool.endsWith("Points")) workspace.tool = "select";
    else if (key === "Escape") workspace.editor.selection.clear();
    else if (key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
  });
  on("keyup", ({ key }) => nudged && ARROWS.has(key) && end("finish"));

  // On the window, since the view may get the focus only with the press that is to pan it.
  const holdSpace = (isHeld: boolean): void => {
    isSpaceHeld = isHeld;
    if (!gesture) element.style.cursor = isHeld ? "grab" : "";
  };
  addEventListener("keydown", ({ key }) => key === " " && holdSpace(true), { ...options, capture: true });
  addEventListener("keyup", ({ key }) => key === " " && holdSpace(false), { ...options, capture: true });
  addEventListener("blur", () => holdSpace(false), options);

  return () => {
    end("cancel");
    listening.abort();
  };
}
