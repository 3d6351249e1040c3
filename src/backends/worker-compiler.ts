import type { SourceText } from "../format/problem";
import type { FileStore } from "../project/file-store";
import type { Compiled, Compiler } from "../scripting/compiled";

const CACHE_PATH = "res://.pozzo/compiled.json";
const CACHE_VERSION = 1;
const CACHE_WRITE_DELAY_MS = 200;

type CacheEntries = Record<string, { hash: string; compiled: Compiled } | undefined>;

/** Compiles in a worker, which is not even loaded while the cache has every answer. */
export class WorkerCompiler implements Compiler {
  readonly isImmediate = false;
  readonly #store: FileStore;
  readonly #secret: string;
  readonly #cache: Promise<CacheEntries>;
  readonly #waiting: { resolve(compiled: Compiled): void; reject(error: Error): void }[] = [];
  #worker: Worker | undefined;
  #writeTimer: ReturnType<typeof setTimeout> | undefined;

  /** `secret` is the connection's: only a cache that was written with it counts. */
  constructor(store: FileStore, secret: string) {
    this.#secret = secret;
    this.#store = store;
    this.#cache = readCache(store);
  }

  async compile(source: SourceText): Promise<Compiled> {
    const [cache, hash] = await Promise.all([this.#cache, hashOf(source, this.#secret)]);
    const cached = cache[source.path];
    if (cached?.hash === hash) return cached.compiled;
    const compiled = await new Promise<Compiled>((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      (this.#worker ??= this.#startWorker()).postMessage(source);
    });
    cache[source.path] = { hash, compiled };
    clearTimeout(this.#writeTimer);
    // A cache that cannot be written only costs time at the next start.
    const write = (): unknown =>
      this.#store.write(CACHE_PATH, JSON.stringify({ version: CACHE_VERSION, cache })).catch(() => undefined);
    this.#writeTimer = setTimeout(write, CACHE_WRITE_DELAY_MS);
    return compiled;
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL("../scripting/compiler/worker.ts", import.meta.url), {
      type: "module",
    });
    worker.onmessage = ({ data }: MessageEvent<Compiled>) => this.#waiting.shift()!.resolve(data);
    worker.onerror = () => {
      this.#worker = undefined;
      for (const { reject } of this.#waiting.splice(0))
        reject(new Error("The script compiler did not load. Is the server running?"));
    };
    return worker;
  }
}

async function readCache(store: FileStore): Promise<CacheEntries> {
  try {
    const bytes = import.meta.env.DEV ? null : await store.read(CACHE_PATH);
    const saved = JSON.parse(new TextDecoder().decode(bytes ?? undefined)) as {
      version: number;
      cache?: CacheEntries;
    };
    return (saved.version === CACHE_VERSION && saved.cache) || {};
  } catch {
    return {};
  }
}

/**
 * This module's own address is part of the hash, since it changes with each build. So is the secret,
 * so that a downloaded project cannot bring a cache that differs from the sources that its user read.
 */
async function hashOf({ path, text }: SourceText, secret: string): Promise<string> {
  const bytes = new TextEncoder().encode([new URL(import.meta.url).pathname, secret, path, text].join("\0"));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
}
