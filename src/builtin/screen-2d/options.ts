import { Vector2 } from "../../variant";

/** What a scene starts with. Angles are in degrees. */
export const DEFAULT_OPTIONS = {
  showsRulers: true,
  showsGrid: false,
  showsMarks: true,
  snapsToGrid: false,
  snapsToPixels: true,
  snapsRotation: false,
  snapsScale: false,
  gridOffset: Vector2.ZERO,
  gridStep: new Vector2(8, 8),
  rotationStep: 15,
  scaleStep: 0.1,
};

/** What the toolbar's switches and the snap dialog set. Each scene has its own. */
export type Options = Readonly<typeof DEFAULT_OPTIONS>;

/** The options that are on or off. */
export type Switch = { [Key in keyof Options]: Options[Key] extends boolean ? Key : never }[keyof Options];

/** The options that a stored state holds. What is missing or spoiled is as at first. */
export function optionsOf(state: ReadonlyMap<string, unknown>): Options {
  const sound = Object.entries(DEFAULT_OPTIONS).map(([key, initial]) => {
    const value = state.get(key);
    if (value?.constructor !== initial.constructor) return [key, initial];
    const numbers = value instanceof Vector2 ? value.toArray() : typeof value === "number" ? [value] : [];
    return [
      key,
      numbers.every((it) => Number.isFinite(it) && (it > 0 || key === "gridOffset")) ? value : initial,
    ];
  });
  return Object.fromEntries(sound) as Options;
}
