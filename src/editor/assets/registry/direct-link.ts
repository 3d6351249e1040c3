import { messageOf } from "../../../format/problem";
import type { RegistryLink } from "../../../project/registry-link";
import { membersIn, stringIn } from "../npm-manifest";

/** As a registry's address, switches the registry off. */
export const NO_REGISTRY = "none";

/** What is known of registries beside the user's setting. */
export interface RegistryConfig {
  /** The address for a scope such as `@team`, or for the empty one. */
  addressFor(scope: string, setting: string): string;
  /** The Authorization header for an address. */
  credentialsFor?(url: URL): string | undefined;
  /** What to add to the message when a registry cannot be reached, and when it wants a sign-in. */
  readonly advice: { readonly unreachable?: string; readonly refused: string };
}

/** A page with no server has only the setting. */
const IN_PAGE: RegistryConfig = {
  addressFor: (_, setting) => setting,
  advice: {
    unreachable: "It may be down, or may not allow requests from other sites.",
    refused: "Put a user name and password in its address.",
  },
};

/** Asks a registry from this process or page. */
export function directLink(config = IN_PAGE): RegistryLink {
  const baseFor = (path: string, setting: string): URL | undefined => {
    const address = config.addressFor(/^@[^/%]+/.exec(path)?.[0] ?? "", setting.trim());
    if (!address || address === NO_REGISTRY) return undefined;
    if (!/^https?:\/\//.test(address) || !URL.canParse(address))
      throw new Error(`"${address}" is not a registry's address, which starts with http:// or https://.`);
    return new URL(address.replace(/\/*$/, "/"));
  };

  async function ask(url: URL, signal?: AbortSignal): Promise<Response | null> {
    const credentials = url.username ? basicOf(url) : config.credentialsFor?.(url);
    const plain = withoutCredentials(url);
    const headers: Record<string, string> = credentials ? { Authorization: credentials } : {};
    const response = await fetch(plain, { headers, signal, cache: "no-store" }).catch((error: Error) => {
      signal?.throwIfAborted();
      const code = stringIn(membersIn(error.cause).code) || messageOf(error.cause ?? error);
      const message = `The registry at ${plain.origin} cannot be reached (${code}). ${config.advice.unreachable ?? ""}`;
      throw new Error(message.trim(), { cause: error });
    });
    if (response.ok) return response;
    await response.body?.cancel();
    if (response.status === 404) return null;
    const advice = [401, 403].includes(response.status) ? ` ${config.advice.refused}` : "";
    throw new Error(`The registry at ${plain.origin} answered ${response.status}.${advice}`);
  }

  return {
    async address(setting) {
      const base = baseFor("", setting);
      return base ? withoutCredentials(base).href : "";
    },
    async get({ setting, path, tarball }, signal) {
      const base = baseFor(path, setting);
      if (!base) throw new Error("No registry is set.");
      const url = new URL(`./${path.startsWith("@") ? path.replace("/", "%2f") : path}`, base);
      if (!url.href.startsWith(base.href)) throw new Error(`"${path}" is not in the registry.`);
      let response = await ask(url, signal);
      if (response && tarball !== undefined) {
        const version = membersIn(membersIn(await response.json()).versions)[tarball];
        const address = stringIn(membersIn(membersIn(version).dist).tarball);
        if (!/^https?:\/\//.test(address)) return null;
        const file = new URL(address);
        if (file.origin === base.origin)
          Object.assign(file, { username: base.username, password: base.password });
        response = await ask(file, signal);
      }
      if (!response?.body) return null;
      const size = response.headers.has("Content-Encoding")
        ? 0
        : Number(response.headers.get("Content-Length"));
      return { body: response.body, size: size || undefined };
    },
  };
}

function basicOf({ username, password }: URL): string {
  return `Basic ${btoa(`${decodeURIComponent(username)}:${decodeURIComponent(password)}`)}`;
}

function withoutCredentials(url: URL): URL {
  return Object.assign(new URL(url), { username: "", password: "" });
}
