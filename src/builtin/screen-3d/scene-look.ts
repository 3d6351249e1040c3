import { Vector3 } from "../../variant";
import { LENSES, type Orbit } from "./camera/orbit";

export const SHADINGS = ["normal", "wireframe", "unshaded"] as const;

/** What the toolbar and the View menu switch. */
export interface Display {
  readonly previewSun: boolean;
  readonly previewSky: boolean;
  readonly grid: boolean;
  readonly shading: (typeof SHADINGS)[number];
}

/** What each scene remembers of the 3D screen. It has no `orbit` until the user has moved the camera. */
export interface SceneLook {
  readonly orbit?: Orbit;
  readonly display: Display;
}

export const FIRST_LOOK: SceneLook = {
  display: { previewSun: true, previewSky: true, grid: true, shading: "normal" },
};

/** A look as plain values, for `_getState`. */
export function stateOf({ orbit, display }: SceneLook): Record<string, unknown> {
  return { ...display, ...orbit };
}

/** The look that a state holds. What is missing or spoiled is as at first. */
export function lookOf(state: ReadonlyMap<string, unknown>): SceneLook {
  const [pivot, distance, yaw, pitch] = ["pivot", "distance", "yaw", "pitch"].map((key) => state.get(key));
  const isSound =
    pivot instanceof Vector3 &&
    pivot.isFinite() &&
    [distance, yaw, pitch].every(Number.isFinite) &&
    Number(distance) > 0;
  const lens = LENSES.find((it) => it === state.get("lens")) ?? "perspective";
  return {
    orbit: isSound ? ({ pivot, distance, yaw, pitch, lens } as Orbit) : undefined,
    display: {
      previewSun: state.get("previewSun") !== false,
      previewSky: state.get("previewSky") !== false,
      grid: state.get("grid") !== false,
      shading: SHADINGS.find((it) => it === state.get("shading")) ?? "normal",
    },
  };
}
