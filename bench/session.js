/* global pozzo */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { median } from "./figures.js";
import { root } from "../scripts/checkout.js";

/** Where a session's project has its scene. */
export const SCENE = "res://boxes.tscn";
const VIEWPORT = { width: 1280, height: 720 };

/**
 * A page whose draw calls are all made, with no vertices. With no GPU, rasterising a large scene would take
 * every core for seconds a frame, and it is no part of any figure.
 */
export async function newPage(browser) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { drawElements, drawElementsInstanced, drawArrays, drawArraysInstanced } = gl;
    Object.assign(gl, {
      drawElements(mode, _, type, offset) {
        drawElements.call(this, mode, 0, type, offset);
      },
      drawElementsInstanced(mode, _, type, offset, copies) {
        drawElementsInstanced.call(this, mode, 0, type, offset, copies);
      },
      drawArrays(mode, first) {
        drawArrays.call(this, mode, first, 0);
      },
      drawArraysInstanced(mode, first, _, copies) {
        drawArraysInstanced.call(this, mode, first, 0, copies);
      },
    });
  });
  return page;
}

/** Runs `work` with an editor, on a temporary project that holds one scene, and `files`. The scene is not open yet. */
export async function withSession(browser, sceneText, work, files = {}) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-bench-"));
  const project = path.join(dir, "project");
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, "project.godot"), "config_version=5\n");
  fs.writeFileSync(path.join(project, SCENE.slice("res://".length)), sceneText);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), text);
  }
  const args = [path.join(root, "bin/pozzo.js"), project, "--port", "0", "--no-open", "--trust"];
  const env = { ...process.env, POZZO_REGISTRY: "none", POZZO_CONFIG_DIR: path.join(dir, "config") };
  const server = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  let page;
  try {
    const address = await printedAddress(server);
    page = await newPage(browser);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(address);
    await page.waitForFunction(() => window.pozzo?.EditorInterface);
    const result = await work({ project, ...(await sessionIn(page)) });
    if (errors.length) throw new Error(`The editor threw an error: ${errors[0].message}`);
    return result;
  } finally {
    await page?.close();
    server.kill();
    await ended;
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Gives a function that runs a step, and gives the milliseconds for which a page's main thread was busy meanwhile. */
export async function clockOf(page) {
  const devtools = await page.context().newCDPSession(page);
  // The thread's own clock leaves out rasterising, and whatever else the machine is doing.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
  };
  return async (step) => {
    const before = await busyMs();
    await step();
    return (await busyMs()) - before;
  };
}

/** The main-thread milliseconds of one frame of a drag with the middle button, the pointer's event included. */
export async function timeOrbit(page, timed) {
  const [x, y] = [VIEWPORT.width / 2, VIEWPORT.height / 3];
  const [times, frames] = [[], 10];
  await page.mouse.move(x, y);
  await page.mouse.down({ button: "middle" });
  for (let round = 0; round < 9; round++) {
    // The browser takes a move at the start of a frame, so each makes one.
    const drag = async () => {
      for (let frame = 1; frame <= frames; frame++) await page.mouse.move(x + round * frames + frame, y);
      await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
    };
    times.push((await timed(drag)) / frames);
  }
  await page.mouse.up({ button: "middle" });
  return median(times);
}

async function sessionIn(page) {
  const timed = await clockOf(page);
  const idle = () => page.evaluate(() => pozzo.EditorInterface.whenIdle());
  /** Runs a function in the page, and waits until the editor is idle. */
  const run = (action, argument) => page.evaluate(action, argument).then(idle);
  await idle();
  return {
    page,
    run,
    timed,
    /** The bytes of the heap and of its typed arrays, once the garbage is gone. */
    async heap() {
      const devtools = await page.context().newCDPSession(page);
      for (let pass = 0; pass < 2; pass++) await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
      return usedSize + backingStorageSize;
    },
    /** As `run`. Gives the milliseconds for which the page's main thread was busy. */
    time: (action, argument) => timed(() => run(action, argument)),
    /** As `time`, for something that is done with the mouse or the keys. */
    timeInput: (act) => timed(() => act().then(idle)),
    /** Opens the scene, if it is not open. */
    open: () => run((scene) => pozzo.EditorInterface.openSceneFromPath(scene), SCENE),
    /** What the 3D view says of itself: the `frames` so far, and the last one's `drawCalls` and `drawMs`. */
    view: () =>
      page.evaluate(() => {
        const { frames, drawCalls, drawMs } = pozzo.EditorInterface.getViewport3DElement().dataset;
        return { frames: Number(frames), drawCalls: Number(drawCalls), drawMs: Number(drawMs) };
      }),
  };
}

function printedAddress(server) {
  return new Promise((resolve, reject) => {
    let printed = "";
    server.stdout.on("data", (data) => {
      const address = /(http:\/\/[\w.:/-]+)[^\w.:/-]/.exec((printed += data))?.[1];
      if (address) resolve(address);
    });
    server.on("close", () => reject(new Error(`pozzo ended without printing an address:\n${printed}`)));
  });
}
