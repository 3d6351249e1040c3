/* global pozzo */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../scripts/checkout.js";

/** Where a session's project has its scene. */
export const SCENE = "res://boxes.tscn";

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
  const env = { ...process.env, POZZO_CONFIG_DIR: path.join(dir, "config") };
  const server = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  let page;
  try {
    const address = await printedAddress(server);
    page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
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

async function sessionIn(page) {
  const devtools = await page.context().newCDPSession(page);
  // The thread's own clock leaves out rasterising, and whatever else the machine is doing.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value * 1000;
  };
  const idle = () => page.evaluate(() => pozzo.EditorInterface.whenIdle());
  /** Runs a function in the page, and waits until the editor is idle. */
  const run = (action, argument) => page.evaluate(action, argument).then(idle);
  const timed = async (step) => {
    const before = await busyMs();
    await step();
    return (await busyMs()) - before;
  };
  await idle();
  return {
    page,
    run,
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
