import { degToRad, snappedf, Vector2 } from "../../variant";
import { DEFAULT_OPTIONS, type Options } from "./options";

/** How an edit that is made now snaps. Points are on the canvas. */
export interface Snap {
  readonly usesGrid: boolean;
  readonly usesPixels: boolean;
  point(point: Vector2): Vector2;
  /** The step that takes a point to a snapped place. An axis along which it does not travel stays. */
  travel(from: Vector2, travel: Vector2): Vector2;
  angle(radians: number): number;
  scale(scale: number): number;
}

/** The snapping that some options ask for. With `inverts`, that of the grid, angles and scales is the other way. */
export function snapOf(options: Options, inverts: boolean): Snap {
  const { gridOffset, gridStep, snapsToPixels: usesPixels } = options;
  const usesGrid = options.snapsToGrid !== inverts;
  const point = (free: Vector2): Vector2 =>
    usesGrid ? free.sub(gridOffset).snapped(gridStep).add(gridOffset) : usesPixels ? free.round() : free;
  return {
    usesGrid,
    usesPixels,
    point,
    travel(from, travel) {
      const step = point(from.add(travel)).sub(from);
      return new Vector2(travel.x && step.x, travel.y && step.y);
    },
    angle: (radians) =>
      snappedf(radians, degToRad(options.snapsRotation !== inverts ? options.rotationStep : 0.1)),
    scale: (scale) => snappedf(scale, options.snapsScale !== inverts ? options.scaleStep : 0.001),
  };
}

export const NO_SNAP = snapOf({ ...DEFAULT_OPTIONS, snapsToPixels: false }, false);
