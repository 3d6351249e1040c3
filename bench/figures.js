/**
 * One row of the table. Each file in measurements/ exports a function that takes a session and gives these.
 * @typedef {object} Figure
 * @property {string} name
 * @property {number} value
 * @property {"ms"} [unit] Absent on a count.
 * @property {{ text: string, holds(value: number): boolean }} [limit] Only counts have one: times vary by machine.
 */

export const under = (limit) => ({ text: `under ${limit}`, holds: (value) => value < limit });
export const exactly = (limit) => ({ text: `${limit}`, holds: (value) => value === limit });

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Sets the figures of a small and a large scene side by side. `broken` names those beyond their limit. */
export function compare(small, large) {
  const rows = [["", small.title, large.title, "Ratio", "Limit"]];
  const broken = [];
  small.figures.forEach(({ name, unit, limit, value }, at) => {
    const values = [value, large.figures[at].value];
    const isBroken = limit && !values.every(limit.holds);
    if (isBroken) broken.push(name);
    rows.push([
      name,
      ...values.map((it) => (unit ? `${it.toFixed(1)} ${unit}` : String(it))),
      unit && value ? `${(values[1] / value).toFixed(1)}×` : "",
      limit ? `${limit.text}${isBroken ? ": BROKEN" : ""}` : "",
    ]);
  });
  const width = (column) => Math.max(...rows.map((row) => row[column].length));
  const line = (row) => row.map((cell, at) => (at ? cell.padStart(width(at)) : cell.padEnd(width(at))));
  return { table: rows.map((row) => line(row).join("   ").trimEnd()).join("\n"), broken };
}
