import { derive } from "../../core/changes";
import { connectionsOf, emit } from "../../core/connections";
import { defer } from "../../core/deferred";
import { type Dispose, Listeners } from "../../core/listeners";
import { STATE } from "../../core/object-state";
import { callVirtual, hasVirtual } from "../../core/user-code";
import type { Color, Rect2, Transform2D, Vector2 } from "../../variant";
import type { Texture2D } from "../resources/texture";
import { followWeakly } from "../theme/following";
import type { Font } from "../theme/font";
import type { CanvasItem } from "./canvas-item";

/** One thing that `_draw` drew. A `width` of 0 fills a shape, and one below 0 is the thinnest line. */
export type DrawCommand =
  | { kind: "transform"; transform: Transform2D }
  | { kind: "path"; runs: Vector2[][]; isClosed: boolean; color: Color; width: number }
  | { kind: "circle"; center: Vector2; radius: number; color: Color; width: number }
  | { kind: "text"; text: string; font: Font; fontSize: number; at: Vector2; clip?: Rect2; color: Color }
  | { kind: "image"; texture: Texture2D; rect: Rect2; source?: Rect2; isTiled?: boolean; color: Color }
  | {
      kind: "box";
      rect: Rect2;
      radii: number[];
      borders: number[];
      fill?: Color;
      color: Color;
      shadow?: Shadow;
    };

export interface Shadow {
  color: Color;
  size: number;
  offset: Vector2;
}

interface Drawing {
  readonly commands: DrawCommand[];
  stops: Dispose[];
  isStale: boolean;
}

export const NOTIFICATION_DRAW = 30;

/** Tells views that an item has to be drawn again. */
export const redraws = new Listeners<[item: CanvasItem]>();

const NOTHING: readonly DrawCommand[] = [];
const drawings = new WeakMap<CanvasItem, Drawing>();
const open = new Set<object>();
const waiting = new Set<CanvasItem>();

/** Has an item drawn again once the running code has finished. While it draws, that is ignored. */
export function requestRedraw(item: CanvasItem): void {
  if (open.has(item)) return;
  const drawing = drawings.get(item);
  if (drawing) drawing.isStale = true;
  redraws.notify(item);
  if (item.isInsideTree() && !waiting.has(item) && waiting.add(item).size === 1) defer(drawWaiting);
}

/** What an item's script draws. If that is out of date, it is drawn first. */
export function drawingOf(item: CanvasItem): readonly DrawCommand[] {
  const before = drawings.get(item);
  if (before && !before.isStale) return before.commands;
  for (const stop of before?.stops ?? []) stop();
  drawings.delete(item);
  const draws =
    hasVirtual(item, "_draw") || hasVirtual(item, "_notification") || connectionsOf(item, "draw").length;
  if (!draws || item[STATE].freed) return NOTHING;
  const drawing: Drawing = { commands: [], stops: [], isStale: false };
  drawings.set(item, drawing);
  open.add(item);
  try {
    derive(() => {
      item.notification(NOTIFICATION_DRAW);
      emit(item, "draw");
      callVirtual(item, "_draw");
    });
  } finally {
    open.delete(item);
  }
  // Pictures and fonts may still be on their way.
  const used = new Set(
    drawing.commands.flatMap(
      (it) =>
        (it.kind === "image" ? [it.texture] : it.kind === "text" ? [it.font] : []) as (Texture2D | Font)[],
    ),
  );
  drawing.stops = [...used].map((resource) => followWeakly(item, resource, requestRedraw));
  return drawing.commands;
}

/** Adds to the drawing of an item that is being drawn. */
export function record(item: object, command: DrawCommand): void {
  if (!open.has(item))
    throw new Error(
      "Draw methods work only inside _draw or the draw signal. Call queueRedraw to draw again.",
    );
  drawings.get(item as CanvasItem)!.commands.push(command);
}

function drawWaiting(): void {
  const items = [...waiting];
  waiting.clear();
  for (const item of items) if (item.isInsideTree() && item.isVisibleInTree()) drawingOf(item);
}
