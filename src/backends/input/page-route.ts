import { quietly } from "../../core/changes";
import type { Control } from "../../scene/gui";
import type { InputEvent } from "../../scene/input";
import { heldEvents } from "../../scene/input/held-input";
import { controlAt } from "../dom/page-places";

/**
 * Hears a page's events on both sides of the controls, which listen further in. `late` gets what `early` gave,
 * unless a control has stopped the event.
 */
export function listenAroundControls<Type extends keyof WindowEventMap>(
  types: Type[],
  signal: AbortSignal,
  early: (event: WindowEventMap[Type]) => InputEvent[],
  late: (event: WindowEventMap[Type], unhandled: InputEvent[]) => void,
): void {
  const onTheWay = new WeakMap<Event, InputEvent[]>();
  for (const type of types) {
    const options = { signal, passive: false };
    addEventListener(type, (event) => onTheWay.set(event, early(event)), { ...options, capture: true });
    addEventListener(type, (event) => late(event, onTheWay.get(event) ?? []), options);
  }
}

/** The control that a page's event is aimed at. */
export function controlOf({ target }: Event): Control | undefined {
  const frame = target instanceof Element ? target.closest<HTMLElement>(".pz-control-top") : null;
  return frame ? controlAt(target, frame) : undefined;
}

/** Whether a page's event is aimed at something that text is typed into. */
export function isInTextField({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.matches("textarea, input:not([type=checkbox], [type=radio], [type=range])")
  );
}

/** An event for each key or button of a class that is down, which lets it up. */
export function releasesOf(kind: new () => InputEvent & { pressed: boolean }): InputEvent[] {
  return quietly(() =>
    heldEvents(kind).map((event) => {
      const release = Object.assign(event.duplicate(), { pressed: false });
      return "echo" in release ? Object.assign(release, { echo: false }) : release;
    }),
  );
}
