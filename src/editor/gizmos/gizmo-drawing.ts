import type { Material, Mesh } from "../../scene";
import type { Triangles } from "../../scene/resources/triangle-mesh";
import { type Color, type Transform3D, Vector3 } from "../../variant";

/** The width on the screen of an unscaled billboard whose scale is 1. Godot's icons use 0.05. */
export const BILLBOARD_PIXELS = 800;

/** A point that can be dragged. */
export interface Handle {
  readonly position: Vector3;
  readonly id: number;
  readonly secondary: boolean;
  readonly billboard: boolean;
  readonly material: Material;
}

/** All that a gizmo has added since it was cleared, in its node's space. */
export class GizmoDrawing {
  readonly lines: { points: Vector3[]; material: Material; billboard: boolean; modulate: Color }[] = [];
  readonly meshes: { mesh: Mesh; material: Material | null; transform: Transform3D }[] = [];
  readonly billboards: { material: Material; pixels: number; modulate: Color }[] = [];
  readonly handles: Handle[] = [];
  readonly segments: Vector3[] = [];
  readonly triangles: Triangles[] = [];
  /** How far from the origin the collision segments reach. */
  reach = 0;
}

/** A copy of points that a script handed to `method`. Throws unless all are finite. */
export function checkedPoints(method: string, points: unknown, inPairs = false): Vector3[] {
  if (!Array.isArray(points))
    throw new TypeError(`${method} takes an array of Vector3, not ${String(points)}.`);
  const at = points.findIndex((point) => !(point instanceof Vector3 && point.isFinite()));
  if (at >= 0)
    throw new TypeError(`${method} takes finite Vector3s, and point ${at} is ${String(points[at])}.`);
  if (inPairs && points.length % 2)
    throw new RangeError(
      `${method} takes two points for each line, and got an odd number: ${points.length}.`,
    );
  return [...(points as Vector3[])];
}

/** Throws unless a script's argument is of a class and, if it is a math value, finite. */
export function checkArgument(
  method: string,
  value: unknown,
  kind: abstract new (...args: never[]) => object,
  wanted: string,
): void {
  const numbers = (value as { toArray?(): number[] } | null)?.toArray?.() ?? [];
  if (!(value instanceof kind) || !numbers.every(Number.isFinite))
    throw new TypeError(`${method} takes ${wanted}, not ${String(value)}.`);
}
