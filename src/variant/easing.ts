type Curve = (t: number) => number;

const mirrored =
  (curve: Curve): Curve =>
  (t) =>
    1 - curve(1 - t);

const elastic =
  (period: number): Curve =>
  (t) =>
    -(2 ** (10 * (t - 1))) * Math.sin(((t - 1 - period / 4) * 2 * Math.PI) / period);

const back =
  (overshoot: number): Curve =>
  (t) =>
    t * t * ((overshoot + 1) * t - overshoot);

/** A fall and three ever lower bounces, each a parabola with its own middle and height. */
function bounceOut(t: number): number {
  const x = t * 2.75;
  const [middle, height] = x < 1 ? [0, 1] : x < 2 ? [1.5, 1 / 4] : x < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return (x - middle) ** 2 + 1 - height;
}

function springOut(t: number): number {
  const swing = Math.sin(t * Math.PI * (0.2 + 2.5 * t ** 3)) * (1 - t) ** 2.2;
  return (swing + t) * (1 + 1.2 * (1 - t));
}

/** By `Tween.TRANS_*`: the curve that eases in, and the one that `EASE_IN_OUT` is made of where that differs. */
const TRANSITIONS: [easeIn: Curve, half?: Curve][] = [
  [(t) => t],
  [(t) => 1 - Math.cos((t * Math.PI) / 2)],
  [(t) => t ** 5],
  [(t) => t ** 4],
  [(t) => t ** 2],
  [(t) => 2 ** (10 * (t - 1))],
  [elastic(0.3), elastic(0.45)],
  [(t) => t ** 3],
  [(t) => 1 - Math.sqrt(1 - t * t)],
  [mirrored(bounceOut)],
  [back(1.70158), back(1.70158 * 1.525)],
  [mirrored(springOut)],
];

/** Gives back a `Tween.TRANS_*`, and throws for anything else. */
export function checkedTransition(transition: number): number {
  if (!TRANSITIONS[transition]) throw new RangeError(`${transition} is no Tween.TRANS_* constant.`);
  return transition;
}

/** Gives back a `Tween.EASE_*`, and throws for anything else. */
export function checkedEase(ease: number): number {
  if (![0, 1, 2, 3].includes(ease)) throw new RangeError(`${ease} is no Tween.EASE_* constant.`);
  return ease;
}

/** The weight at a share `t` of the time, by a `Tween.TRANS_*` and a `Tween.EASE_*`. It is exactly 0 and 1 at the ends. */
export function easedWeight(t: number, transition: number, ease: number): number {
  if (t <= 0 || t >= 1) return t >= 1 ? 1 : 0;
  const [easeIn, half = easeIn] = TRANSITIONS[transition];
  if (ease < 2) return (ease === 0 ? easeIn : mirrored(easeIn))(t);
  const first = ease === 2 ? half : mirrored(easeIn);
  return t === 0.5 ? t : t < 0.5 ? first(t * 2) / 2 : 1 - first(2 - t * 2) / 2;
}
