import { quietly } from "../../../core/changes";
import { engineClass, property } from "../../../core/declare";
import { STATE } from "../../../core/object-state";
import { Resource } from "../../../core/resource";
import { Signal } from "../../../core/signal";
import type { BaseButton } from "../base-button";

// Held weakly, since a group in a file of its own outlives the docks that use it.
const members = new WeakMap<ButtonGroup, WeakRef<BaseButton>[]>();

/** Toggle buttons of which only one is on at a time. A button joins through its `buttonGroup`. */
@engineClass()
export class ButtonGroup extends Resource {
  constructor() {
    super();
    quietly(() => (this.resourceLocalToScene = true));
  }

  /** Whether a click on the button that is on turns it off. */
  @property()
  accessor allowUnpress: boolean = false;

  /** Emitted when one of its buttons is clicked, or turned on from code. */
  get pressed(): Signal<[button: BaseButton]> {
    return new Signal(this, "pressed");
  }

  /** Its buttons, in the order that they joined. */
  getButtons(): BaseButton[] {
    return joinedTo(this).filter((button) => !button[STATE].freed);
  }

  /** The button that is on, or null. */
  getPressedButton(): BaseButton | null {
    return this.getButtons().find((button) => button.buttonPressed) ?? null;
  }
}

/** Notes that a button's `buttonGroup` is now this one. */
export function joinGroup(group: ButtonGroup, button: BaseButton): void {
  members.set(
    group,
    [...new Set([...joinedTo(group), button])].map((member) => new WeakRef(member)),
  );
}

/** A freed button is among these, since undo may bring it back. */
function joinedTo(group: ButtonGroup): BaseButton[] {
  return (members.get(group) ?? [])
    .flatMap((member) => member.deref() ?? [])
    .filter((button) => button.buttonGroup === group);
}
