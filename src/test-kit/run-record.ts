import type { Dispose } from "../core/listeners";
import { reportFault } from "../core/owner";
import type { Editor } from "../editor/editor";
import type { OutputEntry } from "../editor/output";
import type { SourceLocation } from "../scripting/source-locations";
import { BenchClosed } from "./bench";
import { NotStarted } from "./drive-editor";
import { differenceIn, shortTextOf } from "./show-value";

/** The author's line is often far below the engine's and the assertion library's. */
const STACK_DEPTH = 100;

/** Why a test or a check failed. */
export interface Failure {
  readonly message: string;
  /** The author's lines that led to it, innermost first. */
  readonly trace: readonly SourceLocation[];
}

/** How one run in a fresh editor went. It passed if there are no failures. */
export interface Outcome {
  readonly failures: readonly Failure[];
  /** What was printed or warned of. */
  readonly printed: readonly string[];
}

/** Collects what goes wrong in one editor, from now until `end`. */
export class RunRecord {
  readonly #editor: Editor;
  /** The errors in Output, and those that the test itself threw. */
  readonly #raised: Failure[] = [];
  readonly #thrown: Failure[] = [];
  readonly #printed: string[] = [];
  readonly #expected: { message: string | RegExp; origin: Error }[] = [];
  readonly #stops: Dispose[];

  constructor(editor: Editor) {
    this.#editor = editor;
    const onRejection = (reason: unknown): void =>
      reason instanceof BenchClosed ? this.fail(reason) : reportFault(reason);
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_DEPTH;
    process.on("unhandledRejection", onRejection);
    this.#stops = [
      editor.output.changed.add((entry) => entry && this.#hear(entry)),
      () => process.off("unhandledRejection", onRejection),
      () => (Error.stackTraceLimit = stackTraceLimit),
    ];
  }

  expectError(message: string | RegExp): void {
    if (!(message instanceof RegExp) && (typeof message !== "string" || !message))
      throw new TypeError(
        `expectError takes a part of the error's text, or a RegExp, not ${shortTextOf(message)}.`,
      );
    this.#expected.push({ message, origin: new Error() });
  }

  /** Notes what stopped the test. */
  fail(error: unknown): void {
    if (error instanceof NotStarted && this.#unexpected.length) return;
    const { text, trace = [] } = this.#editor.describe(error);
    this.#thrown.push({ message: [text, differenceIn(error)].filter(Boolean).join("\n\n"), trace });
  }

  end(): Outcome {
    for (const stop of this.#stops) stop();
    const unmet = this.#expected
      .filter(({ message }) => !this.#raised.some((error) => meets(error, message)))
      .map(({ message, origin }) => ({
        message: `The expected error ${shortTextOf(message)} was never raised.`,
        trace: this.#traceOf(origin),
      }));
    // A test that stopped early may never have got to its expected error.
    const all = [...this.#unexpected, ...(this.#thrown.length ? this.#thrown : unmet)];
    const keys = all.map(({ message, trace }) => JSON.stringify([message, trace[0]]));
    return { failures: all.filter((_, at) => keys.indexOf(keys[at]) === at), printed: this.#printed };
  }

  get #unexpected(): Failure[] {
    return this.#raised.filter((error) => !this.#expected.some(({ message }) => meets(error, message)));
  }

  #hear({ level, text, trace }: OutputEntry): void {
    if (level !== "error") this.#printed.push(level === "warning" ? `warning: ${text}` : text);
    // `pushError` gives no trace, but its caller is still on the stack.
    else this.#raised.push({ message: text, trace: trace?.length ? trace : this.#traceOf(new Error()) });
  }

  #traceOf(error: Error): readonly SourceLocation[] {
    return this.#editor.describe(error).trace ?? [];
  }
}

function meets({ message }: Failure, wanted: string | RegExp): boolean {
  return typeof wanted === "string" ? message.includes(wanted) : message.search(wanted) >= 0;
}
