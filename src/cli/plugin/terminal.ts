import { createInterface } from "node:readline/promises";
import type { Work } from "../../editor/assets/work";

/** A stranger's text as one line that cannot steer the terminal. */
export function plain(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\uFFFD");
}

/** Prints lines, each made plain. */
export function say(...lines: string[]): void {
  for (const line of lines) console.log(plain(line));
}

/** Prints rows in columns. */
export function sayTable(rows: readonly (readonly string[])[]): void {
  const cells = rows.map((row) => row.map(plain));
  const widths = cells[0].map((_, at) => Math.max(...cells.map((row) => row[at].length)));
  say(
    ...cells.map((row) =>
      row
        .map((cell, at) => cell.padEnd(widths[at]))
        .join("  ")
        .trimEnd(),
    ),
  );
}

/** Runs work with its progress on one line of a terminal. */
export async function withProgress<Result>(action: (work: Work) => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY) return action({});
  const show = (text: string): void => void process.stderr.write(`\r\x1b[K${text}`);
  try {
    return await action({
      report: (activity, fraction) =>
        show(`${plain(activity)}… ${fraction === undefined ? "" : `${Math.round(fraction * 100)}%`}`),
    });
  } finally {
    show("");
  }
}

/** The options of an action that changes a project. */
export const CONSENT_OPTIONS = {
  yes: { type: "boolean", short: "y" },
  force: { type: "boolean" },
  "dry-run": { type: "boolean" },
} as const;

/**
 * Whether to go ahead with what was just printed. A terminal is asked. Anything else goes ahead, unless there is
 * a `risk`: that takes `--force`.
 */
export async function hasConsent(
  flags: { yes?: boolean; force?: boolean; "dry-run"?: boolean },
  risk?: string,
): Promise<boolean> {
  if (flags["dry-run"]) return false;
  if (flags.force) return true;
  if (flags.yes || !process.stdin.isTTY) {
    if (risk) throw new Error(`${risk} Nothing was changed. To go ahead all the same, add --force.`);
    return true;
  }
  const terminal = createInterface(process.stdin, process.stdout);
  try {
    const answer = await terminal.question(risk ? `${risk} Go ahead? [y/N] ` : "Go ahead? [Y/n] ");
    return /^y/i.test(answer) || (!risk && !answer.trim());
  } finally {
    terminal.close();
  }
}
