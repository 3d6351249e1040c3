import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import verdaccio from "verdaccio";

/** A real registry on loopback, with no uplink, that only a signed-in user may read. */
export async function startVerdaccio() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-verdaccio-"));
  const server: Server = await verdaccio.runServer({
    self_path: dir,
    storage: path.join(dir, "storage"),
    auth: { htpasswd: { file: path.join(dir, "htpasswd") } },
    uplinks: {},
    packages: { "**": { access: "$authenticated", publish: "$authenticated" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const url = `http://${host}/`;
  const signUp = await fetch(`${url}-/user/org.couchdb.user:author`, {
    method: "PUT",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ name: "author", password: "password" }),
  });
  const npmrc = path.join(dir, "npmrc");
  const { token } = await signUp.json();
  fs.writeFileSync(npmrc, `registry=${url}\n//${host}/:_authToken=${token}\nupdate-notifier=false\n`);
  /** Makes npm and Pozzo use this registry, whatever the user's own configuration says. */
  const env = { npm_config_userconfig: npmrc, npm_config_registry: url, POZZO_REGISTRY: url };
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return {
    url,
    env,
    stop,
    /** Where a published version's file is kept. */
    tarballOf: (name: string, version: string) => path.join(dir, "storage", name, `${name}-${version}.tgz`),
    /** Runs `npm publish` on a folder or a tarball. */
    async publish(target: string) {
      const args = [
        "publish",
        target,
        "--ignore-scripts",
        "--registry",
        url,
        "--cache",
        path.join(dir, "cache"),
      ];
      await promisify(execFile)("npm", args, {
        cwd: dir,
        env: { ...process.env, ...env },
        shell: process.platform === "win32",
      });
    },
    async dispose() {
      await stop();
      fs.rmSync(dir, { recursive: true, force: true });
    },
  };
}
