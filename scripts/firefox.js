import { whenRun } from "./checkout.js";
import fs from "node:fs";
import path from "node:path";
import { installWithApt, isDebian, starts } from "./browser.js";

/** Keeps Firefox off the network. With no name lookups, it reaches only an address such as 127.0.0.1. */
export const FIREFOX_PREFS = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

/** The path of a Firefox on this machine, or undefined. `FIREFOX_PATH` overrides the search. */
export function findFirefox(env = process.env) {
  if (env.FIREFOX_PATH) {
    if (fs.existsSync(env.FIREFOX_PATH)) return env.FIREFOX_PATH;
    throw new Error(`FIREFOX_PATH is ${env.FIREFOX_PATH}, but there is no such file.`);
  }
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return [
    ...["firefox-esr", "firefox"].flatMap((name) => folders.map((folder) => path.resolve(folder, name))),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    path.join(env.PROGRAMFILES ?? "/", "Mozilla Firefox/firefox.exe"),
  ].find(starts);
}

/** As `findFirefox`, but as root on Debian it installs one if there is none. */
export function ensureFirefox() {
  return (
    findFirefox() ?? (isDebian() && installWithApt("Firefox", ["firefox-esr"]) ? findFirefox() : undefined)
  );
}

whenRun(import.meta.url, () =>
  console.log(ensureFirefox() ?? "No Firefox was found or installed, so its test is skipped."),
);
