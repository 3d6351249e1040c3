import type { Problem } from "../../format/problem";
import { DEFAULT_TIMEOUT, PluginTester } from "../../test-kit/plugin-tester";
import type { Outcome } from "../../test-kit/run-record";
import { SCRIPT_LIBRARIES } from "../terminal-editor";
import type { PluginFiles } from "./plugin-files";
import { TestReport } from "./test-report";

const LIFECYCLE = "starts and stops";

/** How many tests ended each way. A plugin that does not start or stop, or a file that does not load, counts as `broken`. */
export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
  broken: number;
  typeErrors: number;
}

export interface TestPluginOptions {
  /** Only the tests whose file or name has this text are run. */
  readonly filter?: string;
  readonly checkTypes?: (plugin: PluginFiles) => Problem[];
  /** Runs a step that calls the plugin's code, and should end within some seconds. */
  readonly watch?: <Result>(name: string, seconds: number, step: () => Promise<Result>) => Promise<Result>;
  /** Gets each line of the report, as soon as it is known. */
  print(line: string): void;
}

/** Checks a plugin's types, its start and stop, and its tests, and reports what it left behind. */
export async function testPlugin(
  plugin: PluginFiles,
  { filter = "", checkTypes, watch = (_name, _seconds, step) => step(), print }: TestPluginOptions,
): Promise<Tally> {
  const tally: Tally = { passed: 0, failed: 0, skipped: 0, broken: 0, typeErrors: 0 };
  const report = new TestReport(plugin);
  const tester = new PluginTester(plugin.folder, plugin.files, SCRIPT_LIBRARIES);
  const say = (lines: string[]): void => lines.forEach((line) => print(line));
  const passes = (name: string, outcome: Outcome): boolean => {
    say(report.outcome(name, outcome));
    return !outcome.failures.length;
  };

  const problems = checkTypes?.(plugin);
  if (problems) say(report.types(problems));
  tally.typeErrors = problems?.length ?? 0;
  if (!passes(LIFECYCLE, await watch(LIFECYCLE, DEFAULT_TIMEOUT, () => tester.checkLifecycle()))) {
    if (plugin.tests.length) print("  Its tests were not run, since each starts and stops it.");
    return { ...tally, broken: 1 };
  }
  if (!plugin.tests.length) print("  It has no *.test.ts file.");
  for (const path of plugin.tests) {
    const file = path.slice(plugin.folder.length + 1);
    const listed = await watch(file, DEFAULT_TIMEOUT, () => tester.list(path));
    if (listed.failures.length) {
      passes(file, listed);
      tally.broken++;
      continue;
    }
    for (const { name, skip, timeout = DEFAULT_TIMEOUT } of listed.tests) {
      const title = `${file} › ${name}`;
      if (!title.toLowerCase().includes(filter.toLowerCase())) continue;
      const run = () => watch(title, timeout, () => tester.runTest(path, name));
      if (skip) print(`  - ${title} (skipped)`);
      tally[skip ? "skipped" : passes(title, await run()) ? "passed" : "failed"]++;
    }
  }
  say(report.leftovers(tester.leftovers));
  return tally;
}
