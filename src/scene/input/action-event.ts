import { engineClass, property } from "../../core/declare";
import { clampf, type float, type StringName } from "../../variant";
import { ACTIONS, type ActionStatus, STATUS_FOR, switchStatus } from "./actions";
import { InputEvent } from "./input-event";

/** An action going on or off, whatever it is bound to. Send one with `Input.parseInputEvent`. */
@engineClass()
export class InputEventAction extends InputEvent {
  /** The action's name in the input map. */
  @property()
  accessor action: StringName = "";

  /** Whether the action went on. */
  @property()
  accessor pressed: boolean = false;

  /** How hard it is pressed, from 0 to 1. */
  @property({ range: "0,1,0.01" })
  accessor strength: float = 1;

  /** Whether the action went on. */
  isPressed(): boolean {
    return this.pressed;
  }

  /** Whether an event concerns its action. */
  isMatch(event: InputEvent | null, exactMatch = true): boolean {
    return ACTIONS.has(this.action) && !!event?.isAction(this.action, exactMatch);
  }

  /** The first thing that the action is bound to, as text. */
  asText(): string {
    const bindings = ACTIONS.get(this.action)?.events ?? [];
    return bindings.find((event) => !(event instanceof InputEventAction))?.asText() ?? "";
  }

  [STATUS_FOR](action: string): ActionStatus | undefined {
    return action === this.action ? switchStatus(this.pressed, clampf(this.strength, 0, 1)) : undefined;
  }
}
