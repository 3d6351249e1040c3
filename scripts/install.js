import { readJson, run, TO_STDERR } from "./checkout.js";

/** Whether npm's record of `node_modules` has every package of the lockfile, at its version. */
export function matchesLockfile(lockfile, installed) {
  if (!lockfile?.packages || !installed?.packages) return false;
  return Object.entries(lockfile.packages).every(([folder, wanted]) => {
    const found = installed.packages[folder];
    // An optional package may be for another platform.
    return found ? found.version === wanted.version : folder === "" || wanted.optional === true;
  });
}

/** Runs `npm ci` if `node_modules` is missing or stale. */
export function ensureInstalled() {
  if (matchesLockfile(readJson("package-lock.json"), readJson("node_modules/.package-lock.json"))) return;
  console.error("Installing dependencies…");
  const args = ["ci", "--include=dev", "--no-audit", "--no-fund"];
  const npm = process.env.npm_execpath;
  const installed = npm?.endsWith("npm-cli.js")
    ? run(process.execPath, [npm, ...args], TO_STDERR)
    : run(`npm ${args.join(" ")}`, [], { ...TO_STDERR, shell: true });
  if (!installed) throw new Error('"npm ci" failed. Its output above says why.');
}
