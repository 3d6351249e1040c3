import type { FrameLocator, Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "./fixtures";

const POZZO = fileURLToPath(new URL("../bin/pozzo.js", import.meta.url));
const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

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

/** Serves a folder's files on a free port, as any static host would. */
async function serve(folder: string): Promise<http.Server> {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://localhost");
    const file = path.join(folder, pathname.replace(/\/$/, "/index.html"));
    if (!fs.existsSync(file)) return void response.writeHead(404).end();
    response.setHeader("Content-Type", TYPES[path.extname(file)] ?? "application/octet-stream");
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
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
  execFileSync(process.execPath, [POZZO, "export", project.at("source"), "--out", project.at("site/fox")]);
  const server = await serve(project.at("site"));
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/fox/`);
    await scoreAndRestart(page, page);
    await page.reload();
    await expect(page.getByText("Best: 30", { exact: true }).first()).toBeVisible();
  } finally {
    await page.close();
    server.close();
  }
});
