import { engineClass } from "../../core/declare";
import { GodotObject } from "../../core/godot-object";
import { InputEvent, InputEventJoypadButton, InputEventJoypadMotion } from "../../scene/input";
import { actionNamed, ACTIONS, DEFAULT_DEADZONE } from "../../scene/input/actions";
import type { float, StringName } from "../../variant/variant-type";
import { currentProject } from "../current-project";
import { loadActions } from "../input-actions";

/** The actions, and the keys and buttons that they are bound to. What a script changes here is not saved. */
@engineClass({ abstract: true, name: "InputMap" })
class InputMapObject extends GodotObject {
  /** Whether there is an action of this name. */
  hasAction(action: StringName): boolean {
    return ACTIONS.has(action);
  }

  /** The names of all actions, the built-in ones first. */
  getActions(): StringName[] {
    return [...ACTIONS.keys()];
  }

  /** Adds an action that is bound to nothing. One that is there already stays as it is. */
  addAction(action: StringName, deadzone: float = DEFAULT_DEADZONE): void {
    if (!ACTIONS.has(action)) ACTIONS.set(action, { deadzone, events: [] });
  }

  /** Removes an action. */
  eraseAction(action: StringName): void {
    actionNamed(action);
    ACTIONS.delete(action);
  }

  /** How far an axis must move to press an action, from 0 to 1. */
  actionGetDeadzone(action: StringName): float {
    return actionNamed(action).deadzone;
  }

  /** Sets how far an axis must move to press an action. */
  actionSetDeadzone(action: StringName, deadzone: float): void {
    actionNamed(action).deadzone = deadzone;
  }

  /** The events that an action is bound to. */
  actionGetEvents(action: StringName): InputEvent[] {
    return [...actionNamed(action).events];
  }

  /** Whether an action is bound to the key, button or axis of an event, with the same modifiers. */
  actionHasEvent(action: StringName, event: InputEvent): boolean {
    return actionNamed(action).events.some((binding) => isSameBinding(binding, event));
  }

  /** Binds an action to an event, unless it is already. */
  actionAddEvent(action: StringName, event: InputEvent): void {
    if (!(event instanceof InputEvent))
      throw new TypeError(`actionAddEvent takes an InputEvent, not ${String(event)}.`);
    if (!this.actionHasEvent(action, event)) actionNamed(action).events.push(event);
  }

  /** Unbinds an action from an event. */
  actionEraseEvent(action: StringName, event: InputEvent): void {
    const found = actionNamed(action);
    found.events = found.events.filter((binding) => !isSameBinding(binding, event));
  }

  /** Unbinds an action from all its events. */
  actionEraseEvents(action: StringName): void {
    actionNamed(action).events = [];
  }

  /** Whether an event concerns an action. */
  eventIsAction(event: InputEvent, action: StringName, exactMatch = false): boolean {
    return event.isAction(action, exactMatch);
  }

  /** Drops all changes, and reads the project's actions. A game starts with them; the editor does not. */
  loadFromProjectSettings(): void {
    loadActions(currentProject().settings);
  }
}

/** The actions, and the keys and buttons that they are bound to. What a script changes here is not saved. */
export const InputMap = new InputMapObject();

function isSameBinding(binding: InputEvent, event: InputEvent): boolean {
  const isJoypad = binding instanceof InputEventJoypadButton || binding instanceof InputEventJoypadMotion;
  return binding.isMatch(event) && (!isJoypad || binding.device < 0 || binding.device === event.device);
}
