import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { download, PATIENCE_SECONDS } from "../editor/assets/registry/download";
import { userRegistry } from "./npm-config";

async function serve(answer: http.RequestListener) {
  const heard: string[] = [];
  const server = http.createServer((request, response) => {
    heard.push(`${request.url} ${request.headers.authorization ?? "anonymous"}`);
    answer(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { host, url: `http://${host}/`, heard, server };
}

function linkWith(npmrc: string, env = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-npmrc-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, "npmrc"), npmrc);
  return userRegistry({
    npm_config_userconfig: path.join(folder, "npmrc"),
    npm_config_prefix: folder,
    ...env,
  });
}

test("the setting wins over POZZO_REGISTRY, and that over npm's configuration", async () => {
  const npmrc = "registry=http://127.0.0.1:1/npm";
  const link = linkWith(npmrc, { POZZO_REGISTRY: "http://me:secret@127.0.0.1:2" });
  expect(await linkWith(npmrc).address("")).toBe("http://127.0.0.1:1/npm/");
  expect(await link.address("")).toBe("http://127.0.0.1:2/");
  expect(await link.address("http://127.0.0.1:3")).toBe("http://127.0.0.1:3/");
  expect(await link.address("none")).toBe("");
  await expect(link.address("ftp://x")).rejects.toThrow("not a registry's address");
});

test("a scope goes to its own registry, and a token only to the one that it is for", async () => {
  const files = await serve((_, response) => response.end("bytes"));
  const packument = JSON.stringify({ versions: { "1.0.0": { dist: { tarball: `${files.url}a.tgz` } } } });
  const team = await serve((_, response) => response.end(packument));
  const link = linkWith(
    `registry=${team.url}\n_auth=b2xk\n@team:registry=${team.url}\n//${team.host}/:_authToken=\${TOKEN}`,
    {
      TOKEN: "secret",
      POZZO_REGISTRY: files.url,
    },
  );
  expect(await download(link, { setting: "", path: "@team/a", tarball: "1.0.0" }, "a", {})).toHaveLength(5);
  await download(link, { setting: "", path: "b" }, "b", {});
  expect([team.heard, files.heard]).toEqual([
    ["/@team%2fa Bearer secret"],
    ["/a.tgz anonymous", "/b anonymous"],
  ]);
  await expect(link.get({ setting: `${files.url}npm`, path: "../out" })).rejects.toThrow(
    "not in the registry",
  );
});

test("a registry that refuses, breaks off or is gone is named as such", async () => {
  const { url, server } = await serve((request, response) => {
    if (request.url === "/private") return void response.writeHead(401).end();
    response.writeHead(200, { "Content-Length": 99 }).write("half", () => response.destroy());
  });
  const get = (path: string) => download(linkWith(""), { setting: url, path }, path, {});
  await expect(get("private")).rejects.toThrow('answered 401. Sign in to it with "npm login".');
  await expect(get("cut")).rejects.toThrow("The download of cut broke off");
  await new Promise((resolve) => server.close(resolve).closeAllConnections());
  await expect(get("gone")).rejects.toThrow("cannot be reached");
});

test("a registry that says nothing is given up on", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const { url } = await serve(() => vi.advanceTimersByTime(PATIENCE_SECONDS * 1000));
  await expect(download(linkWith(""), { setting: url, path: "a" }, "a", {})).rejects.toThrow(
    "sent nothing for 20 seconds",
  );
});
