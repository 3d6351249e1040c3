import { Listeners } from "../../core/listeners";
import type { Node } from "../../core/node";
import { NODE } from "../../core/node-state";
import { Rect2, Vector2 } from "../../variant";
import type { Control } from "./control";
import { FIXED_METRICS, type TextMetrics } from "./text-metrics";

/** A control's `LayoutState`. */
export const LAYOUT = Symbol("layout");
/** A built-in class's `_getMinimumSize`. */
export const MEASURE = Symbol("measure");
/** On a container: gives each child its `slot`. */
export const SORT = Symbol("sort");
/** Called as soon as layout changes a control's size, for a class whose minimum depends on it. */
export const RESIZED = Symbol("resized");

/** What controls are shown in. */
export interface LayoutHost {
  readonly size: Vector2;
  /** The size of text that has no override. */
  readonly fontSize: number;
  readonly metrics: TextMetrics;
  /** Where it is in the editor's window, which is the canvas of the controls in docks. */
  origin?(): Vector2;
}

/** A window's `Framing`. */
export const FRAMING = Symbol("framing");

/** How a node that is no control hosts the controls below it. */
export interface Framing extends LayoutHost {
  /** Where it puts a child, or undefined to leave that to the child's anchors. */
  slotOf(child: Control): Rect2 | undefined;
  /** Called when a child may need another size. */
  contentChanged(): void;
}

/** The framing of a node that is a window. */
export function framingOf(node: Node | null): Framing | undefined {
  return (node as { [FRAMING]?: Framing } | null)?.[FRAMING];
}

/** What layout has worked out for a control. None of it is saved, announced or undone. */
export class LayoutState {
  /** Its position and size in its parent, before rotation and scale. */
  rect = new Rect2();
  /** The combined minimum size, until something that it depends on changes. */
  minimum: Vector2 | undefined;
  /** Where its container put it. This takes the place of the anchors and offsets. */
  slot: Rect2 | undefined;
  /** A container sets aside a child's rotation and scale, until they are written again. */
  isUpright = false;
  /** A `TabContainer` keeps its other pages from being painted, even where their `visible` is set. */
  isConcealed = false;
  /** Set on the control that fills a host. */
  host: LayoutHost | undefined;
  /** Whether it, or a control below it, has yet to be placed. */
  isStale = true;
  /** Whether a container has yet to give its children their slots. */
  isUnsorted = true;
  /** True on the top control while its branch is being placed. */
  isPlacing = false;
}

/** Tells painters that a control's rect, or something else that is no property, has changed. */
export const repaints = new Listeners<[control: Control]>();

const CANVAS: LayoutHost = { size: new Vector2(1152, 648), fontSize: 16, metrics: FIXED_METRICS };

/** Whether a node is a `Control`, for the modules that `Control` itself imports. */
export function isControl(node: Node | null): node is Control {
  return !!node && LAYOUT in node;
}

/** The host that a node is shown in, or else a canvas the size of a new project's window. */
export function hostOf(node: Node): LayoutHost {
  for (let at: Node | null = node; at; at = at[NODE].parent) {
    if (isControl(at) && at[LAYOUT].host) return at[LAYOUT].host;
    const framing = framingOf(at[NODE].parent);
    if (framing) return framing;
  }
  return CANVAS;
}

/** The control that places this one, or null if it is the top of its own layout. */
export function layoutParentOf(control: Control): Control | null {
  const { parent } = control[NODE];
  return isControl(parent) && !control.topLevel && !control[LAYOUT].host ? parent : null;
}

/** Whether a control's parent is a container that places it. */
export function isInContainer(control: Control): boolean {
  return !!layoutParentOf(control)?.[SORT];
}
