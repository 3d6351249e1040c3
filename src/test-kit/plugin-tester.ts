import { setImmediate } from "node:timers/promises";
import type { Dispose } from "../core/listeners";
import type { SourceText } from "../format/problem";
import type { Compiled } from "../scripting/compiled";
import { compile } from "../scripting/compiler/compile";
import * as pozzoTest from "./api";
import { Bench, type BenchSetup } from "./bench";
import { type DeclaredTest, type TestOptions, testsDeclaredBy } from "./declare-tests";
import { driveEditor, enablePlugin } from "./drive-editor";
import { type Leftover, watchLeftovers } from "./leftovers";
import { type Outcome, RunRecord } from "./run-record";

/** The seconds that a run may take, unless its test says otherwise. */
export const DEFAULT_TIMEOUT = 10;

/** What a run's body has besides the bench. */
interface Run {
  readonly bench: Bench;
  /** Evaluates a test file in this run's editor. */
  load(path: string): DeclaredTest[];
  expectError(message: string | RegExp): void;
  /** Starts the time limit. */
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
  async list(path: string): Promise<Outcome & { tests: (TestOptions & { name: string })[] }> {
    let tests: DeclaredTest[] = [];
    const outcome = await this.#run(({ load }) => {
      tests = load(path);
      if (!tests.length)
        throw new Error('The file declares no test. Import test from "pozzo/test", and call it.');
    });
    return { ...outcome, tests: tests.map(({ name, skip, timeout }) => ({ name, skip, timeout })) };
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
    const record = new RunRecord(editor);
    const stopWatching = watchLeftovers(editor, this.#folder, (it) =>
      this.#leftovers.set(`${it.at.path}:${it.at.line}:${it.at.column}`, it),
    );
    const testFiles: Dispose[] = [];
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
        expectError: (message) => record.expectError(message),
      });
      await bench.runFrames(1);
      await bench.act(() => editor.plugins.setEnabled(this.#folder, false));
    };
    await Promise.race([whole(), timedOut]).catch((error: unknown) => record.fail(error));
    clearTimeout(timer);
    for (const stop of testFiles) stop();
    bench.close();
    await editor.whenIdle();
    // An action that is still under way fails now, and not in the next test.
    await setImmediate();
    stopWatching();
    return record.end();
  }
}
