import { type Draft, int } from "./draft";
import type { Rules } from "./rule";

const OLD_SPECIAL = 1 << 24;
const SPECIAL = 1 << 22;

/** Godot 4's gamepad buttons, at Godot 3's numbers. The triggers, 6 and 7, became axes. */
const BUTTONS = [
  0,
  1,
  2,
  3,
  9,
  10,
  undefined,
  undefined,
  7,
  8,
  4,
  6,
  11,
  12,
  13,
  14,
  5,
  15,
  16,
  17,
  18,
  19,
  20,
];

/** Godot 4's code for a key. Undefined for the few keys that it has dropped. */
function keycodeFor(old: number): number | undefined {
  // Letters beyond ASCII kept their numbers.
  if (old < OLD_SPECIAL) return old;
  const at = old - OLD_SPECIAL;
  if (at <= 0x2b || (at >= 0x81 && at <= 0x8f)) return SPECIAL + at;
  if (at === 0x2c || at === 0x2d) return SPECIAL + 0x17;
  if (at >= 0x2e && at <= 0x31) return SPECIAL + [0x42, 0x43, 0x43, 0x45][at - 0x2e];
  const isMedia = (at >= 0x40 && at <= 0x46) || (at >= 0x4c && at <= 0x67);
  return isMedia ? SPECIAL + at + 8 : undefined;
}

function convertKey(draft: Draft, old: string, now: string): void {
  draft.changeNumber(old, (code) => {
    const keycode = keycodeFor(code);
    return keycode === undefined ? undefined : { [now]: int(keycode) };
  });
}

/** Input events, in the input map and in shortcuts. */
export const RULES_INPUT: Rules = {
  InputEventWithModifiers: {
    convert(draft) {
      // `command` was another name for Ctrl, or for Meta on a Mac.
      if (!draft.take("command")) return;
      const [hasControl, hasMeta] = [draft.value("control"), draft.value("meta")];
      if (hasControl && hasMeta) return;
      for (const key of ["control", "meta"]) draft.take(key);
      draft.set({ command_or_control_autoremap: true });
    },
    renamed: "alt>alt_pressed shift>shift_pressed control>ctrl_pressed meta>meta_pressed",
  },
  InputEventKey: {
    convert(draft) {
      convertKey(draft, "scancode", "keycode");
      convertKey(draft, "physical_scancode", "physical_keycode");
    },
  },
  InputEventMouseButton: { renamed: "doubleclick>double_click" },
  InputEventMouseMotion: { renamed: "speed>velocity" },
  InputEventScreenDrag: { renamed: "speed>velocity" },
  InputEventJoypadButton: {
    convert: (draft) =>
      draft.changeNumber("button_index", (old) => {
        if (old !== 6 && old !== 7) return { button_index: int(BUTTONS[old] ?? old) };
        draft.className = "InputEventJoypadMotion";
        for (const key of ["pressure", "pressed"]) draft.take(key);
        return { axis: int(old - 2), axis_value: 1 };
      }),
  },
  InputEventJoypadMotion: {
    convert: (draft) =>
      draft.changeNumber("axis", (old) => ({ axis: int(old === 6 || old === 7 ? old - 2 : old) })),
  },
  Shortcut: { convert: (draft) => draft.change("shortcut", (event) => ({ events: event ? [event] : [] })) },
};
