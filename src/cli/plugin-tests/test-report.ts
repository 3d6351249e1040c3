import type { Problem } from "../../format/problem";
import type { SourceLocation } from "../../scripting/source-locations";
import type { Leftover } from "../../test-kit/leftovers";
import type { Failure, Outcome } from "../../test-kit/run-record";
import type { PluginFiles } from "./plugin-files";

const MAX_FAILURES = 5;
const MAX_CALLERS = 4;
const MAX_PRINTED = 10;

/** Words the results of one plugin. Places are `file:line:column` on disk, which a terminal can open. */
export class TestReport {
  constructor(private readonly plugin: PluginFiles) {}

  /** A line for a run, and under a failed one, why. */
  outcome(name: string, { failures, printed }: Outcome): string[] {
    if (!failures.length) return [`  ✓ ${name}`];
    const more = failures.length - MAX_FAILURES;
    const details = [
      ...failures.slice(0, MAX_FAILURES).flatMap((failure) => this.#failure(failure)),
      ...(more > 0 ? [`…and ${counted(more, "more error")}`] : []),
      ...(printed.length ? ["Output:", ...indented(printed.slice(-MAX_PRINTED), 2)] : []),
    ];
    return [`  ✗ ${name}`, ...indented(details, 6)];
  }

  types(problems: readonly Problem[]): string[] {
    const failures = problems.map(({ message, ...at }) => ({ message, trace: [at] }));
    return [
      `  ${problems.length ? "✗" : "✓"} types`,
      ...indented(
        failures.flatMap((it) => this.#failure(it)),
        6,
      ),
    ];
  }

  leftovers(leftovers: readonly Leftover[]): string[] {
    if (!leftovers.length) return ["  It leaves nothing for the editor to clean up."];
    const lines = leftovers.map(({ what, at }) => `${this.#place(at)}: ${what}`);
    return ["  Left for the editor to clean up, which is no failure:", ...indented(lines, 6)];
  }

  #failure({ message, trace: [at, ...callers] }: Failure): string[] {
    const source = at && this.plugin.index.text(at.path)?.split("\n")[at.line - 1]?.trim();
    const [first, ...rest] = message.split("\n");
    return [
      `${at ? `${this.#place(at)}: ` : ""}error: ${first}`,
      ...indented(source ? [`> ${source.slice(0, 160)}`] : [], 2),
      ...indented(rest, 2),
      ...callers.slice(0, MAX_CALLERS).map((caller) => `  from ${this.#place(caller)}`),
    ];
  }

  #place({ path, line, column }: SourceLocation): string {
    return `${this.plugin.onDisk(path)}:${line}:${column}`;
  }
}

/** A number with its noun. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function indented(lines: readonly string[], depth: number): string[] {
  return lines.flatMap((line) => line.split("\n")).map((line) => line && " ".repeat(depth) + line);
}
