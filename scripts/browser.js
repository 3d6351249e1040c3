import { root, run, runTool, TO_STDERR, whenRun } from "./checkout.js";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { ensureInstalled } from "./install.js";

/** Keeps Chromium off the network, and lets it draw WebGL with no GPU. */
export const BROWSER_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--enable-unsafe-swiftshader",
];

const WINDOWS = process.platform === "win32";
const COMMANDS = WINDOWS
  ? ["chromium.exe", "chrome.exe"]
  : ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** The path of a Chromium or Chrome on this machine, or undefined. `CHROME_PATH` overrides the search. */
export function findBrowser(env = process.env) {
  if (env.CHROME_PATH) {
    if (fs.existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is ${env.CHROME_PATH}, but there is no such file.`);
  }
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => path.resolve(folder, name)));
  return [...onPath, ...usualPlaces(env)].find(starts) ?? playwrightsBrowser();
}

/** As `findBrowser`, but installs one if there is none. */
export function ensureBrowser() {
  const found = findBrowser();
  if (found) return found;
  ensureInstalled();
  const withApt = () => installWithApt("Chromium", ["chromium", "fonts-liberation"]);
  // Root on Debian is usually a container, where Playwright's build lacks its system libraries.
  const installers = isDebian() ? [withApt, installWithPlaywright] : [installWithPlaywright, withApt];
  for (const install of installers) {
    const installed = install() && findBrowser();
    if (installed) return installed;
  }
  throw new Error("No browser was found, and none could be installed. Install Chromium, or set CHROME_PATH.");
}

function usualPlaces(env) {
  if (WINDOWS) {
    const programs = ["Google/Chrome/Application/chrome.exe", "Chromium/Application/chrome.exe"];
    const folders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    return folders.flatMap((folder) => programs.map((program) => path.join(folder, program)));
  }
  if (process.platform === "darwin") {
    return ["/Applications", path.join(os.homedir(), "Applications")].flatMap((folder) =>
      ["Chromium", "Google Chrome"].map((name) => `${folder}/${name}.app/Contents/MacOS/${name}`),
    );
  }
  return ["/usr/bin/chromium", "/opt/google/chrome/chrome", "/snap/bin/chromium"];
}

// Ubuntu's chromium-browser may be only a note to install the snap. On Windows, --version opens a window.
export function starts(file) {
  if (!fs.existsSync(file)) return false;
  return WINDOWS || spawnSync(file, ["--version"], { stdio: "ignore", timeout: 60_000 }).status === 0;
}

function playwrightsBrowser() {
  if (!fs.existsSync(path.join(root, "node_modules", "playwright-core"))) return undefined;
  const file = createRequire(import.meta.url)("playwright-core").chromium.executablePath();
  return starts(file) ? file : undefined;
}

export function isDebian() {
  return fs.existsSync("/etc/os-release") && /^ID=debian$/m.test(fs.readFileSync("/etc/os-release", "utf8"));
}

function installWithPlaywright() {
  console.error("Installing Playwright's Chromium…");
  return runTool("playwright-core", "playwright-core", ["install", "chromium", "--no-shell"], TO_STDERR);
}

/** Installs Debian packages, if this is root. Gives whether that worked. */
export function installWithApt(title, packages) {
  if (process.getuid?.() !== 0 || !starts("/usr/bin/apt-get")) return false;
  console.error(`Installing ${title} with apt-get…`);
  const options = { ...TO_STDERR, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  // One unreachable source fails the update, though the others may be enough.
  run("apt-get", ["update"], options);
  return run("apt-get", ["install", "-y", "--no-install-recommends", ...packages], options);
}

whenRun(import.meta.url, () => console.log(ensureBrowser()));
