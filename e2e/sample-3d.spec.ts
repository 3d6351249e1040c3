import type { FrameLocator, Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { hostFolder } from "./file-host";
import { type Editor, expect, test } from "./fixtures";

const POZZO = fileURLToPath(new URL("../bin/pozzo.js", import.meta.url));
/** WebGL may be drawn in software, where the game runs slower than the clock on the wall. */
const SLOW = { timeout: 45_000 };

test.describe.configure({ timeout: 180_000 });
test.use({ viewport: { width: 900, height: 560 } });
test.beforeEach(({ project }) => project.copyFrom("public/samples/island"));

async function play(editor: Editor): Promise<FrameLocator> {
  await editor.page.keyboard.press("F5");
  const game = editor.page.frameLocator('iframe[title="Game"]');
  await expect(game.getByText("Gems: 0 / 12")).toBeVisible(SLOW);
  return game;
}

async function scoreAndRestart(page: Page, game: Page | FrameLocator): Promise<void> {
  await page.keyboard.down("ArrowUp");
  await expect(game.getByText("Gems: 1 / 12")).toBeVisible(SLOW);
  await page.keyboard.up("ArrowUp");
  await page.keyboard.press("r");
  await expect(game.getByText("Gems: 0 / 12")).toBeVisible(SLOW);
  await expect(game.getByText("Time: 60")).toBeVisible();
}

test("the island game scores and restarts in the editor, and its custom button prints", async ({
  openEditor,
}) => {
  const editor = await openEditor();
  const game = await play(editor);
  await scoreAndRestart(editor.page, game);
  expect(await editor.output()).toBe("");

  await game.getByRole("button", { name: "Print a hint" }).click();
  await expect.poll(editor.output).toContain("throws you onto the roof");
});

test("the island game is lost when the time is up", async ({ project, openEditor }) => {
  project.write("game.tscn", project.read("game.tscn").replace("wait_time = 60.0", "wait_time = 0.2"));
  const editor = await openEditor();
  const game = await play(editor);
  await editor.page.keyboard.down("d");
  await expect(game.getByText("Time is up!")).toBeVisible(SLOW);
});

test("the exported island game scores and restarts", async ({ page, project }) => {
  const site = test.info().outputPath("site");
  execFileSync(process.execPath, [POZZO, "export", project.dir, "--out", site]);
  const host = await hostFolder("/island/", site);
  try {
    await page.setViewportSize({ width: 480, height: 270 });
    await page.goto(host.url);
    await expect(page.getByText("Gems: 0 / 12")).toBeVisible(SLOW);
    await scoreAndRestart(page, page);
  } finally {
    await page.close();
    host.close();
  }
});
