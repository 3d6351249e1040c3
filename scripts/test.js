import { runTool, whenRun } from "./checkout.js";
import { ensureBrowser } from "./browser.js";
import { build } from "./build.js";
import { ensureInstalled } from "./install.js";

/** Runs one step, and gives its name, result and duration. */
function step(name, work) {
  console.log(`\n== ${name} ==`);
  const start = Date.now();
  let passed = false;
  try {
    passed = work();
  } catch (error) {
    console.error(error.message);
  }
  return { name, passed, seconds: Math.round((Date.now() - start) / 1000) };
}

whenRun(import.meta.url, () => {
  ensureInstalled();
  // Every step runs, so that one pass shows all that is wrong.
  const results = [
    step("Lint", () => runTool("eslint", "eslint", ["."])),
    step("Formatting", () => runTool("prettier", "prettier", ["--check", "."])),
    step("Types", () => runTool("typescript", "tsc", [])),
    step("Unit tests", () => runTool("vitest", "vitest", ["run"])),
    step("Build", () => build()),
  ];
  const built = results.at(-1).passed;
  results.push(
    step("Browser tests", () => {
      if (!built) throw new Error("Not run, because the build failed.");
      const env = { ...process.env, CHROME_PATH: ensureBrowser() };
      return runTool("@playwright/test", "playwright", ["test"], { env });
    }),
  );
  console.log();
  for (const { name, passed, seconds } of results)
    console.log(`${passed ? "ok    " : "FAILED"} ${name} (${seconds} s)`);
  if (results.some(({ passed }) => !passed)) process.exitCode = 1;
});
