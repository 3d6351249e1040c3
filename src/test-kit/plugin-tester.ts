import { setImmediate } from "node:timers/promises";
import { reportFault } from "../core/owner";
import type { OutputEntry } from "../editor/output";
import { messageOf, type SourceText } from "../format/problem";
import type { Compiled } from "../scripting/compiled";
import { compile } from "../scripting/compiler/compile";
import type { SourceLocation } from "../scripting/source-locations";
import * as pozzoTest from "./api";
import { Bench, BenchClosed, type BenchSetup } from "./bench";
import { type DeclaredTest, testsDeclaredBy } from "./declare-tests";
import { driveEditor, enablePlugin, NotStarted } from "./drive-editor";
import { type Leftover, watchLeftovers } from "./leftovers";
import { differenceIn } from "./show-value";

const DEFAULT_TIMEOUT = 10;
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

/** What a run's body has besides the bench. */
interface Run {
  readonly bench: Bench;
  /** Evaluates a test file in this run's editor. */
  load(path: string): DeclaredTest[];
  expectError(message: string | RegExp): void;
  /** Restarts the time limit. */
  limit(test: Pick<DeclaredTest, "timeout" | "origin">): void;
}

/** Runs one plugin's checks and tests, each in a fresh editor. Only one run may be under way in a process. */
export class PluginTester {
  readonly #setup: BenchSetup;
  readonly #folder: string;
  readonly #leftovers = new Map<string, Leftover>();

  /** `folder` is the plugin's `res://` path among `files`. `libraries` are those besides Pozzo's own. */
  constructor(folder: string, files: BenchSetup["files"], libraries: BenchSetup["libraries"] = {}) {
    const known = new Map<string, Compiled>();
    const compileOnce = (source: SourceText): Compiled => {
      const key = `${source.path}\n${source.text}`;
      return known.get(key) ?? known.set(key, compile(source)).get(key)!;
    };
    this.#folder = folder;
    this.#setup = {
      files,
      libraries: { ...libraries, "pozzo/test": pozzoTest },
      compiler: { compile: compileOnce, isImmediate: true },
    };
  }

  /** What the plugin has left behind in any run so far, in the order of its source. */
  get leftovers(): Leftover[] {
    return [...this.#leftovers.values()].sort(
      (a, b) => a.at.path.localeCompare(b.at.path) || a.at.line - b.at.line,
    );
  }

  /** Switches the plugin on and off, twice. */
  checkLifecycle(): Promise<Outcome> {
    return this.#run(async ({ bench }) => {
      await bench.runFrames(1);
      await bench.act(() => bench.editor.plugins.setEnabled(this.#folder, false));
      await bench.act(() => enablePlugin(bench, this.#folder));
      await bench.runFrames(1);
    });
  }

  /** The tests of a file. It fails if the file throws, or declares none. */
  async list(path: string): Promise<Outcome & { tests: { name: string; skip: boolean }[] }> {
    let tests: DeclaredTest[] = [];
    const outcome = await this.#run(({ load }) => {
      tests = load(path);
      if (!tests.length)
        throw new Error('The file declares no test. Import test from "pozzo/test", and call it.');
    });
    return { ...outcome, tests: tests.map(({ name, skip }) => ({ name, skip: !!skip })) };
  }

  /** Runs one test. Its file is evaluated anew, so that it imports the very classes that this editor runs. */
  runTest(path: string, name: string): Promise<Outcome> {
    return this.#run(async ({ bench, load, expectError, limit }) => {
      const test = load(path).find((it) => it.name === name);
      if (!test) throw new Error("The file did not declare this test again. A test's name must not vary.");
      limit(test);
      await test.run.call(undefined, driveEditor(bench, this.#folder, expectError));
    });
  }

  async #run(body: (run: Run) => void | Promise<void>): Promise<Outcome> {
    const bench = await Bench.open(this.#setup);
    const { editor } = bench;
    const traceOf = (error: unknown): readonly SourceLocation[] => editor.describe(error).trace ?? [];
    const raised: Failure[] = [];
    const failures: Failure[] = [];
    const printed: string[] = [];
    const expected: { message: string | RegExp; origin: Error }[] = [];
    const hear = (entry?: OutputEntry): void => {
      if (entry?.level === "error")
        raised.push({ message: entry.text, trace: entry.trace?.length ? entry.trace : traceOf(new Error()) });
      else if (entry) printed.push(entry.level === "warning" ? `warning: ${entry.text}` : entry.text);
    };
    const onRejection = (reason: unknown): void =>
      void (reason instanceof BenchClosed
        ? failures.push({ message: reason.message, trace: traceOf(reason) })
        : reportFault(reason));
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_DEPTH;
    process.on("unhandledRejection", onRejection);
    const stops = [
      editor.output.changed.add(hear),
      watchLeftovers(editor, this.#folder, (it) =>
        this.#leftovers.set(`${it.at.path}:${it.at.line}:${it.at.column}`, it),
      ),
    ];
    const testFiles: (() => void)[] = [];

    let timer: NodeJS.Timeout | undefined;
    let giveUp: (error: Error) => void;
    const timedOut = new Promise<never>((_, reject) => (giveUp = reject));
    const limit: Run["limit"] = ({ timeout = DEFAULT_TIMEOUT, origin }) => {
      origin.message = `It timed out after ${timeout} s. If it waits for a timer or a frame, note that those come only in editor.wait and editor.frames.`;
      clearTimeout(timer);
      timer = setTimeout(() => giveUp(origin), timeout * 1000);
    };
    const whole = async (): Promise<void> => {
      await editor.start();
      await bench.act(() => enablePlugin(bench, this.#folder));
      await body({
        bench,
        limit,
        load: (path) => testsDeclaredBy(() => testFiles.push(editor.scripts.modules.runApart(path))),
        expectError: (message) => void expected.push({ message, origin: new Error() }),
      });
      await bench.runFrames(0);
      await bench.act(() => editor.plugins.setEnabled(this.#folder, false));
    };
    try {
      await Promise.race([whole(), timedOut]);
    } catch (error) {
      const message = [editor.describe(error).text || messageOf(error), differenceIn(error)]
        .filter(Boolean)
        .join("\n\n");
      const isInOutput = error instanceof NotStarted && raised.length > 0 && !expected.length;
      if (!isInOutput) failures.push({ message, trace: traceOf(error) });
    }
    clearTimeout(timer);
    for (const stop of testFiles) stop();
    bench.close();
    await editor.whenIdle();
    await setImmediate();
    for (const stop of stops) stop();
    process.off("unhandledRejection", onRejection);
    Error.stackTraceLimit = stackTraceLimit;

    const meets = ({ message }: Failure, wanted: string | RegExp): boolean =>
      typeof wanted === "string" ? message.includes(wanted) : message.search(wanted) >= 0;
    const unexpected = raised.filter((error) => !expected.some(({ message }) => meets(error, message)));
    // A test that stopped early never got to its expected error.
    const unmet = failures.length
      ? []
      : expected.filter(({ message }) => !raised.some((error) => meets(error, message)));
    const all = [
      ...unexpected,
      ...failures,
      ...unmet.map(({ message, origin }) => ({
        message: `The expected error ${typeof message === "string" ? JSON.stringify(message) : message} was never raised.`,
        trace: traceOf(origin),
      })),
    ];
    return {
      failures: [...new Map(all.map((it) => [JSON.stringify([it.message, it.trace[0]]), it])).values()],
      printed,
    };
  }
}
