import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { readJson, root, runTool, TO_STDERR, whenRun } from "./checkout.js";

const INPUTS =
  "src public plugins catalogue build index.html vite.config.ts tsconfig.json package.json package-lock.json".split(
    " ",
  );

/** Where the build goes: `dist`, or the folder that `POZZO_DIST` names. */
export function distFolder(name = process.env.POZZO_DIST || "dist") {
  const folder = path.resolve(root, name);
  // Building empties folders there, so a slip such as "src" would destroy work.
  if (!/^dist($|[\\/._-])/.test(path.relative(root, folder))) {
    throw new Error(`POZZO_DIST must name a folder of the checkout such as dist/mine, not "${name}".`);
  }
  return folder;
}

/** A hash of everything in `checkout` that the build is made from. */
export function sourceStamp(checkout = root) {
  const hash = createHash("sha256");
  const add = (name) => {
    const file = path.join(checkout, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const child of fs.readdirSync(file).sort()) add(`${name}/${child}`);
    } else if (stats && !/^src\/.*\.test\.tsx?$/.test(name)) {
      hash.update(`${name}\0${stats.size}\0`).update(fs.readFileSync(file));
    }
  };
  INPUTS.forEach(add);
  return hash.digest("hex");
}

/** Builds the page, with its player, and the command line. Gives whether all succeeded. */
export function build(options) {
  const dist = distFolder();
  const stampFile = path.join(dist, "stamp.json");
  // Taken first, so that an edit made during the build leaves it stale.
  const sources = sourceStamp();
  fs.rmSync(stampFile, { force: true });
  const vite = (folder, ...args) =>
    runTool(
      "vite",
      "vite",
      ["build", ...args, "--outDir", path.join(dist, folder), "--emptyOutDir"],
      options,
    );
  const parts = [["editor"], ["cli", "--ssr", "src/cli/main.ts"]];
  if (!parts.every((part) => vite(...part))) return false;
  fs.writeFileSync(stampFile, JSON.stringify({ sources }) + "\n");
  return true;
}

/** Builds if there is no build, or the sources have changed since. */
export function ensureBuilt() {
  const dist = distFolder();
  const whole = ["editor/index.html", "cli/main.js"].every((file) => fs.existsSync(path.join(dist, file)));
  if (whole && readJson(path.join(dist, "stamp.json"))?.sources === sourceStamp()) return;
  console.error("Building Pozzo…");
  if (!build(TO_STDERR)) throw new Error("The build failed. Its output above says why.");
}

whenRun(import.meta.url, () => {
  if (!build()) process.exitCode = 1;
});
