/* global swarm */
import path from "node:path";
import { root } from "../scripts/checkout.js";
import { median } from "./figures.js";

const COUNT = 5000;
const FRAMES = 20;
const ROUNDS = 3;
const CALL_LIMIT = 10;

/** Builds a game's canvas with no editor around it, and three.js, into one script and its styles. */
async function buildPage() {
  const { build } = await import("vite");
  const lib = { entry: path.join(root, "bench/sprites-page.js"), formats: ["es"] };
  const [{ output }] = await build({
    root,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { lib, write: false, copyPublicDir: false, rolldownOptions: { output: { codeSplitting: false } } },
  });
  return { script: output[0].code, styles: output.find(({ fileName }) => fileName.endsWith(".css")).source };
}

async function measureSwarm(browser, { script, styles }, kind) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    await page.addStyleTag({ content: styles });
    await page.addScriptTag({ content: script, type: "module" });
    await page.waitForFunction(() => globalThis.swarm);
    await page.evaluate(([kind, count]) => swarm.start(kind, count), [kind, COUNT]);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const busy = [];
    // The first round only warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      await page.evaluate((frames) => swarm.play(frames), FRAMES);
      const { metrics } = await devtools.send("Performance.getMetrics");
      busy.push(metrics.find(({ name }) => name === "TaskDuration").value * 1000);
    }
    const ms = median(busy.slice(1).map((total, round) => (total - busy[round]) / FRAMES));
    return { ms, ...(await page.evaluate(() => swarm.count())) };
  } finally {
    await page.close();
  }
}

/** Moves 5,000 sprites of one texture in each frame: as Sprite2D nodes, and as plain three.js Sprites. */
export async function measureSprites(browser) {
  const built = await buildPage();
  const [ours, theirs] = [
    await measureSwarm(browser, built, "pozzo"),
    await measureSwarm(browser, built, "three"),
  ];
  const line = (name, { sprites, calls, ms }) =>
    `${sprites.toLocaleString("en")} moving ${name}: ${ms.toFixed(1)} ms of CPU a frame; draw calls: ${calls}`;
  return {
    lines: [
      `${line("Sprite2D nodes", ours)} (limits: less than three.js; under ${CALL_LIMIT})`,
      line("three.js Sprites", theirs),
    ],
    broken: [
      ours.sprites !== COUNT && "Sprites drawn",
      ours.calls >= CALL_LIMIT && "Draw calls for sprites",
      ours.ms >= theirs.ms && "CPU for sprites",
    ].filter(Boolean),
  };
}
