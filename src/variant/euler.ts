import { isZeroApprox } from "./math-functions";
import { Vector3 } from "./vector3";

/** Euler angles whose matrix is X · Y · Z, so Z turns first. */
export const EULER_ORDER_XYZ = 0;
/** Euler angles whose matrix is X · Z · Y. */
export const EULER_ORDER_XZY = 1;
/** Euler angles whose matrix is Y · X · Z. This is the default. */
export const EULER_ORDER_YXZ = 2;
/** Euler angles whose matrix is Y · Z · X. */
export const EULER_ORDER_YZX = 3;
/** Euler angles whose matrix is Z · X · Y. */
export const EULER_ORDER_ZXY = 4;
/** Euler angles whose matrix is Z · Y · X. */
export const EULER_ORDER_ZYX = 5;

const AXES = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
];

/** An order's axes from outermost to innermost, then 1 if they run as X, Y, Z do and -1 if backward. */
function axesOf(order: number): [number, number, number, number] {
  if (!AXES[order]) throw new RangeError(`${order} is not an Euler order. Use an EULER_ORDER_* constant.`);
  const [i, j, k] = AXES[order];
  return [i, j, k, (i + 1) % 3 === j ? 1 : -1];
}

/** The row-major 3×3 rotation matrix for Euler angles. */
export function eulerToRows(euler: Vector3, order: number): number[] {
  const [i, j, k, hand] = axesOf(order);
  const angles = euler.toArray();
  const sa = hand * Math.sin(angles[i]),
    sb = hand * Math.sin(angles[j]),
    sc = hand * Math.sin(angles[k]);
  const ca = Math.cos(angles[i]),
    cb = Math.cos(angles[j]),
    cc = Math.cos(angles[k]);
  const m = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  // Each sum starts from 0 so that no entry is -0, which would show in saved files.
  m[i * 3 + i] = 0 + cb * cc;
  m[i * 3 + j] = 0 - cb * sc;
  m[i * 3 + k] = 0 + sb;
  m[j * 3 + i] = 0 + ca * sc + sa * sb * cc;
  m[j * 3 + j] = 0 + ca * cc - sa * sb * sc;
  m[j * 3 + k] = 0 - sa * cb;
  m[k * 3 + i] = 0 + sa * sc - ca * sb * cc;
  m[k * 3 + j] = 0 + sa * cc + ca * sb * sc;
  m[k * 3 + k] = 0 + ca * cb;
  return m;
}

/** The Euler angles of a row-major 3×3 rotation matrix. */
export function rowsToEuler(rows: readonly number[], order: number): Vector3 {
  const [i, j, k, hand] = axesOf(order);
  const m = (row: number, column: number) => rows[row * 3 + column];
  // Adding 0 clears -0, so that a half turn reads as PI and never as -PI.
  const angle = (sine: number, cosine: number) => Math.atan2(hand * sine + 0, cosine);
  const angles = [0, 0, 0];
  const middleCosine = Math.hypot(m(i, i), m(i, j));
  const onlyMiddle =
    m(j, j) > 0 && [m(i, j), m(j, i), m(j, k), m(k, j)].every((entry) => Math.abs(entry) < 1e-12);
  if (onlyMiddle && (order === EULER_ORDER_XYZ || order === EULER_ORDER_YXZ)) {
    // In these two orders Godot reports a turn about the middle axis alone as one angle, even past 90°.
    angles[j] = angle(m(i, k), m(i, i));
    return Vector3.fromArray(angles);
  }
  angles[j] = angle(m(i, k), middleCosine);
  // At gimbal lock the outer and inner axes coincide. One takes the whole turn: the one that does in Godot.
  if (!isZeroApprox(middleCosine)) {
    angles[i] = angle(-m(j, k), m(k, k));
    angles[k] = angle(-m(i, j), m(i, i));
  } else if (order === EULER_ORDER_YZX || order === EULER_ORDER_ZXY) {
    angles[k] = angle(m(j, i), m(j, j));
  } else {
    angles[i] = angle(m(k, j), m(j, j));
  }
  return Vector3.fromArray(angles);
}
