import { expect, onTestFinished, test, vi } from "vitest";
import { apiReport } from "./api-report";
import { moduleDeclarations } from "./declarations/packs";

const SLOW = 180_000;
const STALE = 'The public API has changed. If that is meant, run "npm run api" and commit api/';

test("api/ has each module's public API as it is now", { timeout: SLOW }, async () => {
  for (const [name, declarations] of Object.entries(moduleDeclarations()))
    await expect
      .soft(apiReport(declarations), STALE)
      .toMatchFileSnapshot(`../api/${name.replace("/", "-")}.d.ts`);
});

test("api/ has the command line's usage as it is now", async () => {
  const { argv } = process;
  onTestFinished(() => {
    process.argv = argv;
    vi.restoreAllMocks();
  });
  process.argv = ["node", "pozzo", "--help"];
  const log = vi.spyOn(console, "log").mockReturnValue();
  const exited = new Promise((resolve) => vi.spyOn(process, "exit").mockImplementation(resolve as never));
  await import("../src/cli/main");
  await exited;
  await expect(`${log.mock.calls.join("\n")}\n`, STALE).toMatchFileSnapshot("../api/command-line.txt");
});

test("a report leaves out comments, private members and order, but for that of overloads", () => {
  const report = apiReport(`
    /** Last. */
    export declare function b(): void;
    export declare class A {
      #private;
      z(text: string): void;
      z(): void;
      private hidden;
      /** First. */
      y: number;
    }`);
  expect(report.replace(/\s+/g, " ")).toBe(
    "export declare class A { y: number; z(text: string): void; z(): void; } export declare function b(): void; ",
  );
});
