import { emit } from "../core/connections";
import { engineClass, property } from "../core/declare";
import { Node } from "../core/node";
import { compareTreeOrder, NODE } from "../core/node-state";
import { PROPERTY_CHANGED } from "../core/object-state";
import { Signal } from "../core/signal";
import { Rect2, Transform2D, Vector2, Vector2i } from "../variant";
import type { Camera2D } from "./2d/camera-2d";
import { currentScreen as currentPage } from "./2d/screen";
import type { Camera3D } from "./3d/camera-3d";
import type { Control } from "./gui/control";
import { focusedControl } from "./gui/focus";
import { currentScreen } from "./gui/windows/screen";
import type { Window } from "./gui/windows/window";
import { acceptCurrentEvent, isCurrentEventAccepted } from "./input/handled";
import { gamePointer } from "./input/held-input";

declare module "../core/later-classes" {
  interface LaterClasses {
    Viewport: Viewport;
    Window: Window;
  }
}

/** On a `Viewport`: the cameras that are in the tree below it. They list themselves. */
export const CAMERAS = Symbol("cameras");

/** On a `Viewport`: the 2D cameras below it, in the order in which they came. The first enabled one is current. */
export const CAMERAS_2D = Symbol("cameras2D");

/** Godot's default window. */
export const DEFAULT_VIEW_SIZE = new Vector2(1152, 648);

/** A rectangle of pixels in which the nodes below it are seen. The editor's root is one, as large as the page. */
@engineClass({ abstract: true })
export class Viewport extends Node {
  readonly [CAMERAS] = new Set<Camera3D>();
  [CAMERAS_2D]: Camera2D[] = [];

  /** From the 2D world to the viewport's pixels. In a game, the current `Camera2D` sets it. */
  @property({ stored: false, shown: false })
  accessor canvasTransform: Transform2D = Transform2D.IDENTITY;

  /** Emitted when the size changes. */
  get sizeChanged(): Signal {
    return new Signal(this, "size_changed");
  }

  /** The 2D camera that it looks through, or null. */
  getCamera2D(): Camera2D | null {
    return this[CAMERAS_2D].find((camera) => camera.enabled) ?? null;
  }

  /** The camera that is `current`, else the first in the tree, else null. */
  getCamera3D(): Camera3D | null {
    const cameras = [...this[CAMERAS]].sort(compareTreeOrder);
    return cameras.findLast((camera) => camera.current) ?? cameras[0] ?? null;
  }

  /** The area that is seen, in pixels. */
  getVisibleRect(): Rect2 {
    return new Rect2(Vector2.ZERO, currentScreen().size);
  }

  /** Where the pointer is in a game's window, or in the editor's page. */
  getMousePosition(): Vector2 {
    return gamePointer() ?? currentPage().pointer();
  }

  /** In `_input`, `_guiInput` and their kin: keeps the event from all that would get it later. */
  setInputAsHandled(): void {
    acceptCurrentEvent();
  }

  /** Whether the event that is on its way has been handled. */
  isInputHandled(): boolean {
    return isCurrentEventAccepted();
  }

  /** The control in this viewport that has the keyboard focus, or null. */
  guiGetFocusOwner(): Control | null {
    const control = focusedControl();
    return control && viewportAbove(control) === this ? control : null;
  }

  /** Takes the keyboard focus from the control in this viewport that has it. */
  guiReleaseFocus(): void {
    this.guiGetFocusOwner()?.releaseFocus();
  }
}

/** A viewport of its own size inside another. */
@engineClass()
export class SubViewport extends Viewport {
  /** The width and height in pixels. */
  @property()
  accessor size: Vector2i = new Vector2i(512, 512);

  /** The area that is seen, in pixels. */
  getVisibleRect(): Rect2 {
    return new Rect2(Vector2.ZERO, new Vector2(this.size.x, this.size.y));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "size") emit(this, "size_changed");
  }
}

/** The nearest viewport above a node, or null. */
export function viewportAbove(node: Node): Viewport | null {
  for (let at = node[NODE].parent; at; at = at[NODE].parent) if (at instanceof Viewport) return at;
  return null;
}
