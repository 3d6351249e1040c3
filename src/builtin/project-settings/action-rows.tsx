import { CircleHelp, Gamepad2, Keyboard, Mouse, Pencil, Plus, RotateCcw, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import type { StoredAction } from "../../project/input-actions";
import { type InputEvent, InputEventKey, InputEventMouse, InputEventWithModifiers } from "../../scene/input";
import { attempt } from "../../shell/shared/attempt";
import { confirm, Icon, IconButton, NumberField, prompt, showDialog } from "../../ui";
import { EventDialog } from "./event-dialog";
import { BUILT_IN, problemWithName, readableEvent, storedEvent, writeAction } from "./stored-events";

/** An action's row, and one for each of its events. */
export function ActionRows({ name, action }: { name: string; action: StoredAction }): ReactElement {
  const { settings } = currentEditor().project;
  const [dragged, setDragged] = useState<number>();
  const write = (next: StoredAction | null): void => void attempt(() => writeAction(settings, name, next));
  const events = action.events.map(readableEvent);

  const chooseEvent = async (at = events.length): Promise<void> => {
    const chosen = await showDialog<InputEvent>((close) => (
      <EventDialog action={name} initial={events[at]} close={close} />
    ));
    if (!chosen || events.some((event) => event && textOf(event) === textOf(chosen))) return;
    write({ ...action, events: action.events.toSpliced(at, 1, storedEvent(chosen)) });
  };
  const rename = async (): Promise<void> => {
    const validate = (text: string) =>
      text.trim() === name ? undefined : problemWithName(settings, text.trim());
    const hint = "Scripts that use the old name are not changed.";
    const next = await prompt({
      title: "Rename Action",
      label: "Name",
      value: name,
      hint,
      validate,
      confirmLabel: "Rename",
    });
    if (next) await attempt(() => settings.rename(`input/${name}`, next.trim()));
  };
  const remove = async (): Promise<void> => {
    const message = `Remove "${name}" and its events? This cannot be undone.`;
    const choices = [{ id: "remove", label: "Remove", variant: "danger" as const }];
    if (events.length === 0 || (await confirm({ title: "Remove Action", message, choices }))) write(null);
  };

  return (
    <tbody aria-label={name}>
      <tr className="pz-action">
        <th scope="rowgroup">{name}</th>
        <td>
          <NumberField
            label={`Deadzone of ${name}`}
            value={dragged ?? action.deadzone}
            min={0}
            max={1}
            step={0.01}
            onChange={(deadzone, { dragging }) => {
              setDragged(dragging ? deadzone : undefined);
              if (!dragging) write({ ...action, deadzone });
            }}
          />
        </td>
        <td>
          {BUILT_IN.has(name) ? (
            settings.get(`input/${name}`) !== undefined && (
              <IconButton icon={RotateCcw} label={`Revert ${name}`} onClick={() => write(null)} />
            )
          ) : (
            <>
              <IconButton icon={Pencil} label={`Rename ${name}`} onClick={() => void rename()} />
              <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => void remove()} />
            </>
          )}
          <IconButton icon={Plus} label={`Add Event to ${name}`} onClick={() => void chooseEvent()} />
        </td>
      </tr>
      {events.map((event, at) => {
        const text = event ? textOf(event) : "Unknown event";
        return (
          <tr key={at} className="pz-action-event">
            <td colSpan={2}>
              <span>
                <Icon icon={iconOf(event)} />
                {text}
              </span>
            </td>
            <td>
              {event?.isActionType() && !event.isClass("InputEventAction") && (
                <IconButton icon={Pencil} label={`Edit ${text}`} onClick={() => void chooseEvent(at)} />
              )}
              <IconButton
                icon={Trash2}
                label={`Remove ${text}`}
                onClick={() => write({ ...action, events: action.events.toSpliced(at, 1) })}
              />
            </td>
          </tr>
        );
      })}
    </tbody>
  );
}

function textOf(event: InputEvent): string {
  const isOfOneJoypad = !(event instanceof InputEventWithModifiers) && event.device >= 0;
  return event.asText() + (isOfOneJoypad ? `, Device ${event.device}` : "");
}

function iconOf(event: InputEvent | undefined) {
  if (!event) return CircleHelp;
  return event instanceof InputEventKey ? Keyboard : event instanceof InputEventMouse ? Mouse : Gamepad2;
}
