import "../bin/require-node.js";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's top folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** Parses a JSON file, given relative to the checkout. Gives null if it is missing or damaged. */
export function readJson(file) {
  try {
    return JSON.parse(fs.readFileSync(path.resolve(root, file), "utf8"));
  } catch {
    return null;
  }
}

/** Sends a program's output to stderr, which keeps stdout for a script's own result. */
export const TO_STDERR = { stdio: ["inherit", 2, 2] };

/** Runs a program in the checkout, showing its output. Gives whether it succeeded. */
export function run(program, args, options = {}) {
  const { status, signal, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (signal === "SIGINT") process.exit(130);
  return status === 0;
}

/** Runs an installed package's command through Node itself, which needs no shell on any platform. */
export function runTool(packageName, command, args, options) {
  const folder = path.join(root, "node_modules", packageName);
  const bin = readJson(path.join(folder, "package.json"))?.bin;
  if (!bin) throw new Error(`${packageName} is not installed. Run "npm ci".`);
  return run(process.execPath, [path.join(folder, bin[command] ?? bin), ...args], options);
}

/** Calls `main` if the module at `moduleUrl` is the one that Node was given. A failure prints its message. */
export function whenRun(moduleUrl, main) {
  const given = process.argv[1];
  if (!given || !fs.existsSync(given) || fs.realpathSync(given) !== fileURLToPath(moduleUrl)) return;
  Promise.resolve()
    .then(main)
    .catch((error) => {
      console.error(error.message);
      process.exit(1);
    });
}

/** Imports one of the checkout's TypeScript modules without building. */
export async function importSource(file) {
  const { createServer } = await import("vite");
  // Left open, unlike `runnerImport`'s, so that the module's lazy imports still work. It holds no handles.
  const server = { middlewareMode: true, ws: false, watch: null };
  const cacheDir = "node_modules/.vite-scripts";
  const optimizeDeps = { noDiscovery: true };
  const vite = await createServer({ root, configFile: false, cacheDir, optimizeDeps, server });
  return vite.ssrLoadModule(path.join(root, file));
}
