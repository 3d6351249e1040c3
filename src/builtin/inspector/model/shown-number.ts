/**
 * A stored number as its field shows it. An angle is shown to a thousandth of a degree: it is often worked
 * out from a matrix that the file holds to six digits, so what is finer is noise.
 */
export function shownNumber(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toFixed(3)) + 0;
}
