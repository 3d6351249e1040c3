import { Control } from "../../scene";
import { Rect2, Vector2 } from "../../variant";
import { anchoring, type Edit, moving, resizing, whyFixed } from "./edits";
import { type Handle, handleAt } from "./handles";
import { appending, pulling } from "./knobs";
import type { Item } from "./shapes";
import { NO_SNAP, snapOf } from "./snap";
import { canTakePivot, pivoting, rotating, scaling, stretching } from "./turns";
import { toCanvas } from "./view";
import type { Feedback, Tool, Workspace } from "./workspace";

/** A press that moves less than this is a click. */
export const CLICK_PIXELS = 4;
const VERBS = { move: "Move", rotate: "Rotate", scale: "Scale" } as const;

/** The modifier keys of a pointer event. */
export interface Keys {
  readonly shiftKey?: boolean;
  readonly altKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly metaKey?: boolean;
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
    const placing = this.#place(start, keys);
    if (placing) return placing;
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

  /** Moves the selection as far as a point is from the screen's origin, with no snapping. */
  nudge(): Gesture | undefined {
    return this.#transform(
      "move",
      Vector2.ZERO,
      (items) => (drag) => moving(items)({ ...drag, snap: NO_SNAP }),
    );
  }

  /** Removes the point of a polygon, line or path, or the tangent, that is at a pixel. False if there is none. */
  removePointAt(pointer: Vector2): boolean {
    const { handles, editor } = this.workspace;
    const { knob } =
      handleAt(
        handles.filter((it) => it.knob?.remove),
        pointer,
      ) ?? {};
    if (knob) editor.undo.record(knob.kind === "point" ? "Remove Point" : "Remove Tangent", knob.remove!);
    return !!knob;
  }

  /** What the tools that act on the press itself do. */
  #place(start: Vector2, keys: Keys): Gesture | undefined {
    const { tool, handled, points, view, movable, handles } = this.workspace;
    const at = toCanvas(view, start);
    let gesture: Gesture | undefined;
    if (tool === "removePoints") {
      this.removePointAt(start);
      return { move() {}, finish() {}, cancel() {} };
    }
    if (tool === "addPoints" && !handleAt(handles, start))
      gesture = this.#edit(
        tool,
        "Add Point",
        start,
        appending(handled!, points!, at, CLICK_PIXELS / view.zoom),
      );
    if (tool === "pivot" && movable.some(canTakePivot))
      gesture = this.#edit(tool, "Move Pivot", start, pivoting(movable.filter(canTakePivot), at));
    gesture?.move(start, keys);
    return gesture;
  }

  /** Starts to move, turn or scale the selection. If none of it is free to, says why. */
  #transform(
    tool: keyof typeof VERBS,
    start: Vector2,
    begin: (items: Item[], pivot: Vector2) => Edit,
    hasSpentCtrl = false,
  ): Gesture | undefined {
    const { workspace } = this;
    const { movable: items, pivot, selected } = workspace;
    if (!pivot) {
      workspace.feedback = { refused: selected.at(0) };
      return undefined;
    }
    const label = `${VERBS[tool]} ${items.length === 1 ? items[0].name : `${items.length} Nodes`}`;
    return this.#edit(tool, label, start, begin(items, pivot), hasSpentCtrl);
  }

  #dragHandle(start: Vector2, { kind, part, knob }: Handle, keys: Keys): Gesture | undefined {
    const { handled, view, tool } = this.workspace;
    if (kind === "axis") return this.#dragSelection(start, tool, part);
    const item = handled!;
    if (knob) {
      const pulled = (keys.shiftKey && knob.shifted) || knob;
      return this.#edit(kind, pulled.label, start, pulling(item, pulled));
    }
    if (!(item instanceof Control))
      return this.#edit(kind, `Scale ${item.name}`, start, stretching(item, part));
    return kind === "resize"
      ? this.#edit(kind, `Resize ${item.name}`, start, resizing(item, part))
      : this.#edit(kind, `Move Anchor of ${item.name}`, start, anchoring(item, part, view.zoom));
  }

  #dragSelection(start: Vector2, tool: Tool, axes = Vector2.ONE): Gesture | undefined {
    const { view } = this.workspace;
    const from = toCanvas(view, start);
    const isByCtrl = tool !== this.workspace.tool;
    if (tool === "rotate")
      return this.#transform(tool, start, (items, pivot) => rotating(items, pivot, from), isByCtrl);
    if (tool === "scale")
      return this.#transform(
        tool,
        start,
        (items, pivot) => scaling(items, pivot, from, axes, view.zoom),
        isByCtrl,
      );
    return this.#transform("move", start, (items) => moving(items, axes));
  }

  #isRepeat(point: Vector2): boolean {
    return !!this.#lastClick && this.#lastClick.distanceTo(point) < CLICK_PIXELS;
  }

  #click(point: Vector2, { shiftKey, altKey }: Keys): void {
    const { selection, undo } = this.workspace.editor;
    const knob = handleAt(this.workspace.handles, point)?.knob;
    if (knob?.kind === "split") undo.record(knob.label, () => knob.set(knob.at, {}));
    if (knob) return;
    const items = this.workspace.itemsAt(point);
    const current = items.findIndex((item) => selection.isSelected(item));
    const goesDeeper = altKey || (!shiftKey && current >= 0 && this.#isRepeat(point));
    const item = items.at(goesDeeper ? (Math.max(current, 0) + 1) % items.length : 0);
    if (!shiftKey) selection.setSelectedNodes(item ? [item] : []);
    else if (item && selection.isSelected(item)) selection.removeNode(item);
    else if (item) selection.addNode(item);
  }

  #drag(start: Vector2, keys: Keys): Gesture | undefined {
    const { workspace } = this;
    const { selected, tool } = workspace;
    const { shiftKey, altKey } = keys;
    const handle = handleAt(workspace.handles, start);
    if (handle) return this.#dragHandle(start, handle, keys);
    if (selected.length && tool in VERBS) return this.#dragSelection(start, tool);
    if (selected.length && holdsCtrl(keys)) return this.#dragSelection(start, altKey ? "scale" : "rotate");
    if (selected.length && altKey) return this.#dragSelection(start, "move");

    const items = workspace.itemsAt(start);
    const [top] = items;
    // A selected backdrop does not take the drags that are meant for a child on it.
    const holdsSelection = items.some(
      (item) =>
        selected.includes(item) && (!item.isAncestorOf(top) || whyFixed(top) || this.#isRepeat(start)),
    );
    if (holdsSelection) return this.#dragSelection(start, tool);
    if (!top || shiftKey) return this.#box(start, !!shiftKey);
    workspace.editor.selection.setSelectedNodes([top]);
    return this.#dragSelection(start, tool);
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

  /** With `hasSpentCtrl`, that key chose the edit, and does not switch snapping. */
  #edit(drag: Feedback["drag"], label: string, start: Vector2, edit: Edit, hasSpentCtrl = false): Gesture {
    const { workspace } = this;
    const recording = workspace.editor.undo.begin(label);
    const from = toCanvas(workspace.view, start);
    workspace.feedback = { drag };
    return {
      move(point, keys) {
        const { shiftKey, altKey } = keys;
        const travel = toCanvas(workspace.view, point).sub(from);
        const snap = snapOf(workspace.options, holdsCtrl(keys) && !hasSpentCtrl);
        // Each move starts over, so that rounding does not add up and the step stays small.
        recording.cancel();
        const text = recording.run(() => edit({ travel, snap, shiftKey, altKey }));
        workspace.feedback = { drag, text: text ? `${text} · Esc cancels` : "Esc cancels" };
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

function holdsCtrl({ ctrlKey, metaKey }: Keys): boolean {
  return !!(ctrlKey || metaKey);
}
