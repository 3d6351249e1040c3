import type { Camera3D, InputEvent } from "../scene";
import type { int, Vector2, Vector3 } from "../variant";

/** The keys that are held during a click, a move or a drag. */
export interface HeldKeys {
  /** Whether Shift is held. */
  readonly shift?: boolean;
  /** Whether Ctrl is held. */
  readonly ctrl?: boolean;
  /** Whether Alt is held. */
  readonly alt?: boolean;
}

/**
 * Sends a view's input to the plugins. What they change from a press to its release is one undo step.
 * The view does nothing with input that they leave: it neither selects nor moves.
 */
export interface TestView<Point> {
  /** Moves the pointer to a point, and clicks the left button. */
  click(at: Point, keys?: HeldKeys): Promise<void>;
  /** Presses the left button at the first point, moves through the others, and lets go. */
  drag(points: readonly Point[], keys?: HeldKeys): Promise<void>;
  /** Moves the pointer with no button held. */
  hover(at: Point, keys?: HeldKeys): Promise<void>;
  /** Presses and releases a key, given as a `KEY_*`. */
  pressKey(keycode: int, keys?: HeldKeys): Promise<void>;
  /** Sends any other event. Gives true if a plugin kept it from selecting and moving nodes. */
  send(event: InputEvent): Promise<boolean>;
}

/** A gizmo's handle, as it was when it was listed. */
export interface GizmoHandle {
  /** What `_getHandleName` calls it. */
  readonly name: string;
  /** The id that its gizmo gave it. */
  readonly id: int;
  /** Whether it is a secondary handle. */
  readonly secondary: boolean;
  /** Where it is in the world. */
  readonly position: Vector3;
}

/** The 3D view, 1152 by 648 pixels. A point is a place in the world, or else a pixel. */
export interface TestView3D extends TestView<Vector3 | Vector2> {
  /** The editor's camera. It starts at (6, 8, 10), and looks at the origin. */
  readonly camera: Camera3D;
  /** The handles that show on the selected node. */
  handles(): GizmoHandle[];
  /**
   * Drags a handle, given by its name or as `handles` listed it, until the pointer is over a point.
   * With `cancel`, the drag ends as Escape would end it.
   */
  dragHandle(
    handle: string | GizmoHandle,
    to: Vector3 | Vector2,
    options?: { readonly cancel?: boolean },
  ): Promise<void>;
}
