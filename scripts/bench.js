import { whenRun } from "./checkout.js";
import os from "node:os";
import { measureExports } from "../bench/export.js";
import { measureHandleDrag, measurePicking } from "../bench/gizmos.js";
import { measureReloads } from "../bench/plugin-reload.js";
import { measureScripts } from "../bench/scripts.js";
import { withSession } from "../bench/session.js";
import { measureSpeed, SPEED_PARTS } from "../bench/speed/index.js";
import { textScene } from "../bench/speed/scenes.js";
import { measureSprites } from "../bench/sprites.js";
import { BROWSER_ARGS, ensureBrowser } from "./browser.js";
import { ensureBuilt } from "./build.js";
import { ensureInstalled } from "./install.js";

/** Each part gives the `lines` to print, and the names of the figures that are `broken`. */
const PARTS = {
  reload: (browser) =>
    withSession(browser, textScene(100), (session) => session.open().then(() => measureReloads(session))),
  export: measureExports,
  gizmos: measureHandleDrag,
  picking: measurePicking,
  scripts: measureScripts,
  sprites: measureSprites,
};

whenRun(import.meta.url, async () => {
  const known = [...Object.keys(SPEED_PARTS), ...Object.keys(PARTS)];
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SPEED_PARTS);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`The benchmark has no part "${unknown}". It has ${known.join(", ")}.`);
  ensureInstalled();
  ensureBuilt();
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch({ executablePath: ensureBrowser(), args: BROWSER_ARGS });
  try {
    const broken = [];
    const print = (result) => {
      console.log(`${result.lines.join("\n")}\n`);
      broken.push(...result.broken);
    };
    const speed = names.filter((name) => name in SPEED_PARTS);
    if (speed.length) print(await measureSpeed(browser, speed));
    for (const name of names.filter((name) => name in PARTS)) {
      console.error(`Running "${name}"…`);
      print(await PARTS[name](browser));
    }
    console.log(
      `Chromium ${browser.version()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.`,
    );
    if (broken.length) throw new Error(`Beyond the limit: ${broken.join(", ")}.`);
  } finally {
    await browser.close();
  }
});
