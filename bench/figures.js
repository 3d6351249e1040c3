/**
 * One row of the table.
 * @typedef {object} Figure
 * @property {string} name
 * @property {number} value
 * @property {string} [unit] Absent on a count.
 * @property {number} [peer] The same figure of `peerName`, from this run. Absent where that is not installed.
 * @property {string} [peerName]
 * @property {number} [target] The most that the ratio should be, or with no `peerName` the value.
 * @property {boolean} [isLimit] Set on a count whose target no machine may miss.
 */

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Sets each figure beside its peer, as Markdown. `broken` names the counts beyond their limit. */
export function tableOf(figures) {
  const show = (value, unit) =>
    `${value.toLocaleString("en", { maximumFractionDigits: value < 20 ? 1 : 0 })} ${unit ?? ""}`.trim();
  const broken = [];
  const rows = figures.map(({ name, value, unit, peer, peerName, target, isLimit }) => {
    const judged = peerName ? value / peer : value;
    if (isLimit && judged > target) broken.push(name);
    const verdict = Number.isNaN(judged) ? "not measured" : judged <= target ? "met" : "**missed**";
    return [
      name,
      show(value, unit),
      peerName ? `${peer === undefined ? "no" : show(peer, unit)} ${peerName}` : "",
      peer ? `${judged.toFixed(judged < 0.2 ? 3 : 2)}×` : "",
      target === undefined ? "" : `${peerName ? `${target}×` : show(target, unit)}: ${verdict}`,
    ];
  });
  const head = ["", "Pozzo", "Beside", "Ratio", "At most"];
  const widths = head.map((title, at) => Math.max(title.length, ...rows.map((row) => row[at].length)));
  const line = (row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`;
  return { lines: [head, widths.map((width) => "-".repeat(width)), ...rows].map(line), broken };
}
