import { parentItemOf } from "../../scene/2d/canvas-item";
import { Rect2, Vector2 } from "../../variant";
import { anchoring, type Edit, moving, resizing, whyFixed } from "./edits";
import { handleAt } from "./handles";
import type { Item } from "./shapes";
import { toCanvas } from "./view";
import type { Feedback, Workspace } from "./workspace";

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;

/** The modifier keys of a pointer event. */
export interface Keys {
  readonly shiftKey?: boolean;
  readonly altKey?: boolean;
}

/** What a held button or key does. Its points are on the screen. */
export interface Gesture {
  move(point: Vector2, keys: Keys): void;
  finish(): void;
  cancel(): void;
}

/** Turns presses in the view into selections and edits. */
export class Gestures {
  #lastClick: Vector2 | undefined;

  constructor(private readonly workspace: Workspace) {}

  /** Drags the view along. */
  pan(start: Vector2): Gesture {
    let last = start;
    return {
      move: (point) => {
        this.workspace.pan(point.sub(last));
        last = point;
      },
      finish() {},
      cancel() {},
    };
  }

  /** A press of the left button: a click, or once it has moved, a drag. */
  press(start: Vector2, keys: Keys): Gesture {
    let isClick = true;
    let drag: Gesture | undefined;
    this.workspace.holdView();
    return {
      move: (point, now) => {
        if (isClick && point.distanceTo(start) >= CLICK_PIXELS) {
          isClick = false;
          drag = this.#drag(start, keys);
        }
        drag?.move(point, now);
      },
      finish: () => {
        if (isClick) this.#click(start, keys);
        else drag?.finish();
        this.#lastClick = isClick ? start : undefined;
      },
      cancel: () => drag?.cancel(),
    };
  }

  /** Moves the selection as far as a point is from `start`. If none of it can move, says why. */
  move(start: Vector2): Gesture | undefined {
    const { workspace } = this;
    const { selected } = workspace;
    const free = selected.filter((item) => !whyFixed(item));
    const items = free.filter((item) => !free.some((other) => carries(other, item)));
    if (!items.length) {
      workspace.feedback = { refused: selected.at(0) };
      return undefined;
    }
    const label = `Move ${items.length === 1 ? items[0].name : `${items.length} Nodes`}`;
    return this.#edit("move", label, start, moving(items));
  }

  #isRepeat(point: Vector2): boolean {
    return !!this.#lastClick && this.#lastClick.distanceTo(point) < CLICK_PIXELS;
  }

  #click(point: Vector2, { shiftKey, altKey }: Keys): void {
    const { selection } = this.workspace.editor;
    const items = this.workspace.itemsAt(point);
    const current = items.findIndex((item) => selection.isSelected(item));
    const goesDeeper = altKey || (!shiftKey && current >= 0 && this.#isRepeat(point));
    const item = items.at(goesDeeper ? (Math.max(current, 0) + 1) % items.length : 0);
    if (!shiftKey) selection.setSelectedNodes(item ? [item] : []);
    else if (item && selection.isSelected(item)) selection.removeNode(item);
    else if (item) selection.addNode(item);
  }

  #drag(start: Vector2, { shiftKey }: Keys): Gesture | undefined {
    const { workspace } = this;
    const { handled, view, selected } = workspace;
    const handle = handleAt(workspace.handles, start);
    if (handled && handle?.kind === "resize")
      return this.#edit("resize", `Resize ${handled.name}`, start, resizing(handled, handle.part));
    if (handled && handle)
      return this.#edit(
        "anchor",
        `Move Anchor of ${handled.name}`,
        start,
        anchoring(handled, handle.part, view.zoom),
      );

    const items = workspace.itemsAt(start);
    const [top] = items;
    // A selected backdrop does not take the drags that are meant for a child on it.
    const holdsSelection = items.some(
      (item) =>
        selected.includes(item) && (!item.isAncestorOf(top) || whyFixed(top) || this.#isRepeat(start)),
    );
    if (holdsSelection) return this.move(start);
    if (!top || shiftKey) return this.#box(start, !!shiftKey);
    workspace.editor.selection.setSelectedNodes([top]);
    return this.move(start);
  }

  #box(start: Vector2, adds: boolean): Gesture {
    const { workspace } = this;
    const { selection } = workspace.editor;
    let box = new Rect2(toCanvas(workspace.view, start), Vector2.ZERO);
    const corner = box;
    const cancel = () => void (workspace.feedback = {});
    return {
      move(point) {
        box = corner.expand(toCanvas(workspace.view, point));
        workspace.feedback = { box };
      },
      finish() {
        selection.setSelectedNodes([
          ...(adds ? selection.getSelectedNodes() : []),
          ...workspace.itemsIn(box),
        ]);
        cancel();
      },
      cancel,
    };
  }

  #edit(drag: Feedback["drag"], label: string, start: Vector2, edit: Edit): Gesture {
    const { workspace } = this;
    const recording = workspace.editor.undo.begin(label);
    const from = toCanvas(workspace.view, start);
    workspace.feedback = { drag };
    return {
      move(point, { shiftKey }) {
        const travel = toCanvas(workspace.view, point).sub(from);
        const locked = Math.abs(travel.x) > Math.abs(travel.y) ? travel.withY(0) : travel.withX(0);
        // Each move starts over, so that rounding does not add up and the step stays small.
        recording.cancel();
        recording.run(() => edit(shiftKey && drag !== "resize" ? locked : travel));
      },
      finish() {
        recording.commit();
        workspace.feedback = {};
      },
      cancel() {
        recording.cancel();
        workspace.feedback = {};
      },
    };
  }
}

function carries(ancestor: Item, item: Item): boolean {
  let at = parentItemOf(item);
  while (at && at !== ancestor) at = parentItemOf(at);
  return !!at;
}
