import type { TestEditor } from "./test-editor";

/** How a test is run. */
export interface TestOptions {
  /** The real seconds after which it fails. The default is 10. */
  readonly timeout?: number;
  /** Whether it is only listed, and not run. */
  readonly skip?: boolean;
}

/** A test as its file declared it. */
export interface DeclaredTest extends TestOptions {
  readonly name: string;
  readonly run: (editor: TestEditor) => unknown;
  /** Its stack leads to the call of `test`. */
  readonly origin: Error;
}

let declared: DeclaredTest[] | undefined;

/** Declares a test. It gets an editor of its own, on a new project in memory, with the plugin switched on. */
export function test(name: string, run: (editor: TestEditor) => unknown, options: TestOptions = {}): void {
  if (!declared) throw new Error("Call test at the top level of a *.test.ts file, not inside another test.");
  if (typeof name !== "string" || !name || typeof run !== "function")
    throw new TypeError("test takes a name and a function.");
  const { timeout, skip } = options;
  if (timeout !== undefined && !(timeout > 0 && timeout <= 86_400))
    throw new RangeError(`A test's timeout is in seconds, above 0 and up to a day, not ${timeout}.`);
  if (declared.some((other) => other.name === name))
    throw new Error(`This file already has a test named "${name}".`);
  declared.push({ name, run, timeout, skip, origin: new Error() });
}

/** The tests that are declared while a file is evaluated. */
export function testsDeclaredBy(evaluate: () => void): DeclaredTest[] {
  try {
    declared = [];
    evaluate();
    return declared;
  } finally {
    declared = undefined;
  }
}
