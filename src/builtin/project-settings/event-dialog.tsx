import { type KeyboardEvent, type ReactElement, useRef, useState } from "react";
import { toInputEvent } from "../../backends/dom/input-events";
import * as input from "../../scene/input";
import { ALL_DEVICES } from "../../scene/input/actions";
import { JOY_AXIS_NAMES, JOY_BUTTON_NAMES } from "../../scene/input/joypad-events";
import { Checkbox, FormDialog, FormRow, Select, TextField } from "../../ui";
import { eventWith } from "./stored-events";

const device = ALL_DEVICES;
const MODIFIERS = {
  ctrlPressed: "Ctrl",
  shiftPressed: "Shift",
  altPressed: "Alt",
  metaPressed: "Meta",
} as const;
const DEVICES = [
  { value: ALL_DEVICES, label: "All Devices" },
  ...Array.from({ length: 8 }, (_, value) => ({ value, label: `Device ${value}` })),
];

const key = (physicalKeycode: number) => eventWith(input.InputEventKey, { device, physicalKeycode });

/** The events that are picked from lists. The two keys are those that work the dialog itself. */
const LISTS: Record<string, input.InputEvent[]> = {
  "Other Key": [key(input.KEY_ESCAPE), key(input.KEY_TAB)],
  "Mouse Button": [1, 2, 3, 4, 5, 6, 7, 8, 9].map((buttonIndex) =>
    eventWith(input.InputEventMouseButton, { device, buttonIndex }),
  ),
  "Joypad Button": JOY_BUTTON_NAMES.map((_, buttonIndex) =>
    eventWith(input.InputEventJoypadButton, { device, buttonIndex }),
  ),
  "Joypad Axis": JOY_AXIS_NAMES.flatMap((ends, axis) =>
    [-1, 1]
      .filter((_, end) => ends[end])
      .map((axisValue) => eventWith(input.InputEventJoypadMotion, { device, axis, axisValue })),
  ),
};

interface EventDialogProps {
  action: string;
  initial?: input.InputEvent;
  close(event?: input.InputEvent): void;
}

/** Asks for a key, by having it pressed, or for a mouse or joypad input from a list. */
export function EventDialog({ action, initial, close }: EventDialogProps): ReactElement {
  const [event, setEvent] = useState(initial);
  /** The last key as it was pressed, which knows both its place and its letter. */
  const [pressed, setPressed] = useState<input.InputEventKey>();
  const change = (values: object): void => setEvent(Object.assign(event!.duplicate(), values));
  const isByPlace = !(event instanceof input.InputEventKey && event.keycode);

  const codesOf = ({ keycode, physicalKeycode }: input.InputEventKey, byPlace: boolean) =>
    byPlace
      ? { keycode: 0, physicalKeycode: physicalKeycode || keycode }
      : { keycode: keycode || physicalKeycode, physicalKeycode: 0 };

  // A modifier counts as a key only if it comes up with nothing pressed in between.
  const loneModifier = useRef<string>(undefined);
  const listen = (page: KeyboardEvent): void => {
    const isModifier = /^(Control|Shift|Alt|Meta)$/.test(page.key);
    const counts = page.type === "keyup" ? page.key === loneModifier.current : !isModifier;
    loneModifier.current = isModifier && page.type === "keydown" ? page.key : undefined;
    if (page.key === "Tab" || page.key === "Escape") return;
    page.preventDefault();
    page.stopPropagation();
    if (!counts || page.repeat) return;
    const heard = toInputEvent(page.nativeEvent, page.currentTarget) as input.InputEventKey;
    const { ctrlPressed, shiftPressed, altPressed, metaPressed } = heard;
    setPressed(heard);
    setEvent(
      eventWith(input.InputEventKey, {
        device,
        ctrlPressed,
        shiftPressed,
        altPressed,
        metaPressed,
        ...codesOf(heard, isByPlace),
      }),
    );
  };

  return (
    <FormDialog
      title={`Event for "${action}"`}
      size="medium"
      className="pz-event-form"
      confirmLabel="OK"
      canSubmit={!!event}
      onClose={() => close()}
      onSubmit={() => event && close(event)}
    >
      <FormRow label="Key">
        <TextField
          readOnly
          placeholder="Press a key…"
          value={event instanceof input.InputEventKey ? event.asText() : ""}
          onKeyDown={listen}
          onKeyUp={listen}
        />
      </FormRow>
      {Object.entries(LISTS).map(([label, events]) => (
        <FormRow key={label} label={label}>
          <Select
            value={events.find((it) => it.isMatch(event ?? null, it instanceof input.InputEventJoypadMotion))}
            options={events.map((value) => ({ value, label: value.asText() }))}
            onChange={(picked) => {
              setPressed(undefined);
              setEvent(picked);
            }}
          />
        </FormRow>
      ))}
      {event instanceof input.InputEventWithModifiers && (
        <div className="pz-event-options" role="group" aria-label="Modifiers">
          {Object.entries(MODIFIERS).map(([member, label]) => (
            <Checkbox
              key={member}
              checked={!!event.get(member)}
              disabled={event.commandOrControlAutoremap && (label === "Ctrl" || label === "Meta")}
              onChange={(isOn) => change({ [member]: isOn })}
            >
              {label}
            </Checkbox>
          ))}
        </div>
      )}
      {event instanceof input.InputEventKey && (
        <div className="pz-event-options">
          <Checkbox checked={isByPlace} onChange={(byPlace) => change(codesOf(pressed ?? event, byPlace))}>
            Physical: the same place in any keyboard layout
          </Checkbox>
        </div>
      )}
      {event && !(event instanceof input.InputEventWithModifiers) && (
        <FormRow label="Device">
          <Select value={event.device} options={DEVICES} onChange={(picked) => change({ device: picked })} />
        </FormRow>
      )}
    </FormDialog>
  );
}
