import { quietly } from "../../core/changes";
import { emit } from "../../core/connections";
import { InputEventJoypadButton, InputEventJoypadMotion } from "../../scene/input";
import { Input, JOYPADS, vibrations } from "../../scene/input/input";
import { clampf } from "../../variant";
import { sendJoypadInput } from "./ui-actions";

/** The buttons of the page's standard layout, by `JOY_BUTTON_*`. */
const BUTTONS = [0, 1, 2, 3, 8, 16, 9, 10, 11, 4, 5, 12, 13, 14, 15];
/** That layout has the triggers among its buttons. */
const TRIGGERS = [6, 7];
/** The longest shake that browsers allow. */
const MAX_VIBRATION_SECONDS = 5;

/** What a joypad's buttons and axes read, in Godot's order. */
interface Reading {
  buttons: boolean[];
  axes: number[];
}

const AT_REST: Reading = { buttons: [], axes: [] };

/** Gives a function that sends an event for each thing that the gamepads have done since it was last called. */
export function watchGamepads(signal: AbortSignal): () => void {
  const readings = new Map<number, Reading>();
  let isAllowed = true;
  const connected = (): Gamepad[] => {
    try {
      return isAllowed ? (navigator.getGamepads().filter((pad) => !!pad?.connected) as Gamepad[]) : [];
    } catch {
      // A frame may be denied gamepads, and a page that is not secure has none.
      isAllowed = false;
      return [];
    }
  };
  const stop = vibrations.add((device, weak, strong, seconds) => {
    const actuator = connected().find(({ index }) => index === device)?.vibrationActuator;
    const effect = {
      weakMagnitude: clampf(weak, 0, 1),
      strongMagnitude: clampf(strong, 0, 1),
      duration: 1000 * Math.min(seconds || Infinity, MAX_VIBRATION_SECONDS),
    };
    actuator?.playEffect("dual-rumble", effect).catch(() => undefined);
  });
  signal.addEventListener("abort", () => {
    stop();
    JOYPADS.clear();
  });

  return () => {
    const pads = connected();
    for (const [device, last] of readings) {
      if (pads.some(({ index }) => index === device)) continue;
      sendChanges(device, last, AT_REST);
      readings.delete(device);
      JOYPADS.delete(device);
      emit(Input, "joy_connection_changed", device, false);
    }
    for (const pad of pads) {
      const [last, next] = [readings.get(pad.index), readingOf(pad)];
      readings.set(pad.index, next);
      JOYPADS.set(pad.index, pad.id);
      if (!last) emit(Input, "joy_connection_changed", pad.index, true);
      sendChanges(pad.index, last ?? AT_REST, next);
    }
  };
}

function readingOf({ mapping, buttons, axes }: Gamepad): Reading {
  if (mapping !== "standard") return { buttons: buttons.map(({ pressed }) => pressed), axes: [...axes] };
  return {
    buttons: BUTTONS.map((at) => buttons[at]?.pressed ?? false),
    axes: [...[0, 1, 2, 3].map((at) => axes[at] ?? 0), ...TRIGGERS.map((at) => buttons[at]?.value ?? 0)],
  };
}

function sendChanges(device: number, last: Reading, next: Reading): void {
  for (let at = 0; at < Math.max(last.buttons.length, next.buttons.length); at++) {
    const pressed = !!next.buttons[at];
    if (pressed !== !!last.buttons[at])
      sendJoypadInput(
        quietly(() => Object.assign(new InputEventJoypadButton(), { device, buttonIndex: at, pressed })),
      );
  }
  for (let axis = 0; axis < Math.max(last.axes.length, next.axes.length); axis++) {
    const axisValue = next.axes[axis] ?? 0;
    if (axisValue !== (last.axes[axis] ?? 0))
      sendJoypadInput(
        quietly(() => Object.assign(new InputEventJoypadMotion(), { device, axis, axisValue })),
      );
  }
}
