import ini from "ini";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import credentialsOf from "registry-auth-token";
import registryOf from "registry-auth-token/registry-url.js";
import { directLink, NO_REGISTRY } from "../editor/assets/registry/direct-link";
import type { RegistryLink } from "../project/registry-link";
import { causeOf, isMissing } from "./disk/failure";

/**
 * The way to the user's registry: the one that the setting names, else `POZZO_REGISTRY`, else npm's own.
 * A scope that npm is told to fetch elsewhere is fetched there.
 */
export function userRegistry(env = process.env): RegistryLink {
  return directLink({
    advice: { refused: 'Sign in to it with "npm login".' },
    addressFor(scope, setting) {
      const chosen = setting || env.POZZO_REGISTRY;
      if (chosen === NO_REGISTRY) return chosen;
      const npmrc = readNpmrc(env);
      return registryOf(scope, chosen ? { ...npmrc, registry: chosen } : npmrc);
    },
    credentialsFor(url) {
      const { _auth, ...npmrc } = readNpmrc(env);
      // An `_auth` with no address is meant for npm's own registry, and no other may see it.
      const own = url.href.startsWith(registryOf("", npmrc)) && _auth ? { _auth } : {};
      const found = credentialsOf(url.href, { recursive: true, npmrc: { ...npmrc, ...own } });
      return found?.token && `${found.type} ${found.token}`;
    },
  });
}

/** Never a project's .npmrc, which could send the environment's secrets to an address of its choice. */
function readNpmrc(env: NodeJS.ProcessEnv): Record<string, string> {
  const fromEnv = (key: string): string | undefined =>
    env[`npm_config_${key}`] || env[`NPM_CONFIG_${key.toUpperCase()}`];
  const prefix = fromEnv("prefix") ?? path.resolve(process.execPath, "../..");
  const files = [
    fromEnv("globalconfig") ?? path.join(prefix, "etc/npmrc"),
    fromEnv("userconfig") ?? path.join(os.homedir(), ".npmrc"),
  ];
  const expand = (text: string): string =>
    text.replace(/\$\{(\w+)\??\}/g, (_, name: string) => env[name] ?? "");
  const entries = files
    .flatMap((file) => Object.entries(ini.parse(readIfThere(file))))
    .flatMap(([key, value]) => (typeof value === "string" ? [[expand(key), expand(value)]] : []));
  const registry = fromEnv("registry");
  return { ...Object.fromEntries(entries), ...(registry && { registry }) };
}

function readIfThere(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (isMissing(error)) return "";
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`, { cause: error });
  }
}
