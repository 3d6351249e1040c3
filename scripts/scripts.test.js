import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../src/cli/disk/temp-folder.test-support";
import { findBrowser } from "./browser.js";
import { distFolder, sourceStamp } from "./build.js";
import { root } from "./checkout.js";
import { namesNoProject } from "./editor-arguments.js";
import { matchesLockfile } from "./install.js";
import { isOwnInstall } from "./prepare.js";
import { copyOnce } from "./sample-project.js";

const node = (args, env) =>
  spawnSync(process.execPath, args, { cwd: root, env: { ...process.env, ...env }, encoding: "utf8" });

test("an install is stale when a package is missing or at another version", () => {
  const lockfile = { packages: { "": {}, a: { version: "1" }, b: { version: "1", optional: true } } };
  expect(matchesLockfile(lockfile, { packages: { a: { version: "1" } } })).toBe(true);
  expect(matchesLockfile(lockfile, { packages: { a: { version: "2" } } })).toBe(false);
  expect(matchesLockfile(lockfile, { packages: {} })).toBe(false);
  expect(matchesLockfile(lockfile, null)).toBe(false);
});

test("a build goes stale with its sources, but not with tests or docs", () => {
  const checkout = tempFolder({ "src/a.ts": "1" });
  const stamp = sourceStamp(checkout.dir);
  checkout.write("src/a.test.ts", "1");
  checkout.write("README.md", "1");
  expect(sourceStamp(checkout.dir)).toBe(stamp);
  checkout.write("src/a.ts", "2");
  expect(sourceStamp(checkout.dir)).not.toBe(stamp);
});

test("a build never goes among the sources or outside the checkout", () => {
  expect(distFolder("dist/mine")).toBe(path.join(root, "dist", "mine"));
  for (const name of ["src", ".", "dist/../src", "../dist"])
    expect(() => distFolder(name)).toThrow(/POZZO_DIST/);
});

test("the sample opens only when the editor is asked for with no project", () => {
  expect([[], ["--port", "0", "--no-open"]].map(namesNoProject)).toEqual([true, true]);
  expect([["game"], ["check", "a"], ["--help"]].map(namesNoProject)).toEqual([false, false, false]);
});

test("the sample's copy is writable and never overwritten", () => {
  const folder = tempFolder({ "sample/scenes/main.tscn": "original" });
  fs.chmodSync(folder.at("sample/scenes/main.tscn"), 0o444);
  copyOnce(folder.at("sample"), folder.at("user/copy"));
  expect(fs.statSync(folder.at("user/copy/scenes/main.tscn")).mode & 0o200).toBe(0o200);
  folder.write("user/copy/scenes/main.tscn", "edited");
  copyOnce(folder.at("sample"), folder.at("user/copy"));
  expect(folder.read("user/copy/scenes/main.tscn")).toBe("edited");
});

test("the sample's _gitignore is copied as .gitignore", () => {
  const folder = tempFolder({ "sample/_gitignore": ".godot/\n" });
  copyOnce(folder.at("sample"), folder.at("copy"));
  expect(fs.readdirSync(folder.at("copy"))).toEqual([".gitignore"]);
});

test("npm's prepare step builds for a package, and not for a checkout's own install", () => {
  const [checkout, user] = [tempFolder({}).at(""), tempFolder({}).at("")];
  const skips = (npm_command, npm_config_local_prefix, npm_config_global) =>
    isOwnInstall({ npm_command, npm_config_local_prefix, npm_config_global }, checkout);
  expect([skips("ci", checkout), skips("install", checkout)]).toEqual([true, true]);
  expect([skips("pack", checkout), skips("publish", checkout)]).toEqual([false, false]);
  expect([skips("install", user), skips("ci", user), skips("install", checkout, "true")]).toEqual([
    false,
    false,
    false,
  ]);
});

test("CHROME_PATH names the browser, and the script prints only that", () => {
  const folder = tempFolder({ chrome: "" });
  expect(node(["scripts/browser.js"], { CHROME_PATH: folder.at("chrome") }).stdout).toBe(
    `${folder.at("chrome")}\n`,
  );
  expect(() => findBrowser({ CHROME_PATH: folder.at("gone") })).toThrow(/no such file/);
});

test("pozzo says to build first", () => {
  const { status, stderr } = node(["bin/pozzo.js"], { POZZO_DIST: "dist/never-built" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("npm run build")]);
});

test("an old Node is told which version is needed", () => {
  const old = `data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.18.0" })`;
  const { status, stderr } = node(["--import", old, "bin/pozzo.js"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Node 20.19 or later")]);
});
