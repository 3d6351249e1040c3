import { type Camera3D, Color, type Control, type Vector2 } from "pozzo";
import type OptionsPanel from "./options_panel";
import { around, surfaceAt } from "./surface";

const SEGMENTS = 48;
const SHADOW = new Color(0, 0, 0, 0.45);

/** Draws the brush on the surface at a pixel. With no surface there, it is a small grey circle. */
export function drawRing(
  overlay: Control,
  camera: Camera3D,
  pixel: Vector2,
  { radius, maxSlope }: OptionsPanel,
  color: Color,
): void {
  const hit = surfaceAt(camera, pixel);
  if (!hit) return overlay.drawCircle(pixel, 8, Color.GRAY, false, 2);
  const lines = Array.from({ length: SEGMENTS }, (_, at) =>
    [at, at + 1].map((end) => around(hit, maxSlope.value, (2 * Math.PI * end) / SEGMENTS, radius.value)),
  )
    .filter((ends) => !ends.some((end) => camera.isPositionBehind(end)))
    .flatMap((ends) => ends.map((end) => camera.unprojectPosition(end)));
  overlay.drawMultiline(lines, SHADOW, 4);
  overlay.drawMultiline(lines, color, 2);
  overlay.drawCircle(pixel, 2.5, color);
}
