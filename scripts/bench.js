import { root, whenRun } from "./checkout.js";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { boxScene } from "../bench/box-scene.js";
import { measureExports } from "../bench/export.js";
import { compare } from "../bench/figures.js";
import { measureHandleDrag, measurePicking } from "../bench/gizmos.js";
import { measureReloads } from "../bench/plugin-reload.js";
import { measureScripts } from "../bench/scripts.js";
import { withSession } from "../bench/session.js";
import { measureSprites } from "../bench/sprites.js";
import { BROWSER_ARGS, ensureBrowser } from "./browser.js";
import { ensureBuilt } from "./build.js";
import { ensureInstalled } from "./install.js";

/** Runs every file in bench/measurements/ on a scene of `groups` groups of 100 boxes. */
async function measureAll(browser, groups) {
  const title = `${(groups * 100).toLocaleString("en")} boxes`;
  console.error(`Measuring ${title}…`);
  const figures = [];
  await withSession(browser, boxScene(groups, 100), async (session) => {
    for (const file of fs.readdirSync(path.join(root, "bench/measurements")).sort()) {
      const { default: measure } = await import(`../bench/measurements/${file}`);
      figures.push(...(await measure(session)));
    }
  });
  // Times first, then counts.
  return { title, figures: figures.sort((a, b) => Number(!a.unit) - Number(!b.unit)) };
}

/** Each part gives the `lines` to print, and the names of the figures that are `broken`. */
const PARTS = {
  async scene(browser) {
    const { table, broken } = compare(await measureAll(browser, 1), await measureAll(browser, 100));
    return { lines: [table, "", "Times are medians of main-thread time, without rasterising."], broken };
  },
  reload: (browser) =>
    withSession(browser, boxScene(1, 100), (session) => session.open().then(() => measureReloads(session))),
  export: measureExports,
  gizmos: measureHandleDrag,
  picking: measurePicking,
  scripts: measureScripts,
  sprites: measureSprites,
};

whenRun(import.meta.url, async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`The benchmark has no part "${unknown}". It has ${Object.keys(PARTS).join(", ")}.`);
  ensureInstalled();
  ensureBuilt();
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch({ executablePath: ensureBrowser(), args: BROWSER_ARGS });
  try {
    const broken = [];
    for (const name of names) {
      console.error(`Running "${name}"…`);
      const result = await PARTS[name](browser);
      console.log(`${result.lines.join("\n")}\n`);
      broken.push(...result.broken);
    }
    console.log(
      `Chromium ${browser.version()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.`,
    );
    if (broken.length) throw new Error(`Beyond the limit: ${broken.join(", ")}.`);
  } finally {
    await browser.close();
  }
});
