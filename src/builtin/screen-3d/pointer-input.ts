import type { Dispose } from "../../core/listeners";
import { Vector2 } from "../../variant";
import { MoveDrag } from "./move-drag";
import { looked, orbited, panned, zoomed } from "./orbit";
import type { Workspace } from "./workspace";

const [LEFT, MIDDLE, RIGHT] = [0, 1, 2];
const RIGHT_HELD = 2;
/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;

/** What a held button does. */
interface Gesture {
  move(event: PointerEvent): void;
  finish?(event: PointerEvent): void;
  cancel?(): void;
}

/** Gives an element Godot's mouse habits for a 3D view. */
export function listenForInput(element: HTMLElement, workspace: Workspace): Dispose {
  let gesture: Gesture | undefined;
  const pointOf = (event: MouseEvent): Vector2 => {
    const box = element.getBoundingClientRect();
    return new Vector2(event.clientX - box.x, event.clientY - box.y);
  };
  const cancel = (): void => {
    gesture?.cancel?.();
    gesture = undefined;
  };

  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal: listening.signal, passive: false });

  on("pointerdown", (event) => {
    if (gesture || event.button > RIGHT) return;
    element.focus({ preventScroll: true });
    if (workspace.previewed) return;
    element.setPointerCapture(event.pointerId);
    const edits = event.button === LEFT && !event.altKey;
    gesture = (edits ? editGesture : cameraGesture)(workspace, event, pointOf);
  });
  on("pointermove", (event) => {
    // A second button arrives as a move.
    if (workspace.drag && event.buttons & RIGHT_HELD) cancel();
    else if (gesture) gesture.move(event);
    else if (!workspace.previewed) workspace.hovered = workspace.handleAt(pointOf(event));
  });
  on("pointerup", (event) => {
    const finished = gesture;
    gesture = undefined;
    finished?.finish?.(event);
  });
  on("pointerleave", () => (workspace.hovered = undefined));
  on("pointercancel", cancel);
  on("blur", cancel);
  on("contextmenu", (event) => event.preventDefault());
  // The middle button would start the browser's own scrolling.
  on("mousedown", (event) => event.button === MIDDLE && event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    if (workspace.previewed || workspace.drag) return;
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A pinch on a trackpad arrives as a slow wheel with Ctrl held.
    const step = Math.max(-0.4, Math.min(0.4, pixels * (event.ctrlKey ? 0.01 : 0.0012)));
    workspace.orbit = zoomed(workspace.orbit, Math.exp(step));
  });
  on("keydown", (event) => {
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (workspace.drag) {
      // Other keys are swallowed: saving or undoing halfway through a drag would keep half an edit.
      if (event.key === "Escape") cancel();
    } else if (workspace.previewed) return;
    else if (isPlain && Object.hasOwn(ARROWS, event.key)) {
      const { orbit, height } = workspace;
      workspace.orbit = event.shiftKey
        ? panned(orbit, ARROWS[event.key], height)
        : orbited(orbit, ARROWS[event.key]);
    } else if (isPlain && ["+", "=", "-"].includes(event.key)) {
      workspace.orbit = zoomed(workspace.orbit, event.key === "-" ? 1.2 : 1 / 1.2);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  });

  return () => {
    cancel();
    listening.abort();
  };
}

const ARROWS: Record<string, Vector2> = {
  ArrowLeft: new Vector2(40, 0),
  ArrowRight: new Vector2(-40, 0),
  ArrowUp: new Vector2(0, 40),
  ArrowDown: new Vector2(0, -40),
};

type PointOf = (event: MouseEvent) => Vector2;

function cameraGesture(workspace: Workspace, press: PointerEvent, pointOf: PointOf): Gesture {
  let last = pointOf(press);
  return {
    move(event) {
      const pixels = pointOf(event).sub(last);
      last = pointOf(event);
      const { orbit } = workspace;
      if (press.button === RIGHT) workspace.orbit = looked(orbit, pixels);
      else if (event.shiftKey) workspace.orbit = panned(orbit, pixels, workspace.height);
      else if (event.ctrlKey) workspace.orbit = zoomed(orbit, Math.exp(pixels.y / 150));
      else workspace.orbit = orbited(orbit, pixels);
    },
  };
}

/** A click selects, even through the gizmo. A drag from a handle moves the selection. */
function editGesture(workspace: Workspace, press: PointerEvent, pointOf: PointOf): Gesture {
  const start = pointOf(press);
  const handle = workspace.handleAt(start);
  let isClick = true;
  const endDrag = (): MoveDrag | undefined => {
    const { drag } = workspace;
    drag?.revert();
    if (drag) workspace.drag = undefined;
    return drag;
  };
  return {
    move(event) {
      if (isClick && pointOf(event).distanceTo(start) >= CLICK_PIXELS) {
        isClick = false;
        const origin = workspace.gizmoOrigin;
        if (handle && origin)
          workspace.drag = new MoveDrag(handle, workspace.selected, workspace.camera, origin, start);
      }
      workspace.drag?.update(pointOf(event), event.ctrlKey || event.metaKey);
    },
    finish(event) {
      if (isClick) return workspace.click(start, event.shiftKey);
      const drag = endDrag();
      if (!drag || drag.offset.isZeroApprox()) return;
      const { nodes } = drag;
      workspace.editing.record(`Move ${nodes.length === 1 ? nodes[0].name : `${nodes.length} Nodes`}`, () =>
        drag.apply(),
      );
    },
    cancel: endDrag,
  };
}
