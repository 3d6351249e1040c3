import type { Dispose } from "../../../core/listeners";
import type { Range } from "../../../scene/gui";
import { spokenNameOf } from "../themed-look";
import { runUserAction } from "../user-action";

/** How the user moves a slider or a scroll bar. Places are in the control's own pixels, from its left or top. */
export interface Track {
  readonly isVertical: boolean;
  /** The steps that each key moves it by. */
  readonly keys: Readonly<Record<string, number | undefined>>;
  /** The steps that a turn of the wheel towards the user moves it by, or 0 to let the page have it. */
  wheelSteps(): number;
  isEditable(): boolean;
  /** Moves the value. `Infinity` is the end. */
  step(count: number): void;
  /** Starts a drag at a place. */
  grab(place: number): { move(place: number): void; end?(): void };
}

/** Lets the pointer, the wheel and the keys move a range. A drag, or a run of keys or turns, is one undo step. */
export function listenToTrack(element: HTMLElement, range: Range, track: Track): Dispose {
  const listeners = new AbortController();
  const { signal } = listeners;
  let gesture = {};
  let drag: ReturnType<Track["grab"]> | undefined;
  const act = (action: () => void): void => runUserAction(spokenNameOf(range), action, gesture);
  // The parts inside take no pointer events, so offsets are the element's own, whatever turns or scales it.
  const placeOf = (event: PointerEvent): number => (track.isVertical ? event.offsetY : event.offsetX);

  const grab = (event: PointerEvent): void => {
    if (event.button !== 0 || !track.isEditable()) return;
    element.setPointerCapture(event.pointerId);
    gesture = {};
    act(() => {
      drag = track.grab(placeOf(event));
      drag.move(placeOf(event));
    });
  };
  const letGo = (): void => {
    const ended = drag;
    drag = undefined;
    if (ended?.end) act(ended.end);
    gesture = {};
  };
  const step = (event: Event, count: number | undefined): void => {
    if (!count || !track.isEditable()) return;
    event.preventDefault();
    act(() => track.step(count));
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (!event.repeat) gesture = {};
    step(event, { Home: -Infinity, End: Infinity, ...track.keys }[event.key]);
  };
  const onWheel = (event: WheelEvent): void =>
    step(event, Math.sign(event.deltaY || event.deltaX) * track.wheelSteps());

  element.addEventListener("pointerdown", grab, { signal });
  element.addEventListener("pointermove", (event) => drag && act(() => drag?.move(placeOf(event))), {
    signal,
  });
  element.addEventListener("lostpointercapture", letGo, { signal });
  element.addEventListener("keydown", onKey, { signal });
  element.addEventListener("wheel", onWheel, { signal, passive: false });
  return () => listeners.abort();
}

/** Moves a range's value by an amount. An endless one moves it to a limit. */
export function moveBy(range: Range, amount: number): void {
  if (Number.isFinite(amount)) range.value += amount;
  else range.value = amount > 0 ? range.maxValue : range.minValue;
}
