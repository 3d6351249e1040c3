import { guarded } from "../../core/owner";
import { callVirtual, codeOwnerOf, hasVirtual } from "../../core/user-code";
import type { Vector2 } from "../../variant";
import type { Control } from "./control";
import { pointsAlong } from "./gui-input";

/** Functions that stand in for a control's drag callbacks. */
export interface DragForwarding {
  drag: ((atPosition: Vector2) => unknown) | null;
  canDrop: ((atPosition: Vector2, data: never) => boolean) | null;
  drop: ((atPosition: Vector2, data: never) => void) | null;
}

/** On a control: its `DragForwarding`, if it has one. */
export const FORWARDING = Symbol("forwarding");

/** What a control gave when it was asked for a drag. */
export interface StartedDrag {
  readonly source: Control;
  readonly data: unknown;
  readonly preview: Control | undefined;
}

let starting: { preview?: Control } | undefined;
let wasDropped = false;

/** Whether a drag may start from a control. */
export function offersDrag(control: Control): boolean {
  return !!control[FORWARDING]?.drag || hasVirtual(control, "_getDragData");
}

/** Asks a control, and those that the pointer passes on to, for something to drag from a point of it. */
export function beginDrag(control: Control, point: Vector2): StartedDrag | undefined {
  for (const [source, local] of pointsAlong(control, point)) {
    const asked: typeof starting = (starting = {});
    const forwarded = source[FORWARDING]?.drag;
    const data = forwarded
      ? guarded(codeOwnerOf(source), () => forwarded(local))
      : callVirtual(source, "_getDragData", local);
    starting = undefined;
    if (data !== null && data !== undefined) return { source, data, preview: asked.preview };
    asked.preview?.free();
  }
  return undefined;
}

/** Sets what follows the pointer in the drag that is starting. */
export function offerPreview(preview: Control): void {
  if (!starting) throw new Error("setDragPreview works only inside _getDragData.");
  if (preview.getParent())
    throw new Error(`"${preview.name}" has a parent. A drag preview must be a new control.`);
  starting.preview = preview;
}

/** What dropping on a point of a control would do, or undefined if nothing there takes the data. */
export function dropActionAt(control: Control, point: Vector2, data: unknown): (() => void) | undefined {
  const ask = (target: Control, step: "canDrop" | "drop", local: Vector2): unknown => {
    const forwarded = target[FORWARDING]?.[step];
    return forwarded
      ? guarded(codeOwnerOf(target), () => forwarded(local, data as never))
      : callVirtual(target, `_${step}Data`, local, data);
  };
  const found = pointsAlong(control, point).find(([target, local]) => ask(target, "canDrop", local));
  return found && (() => void ask(found[0], "drop", found[1]));
}

/** Whether the last drag ended in a drop. */
export function wasLastDragDropped(): boolean {
  return wasDropped;
}

/** Notes how a drag ended. */
export function noteDragEnd(isDropped: boolean): void {
  wasDropped = isDropped;
}
