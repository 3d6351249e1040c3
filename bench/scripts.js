/* global pozzo */
import fs from "node:fs";
import path from "node:path";
import { median } from "./figures.js";
import { withSession } from "./session.js";

const ROUNDS = 15;
const RELOAD_LIMIT = 3;
const SCRIPTS = 500;

const script = (
  round,
  name = "Spinner",
) => `import { exportVar, type float, globalClass, Node3D, tool } from "pozzo";
@tool @globalClass export default class ${name} extends Node3D {
  @exportVar speed: float = 1;
  @exportVar label: string = "";
  _ready(): void { globalThis.hasReloaded?.(${round}); }
}`;

function sceneOf(count) {
  const nodes = Array.from(
    { length: count },
    (_, at) => `[node name="N${at}" type="Node3D" parent="."]\nscript = ExtResource("1")\nspeed = 2.0`,
  );
  const head = [
    "[gd_scene format=3]",
    '[ext_resource type="Script" path="res://spinner.ts" id="1"]',
    '[node name="Main" type="Node3D"]',
  ];
  return [...head, ...nodes].join("\n\n") + "\n";
}

/** From a save of the script to an idle editor: by the clock, and on the main thread. */
function measureReload(browser, count) {
  const work = async ({ page, project, open, run, timeInput }) => {
    await open();
    const [clock, busy] = [[], []];
    for (let round = 1; round <= ROUNDS; round++) {
      await run(
        (round) =>
          void (globalThis.reloaded = new Promise(
            (done) => (globalThis.hasReloaded = (it) => it === round && done()),
          )),
        round,
      );
      const start = performance.now();
      const save = () => {
        fs.writeFileSync(path.join(project, "spinner.ts"), script(round));
        return page.evaluate(() => globalThis.reloaded);
      };
      busy.push(await timeInput(save));
      clock.push(performance.now() - start);
    }
    return { clock: median(clock), busy: median(busy) };
  };
  return withSession(browser, sceneOf(count), work, { "spinner.ts": script(0) });
}

/** Opens a project twice, and counts what each start sends to the compiler. */
function measureReopening(browser) {
  const files = Object.fromEntries(
    Array.from({ length: SCRIPTS }, (_, at) => [`script_${at}.ts`, script(at, `Kind${at}`)]),
  );
  const work = async ({ page, project }) => {
    const cache = path.join(project, ".pozzo/compiled.json");
    const isCached = () =>
      fs.existsSync(cache) && Object.keys(JSON.parse(fs.readFileSync(cache, "utf8")).cache).length >= SCRIPTS;
    while (!isCached()) await page.waitForTimeout(200);
    await page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      globalThis.compiled = 0;
      Worker.prototype.postMessage = function (...args) {
        globalThis.compiled++;
        post.apply(this, args);
      };
    });
    const start = performance.now();
    await page.reload();
    await page.waitForFunction(() => window.pozzo?.EditorInterface);
    await page.evaluate(() => pozzo.EditorInterface.whenIdle());
    return { ms: performance.now() - start, compiled: await page.evaluate(() => globalThis.compiled) };
  };
  return withSession(browser, sceneOf(0), work, files);
}

export async function measureScripts(browser) {
  const [one, many] = [await measureReload(browser, 1), await measureReload(browser, 1000)];
  const { ms, compiled } = await measureReopening(browser);
  const line = (name, key) =>
    `${name}: ${one[key].toFixed(0)} ms on one node, ${many[key].toFixed(0)} ms on 1,000 = ${(many[key] / one[key]).toFixed(1)}×`;
  return {
    lines: [
      `${line("Reloading a script, by the clock", "clock")} (limit: ${RELOAD_LIMIT})`,
      line("The same, on the main thread", "busy"),
      `A project of ${SCRIPTS} scripts reopened in ${ms.toFixed(0)} ms, and compiled ${compiled} (limit: 0).`,
    ],
    broken: [
      ...(many.clock > RELOAD_LIMIT * one.clock ? ["Reloading a script"] : []),
      ...(compiled ? ["Scripts compiled on reopening"] : []),
    ],
  };
}
