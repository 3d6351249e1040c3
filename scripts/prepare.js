import fs from "node:fs";
import { root, whenRun } from "./checkout.js";
import { ensureBuilt } from "./build.js";

/** Whether npm is only installing the checkout's own dependencies, as opposed to making a package of it. */
export function isOwnInstall(env, checkout = root) {
  return (
    ["ci", "install"].includes(env.npm_command) &&
    env.npm_config_global !== "true" &&
    fs.realpathSync(env.npm_config_local_prefix ?? checkout) === fs.realpathSync(checkout)
  );
}

// npm runs this after an install in the checkout, before it packs, and in its clone of a git dependency.
whenRun(import.meta.url, () => {
  if (isOwnInstall(process.env)) return;
  // The package is made from dist, wherever other builds go.
  delete process.env.POZZO_DIST;
  ensureBuilt();
});
