import { parseArgs } from "node:util";
import { type PluginFiles, readPlugin } from "../plugin-tests/plugin-files";
import { type Tally, testPlugin } from "../plugin-tests/test-plugin";
import { counted } from "../plugin-tests/test-report";
import { TypeChecker } from "../plugin-tests/type-checker";
import { Watchdog } from "../plugin-tests/watchdog";

/** `pozzo test [DIR...]`: runs plugins' tests, checks their types, and lists what they leave behind. */
export default async function test(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { filter: { type: "string" } },
  });
  if (!positionals.length) positionals.push(".");
  const plugins: PluginFiles[] = [];
  for (const dir of positionals) plugins.push(await readPlugin(dir));
  // Stays the exit code if the process ends in the middle.
  process.exitCode = 1;
  const checker = new TypeChecker();
  const watchdog = new Watchdog();
  const tallies: Tally[] = [];
  for (const [at, plugin] of plugins.entries()) {
    console.log(positionals[at]);
    tallies.push(
      await testPlugin(plugin, {
        filter: values.filter,
        checkTypes: (it) => checker.check(it),
        watch: watchdog.watch,
        print: console.log,
      }),
    );
    console.log();
  }
  const [passed, failed, skipped, broken, typeErrors] = (
    ["passed", "failed", "skipped", "broken", "typeErrors"] as const
  ).map((key) => tallies.reduce((sum, tally) => sum + tally[key], 0));
  const matchesNone = !!values.filter && !passed && !failed && !skipped && !broken;
  const parts = [
    `${counted(passed, "test")} passed`,
    failed && `${failed} failed`,
    skipped && `${skipped} skipped`,
    broken && `${broken} ${broken === 1 ? "plugin or test file" : "plugins or test files"} could not be run`,
    typeErrors && counted(typeErrors, "type error"),
  ];
  console.log(
    matchesNone ? `No test has "${values.filter}" in its name.` : `${parts.filter(Boolean).join(", ")}.`,
  );
  return failed || broken || typeErrors || matchesNone ? 1 : 0;
}
