import { pushWarning } from "../../core/log";
import { Signal } from "../../core/signal";
import { callVirtual } from "../../core/user-code";
import { type int, type NodePath, Vector2 } from "../../variant";
import type { InputEvent } from "../input";
import { acceptCurrentEvent } from "../input/handled";
import { pick, SIDES } from "../theme/style-box";
import type { Control } from "./control";
import { type DragForwarding, FORWARDING, offerPreview, wasLastDragDropped } from "./drag-and-drop";
import { focusedControl, setFocusedControl } from "./focus";
import { focusAfter, focusTargetAt, focusTowards } from "./focus-order";
import { repaints } from "./layout-state";
import { PlacedControl } from "./placed-control";

/** The signals and methods of `Control` for the pointer, the focus and drags. It inherits them. */
export abstract class InteractiveControl extends PlacedControl {
  [FORWARDING]: DragForwarding | undefined;

  /** Emitted with each event that `_guiInput` would get, just before that. */
  get guiInput(): Signal<[event: InputEvent]> {
    return new Signal(this, "gui_input");
  }

  /** Emitted when it gets the keyboard focus. */
  get focusEntered(): Signal {
    return new Signal(this, "focus_entered");
  }

  /** Emitted when it loses the keyboard focus. */
  get focusExited(): Signal {
    return new Signal(this, "focus_exited");
  }

  /** Emitted when the pointer comes over it, or over a child that passes the pointer on. */
  get mouseEntered(): Signal {
    return new Signal(this, "mouse_entered");
  }

  /** Emitted when the pointer leaves it, or goes onto a child that stops the pointer. */
  get mouseExited(): Signal {
    return new Signal(this, "mouse_exited");
  }

  /** Keeps the event that is being handled from the class's own behaviour, the parents and the editor's shortcuts. */
  acceptEvent(): void {
    acceptCurrentEvent();
  }

  /** The tooltip for a point of it: what `_getTooltip` gives, or else `tooltipText`. */
  getTooltip(this: Control, atPosition: Vector2 = Vector2.ZERO): string {
    return String(callVirtual(this, "_getTooltip", atPosition) ?? this.tooltipText);
  }

  /** Its top left corner in the editor's or the game's window, which is where popups are placed. */
  getScreenPosition(): Vector2 {
    return this.getScreenTransform().origin;
  }

  /** Takes the keyboard focus. `focusMode` must allow that. */
  grabFocus(this: Control): void {
    if (this.focusMode !== PlacedControl.FOCUS_NONE) setFocusedControl(this);
    else pushWarning(`"${this.name}" cannot take the focus. Set its focusMode first.`);
  }

  /** Whether it has the keyboard focus. */
  hasFocus(this: Control): boolean {
    return focusedControl() === this;
  }

  /** Gives up the keyboard focus, if it has it. */
  releaseFocus(this: Control): void {
    if (this.hasFocus()) setFocusedControl(null);
  }

  /** The path of the control that the arrow key towards a `SIDE_*` gives the focus to. */
  getFocusNeighbor(this: Control, side: int): NodePath {
    return this[`focusNeighbor${pick(SIDES, side)}`];
  }

  /** Sets the control that the arrow key towards a `SIDE_*` gives the focus to. */
  setFocusNeighbor(this: Control, side: int, neighbor: NodePath): void {
    this[`focusNeighbor${pick(SIDES, side)}`] = neighbor;
  }

  /** The control towards a `SIDE_*` for the focus: its focus neighbor, or else the nearest there. */
  findValidFocusNeighbor(this: Control, side: int): Control | null {
    return focusTargetAt(this, this.getFocusNeighbor(side)) ?? focusTowards(this, side);
  }

  /** The control that comes after it for the focus: `focusNext`, or else the next in the tree. */
  findNextValidFocus(this: Control): Control | null {
    return focusTargetAt(this, this.focusNext) ?? focusAfter(this, 1);
  }

  /** The control that comes before it for the focus: `focusPrevious`, or else the one before in the tree. */
  findPrevValidFocus(this: Control): Control | null {
    return focusTargetAt(this, this.focusPrevious) ?? focusAfter(this, -1);
  }

  /** Inside `_getDragData`: shows a new control at the pointer. It is freed when the drag ends. */
  setDragPreview(control: Control): void {
    offerPreview(control);
  }

  /** Has functions stand in for `_getDragData`, `_canDropData` and `_dropData`. Null leaves one as it is. */
  setDragForwarding(
    this: Control,
    drag: DragForwarding["drag"],
    canDrop: DragForwarding["canDrop"],
    drop: DragForwarding["drop"],
  ): void {
    this[FORWARDING] = { drag, canDrop, drop };
    repaints.notify(this);
  }

  /** Whether the last drag ended in a drop. Ask at `NOTIFICATION_DRAG_END`. */
  isDragSuccessful(): boolean {
    return wasLastDragDropped();
  }
}
