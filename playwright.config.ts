import { defineConfig } from "@playwright/test";
import { BROWSER_ARGS, findBrowser } from "./scripts/browser.js";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  outputDir: process.env.POZZO_TEST_OUTPUT || "test-results",
  reporter: "list",
  retries: 0,
  workers: 2,
  forbidOnly: !!process.env.CI,
  // Generous, because WebGL is drawn in software wherever there is no GPU.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser(), args: BROWSER_ARGS },
  },
});
