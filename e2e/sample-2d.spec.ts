import type { FrameLocator, Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { hostFolder } from "./file-host";
import { expect, test } from "./fixtures";

const POZZO = fileURLToPath(new URL("../bin/pozzo.js", import.meta.url));

/** Runs right through the first three coins, and restarts. */
async function scoreAndRestart(page: Page, game: Page | FrameLocator): Promise<void> {
  const label = (text: string) => game.getByText(text, { exact: true }).first();
  await expect(label("Score: 0")).toBeVisible({ timeout: 45_000 });
  await page.keyboard.down("ArrowRight");
  await expect(label("Score: 30")).toBeVisible();
  await page.keyboard.up("ArrowRight");
  await page.keyboard.press("r");
  await expect(label("Score: 0")).toBeVisible();
  await expect(label("Best: 30")).toBeVisible();
}

test("the 2D sample is played to a score in the editor", async ({ page, project, openEditor }) => {
  project.copyFrom("public/samples/2d");
  const editor = await openEditor();
  await page.keyboard.press("F5");
  await scoreAndRestart(page, page.frameLocator('iframe[title="Game"]'));
  expect(await editor.output()).not.toMatch(/error|warning|res:\/\/.*:\d/i);
});

test("the exported 2D sample is played to a score, which outlasts a reload", async ({ page, project }) => {
  project.copyFrom("public/samples/2d", "source");
  execFileSync(process.execPath, [POZZO, "export", project.at("source"), "--out", project.at("site")]);
  const host = await hostFolder("/fox/", project.at("site"));
  try {
    await page.goto(host.url);
    await scoreAndRestart(page, page);
    await page.reload();
    await expect(page.getByText("Best: 30", { exact: true }).first()).toBeVisible();
  } finally {
    await page.close();
    host.close();
  }
});
