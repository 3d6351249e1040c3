import type { FSWatcher } from "chokidar";
import path from "node:path";
import { causeOf, codeOf } from "./failure";
import { isListedName } from "../../backends/storage/store-path";

const RENEW_AFTER_MS = 300;

/** Keeps a changing set of disk paths watched, and says where something may have happened. */
export class FolderWatchers {
  readonly #watchers = new Map<string, Promise<FSWatcher>>();
  readonly #onActivity: (diskPath: string) => void;
  #closing: Promise<unknown> = Promise.resolve();
  #renewal?: NodeJS.Timeout;
  #warned = false;

  constructor(onActivity: (diskPath: string) => void) {
    this.#onActivity = onActivity;
  }

  /** Watches exactly these paths from now on. Resolves once the others are let go. */
  async watchOnly(roots: ReadonlySet<string>): Promise<void> {
    for (const root of roots) if (!this.#watchers.has(root)) this.#watchers.set(root, this.#open(root));
    const unwanted = [...this.#watchers].filter(([root]) => !roots.has(root));
    for (const [root] of unwanted) this.#watchers.delete(root);
    if (unwanted.length > 0) {
      this.#closing = Promise.all([this.#closing, ...unwanted.map(async ([, open]) => (await open).close())]);
    }
    await this.#closing;
  }

  /**
   * Starts afresh once folders have stopped coming and going. Chokidar can lose a folder for good when
   * it is swapped, moved between two watched trees, or takes the name of a link.
   */
  renewSoon(): void {
    if (this.#watchers.size === 0) return;
    clearTimeout(this.#renewal);
    this.#renewal = setTimeout(() => {
      const roots = new Set(this.#watchers.keys());
      void this.watchOnly(new Set());
      void this.watchOnly(roots);
    }, RENEW_AFTER_MS).unref();
  }

  async #open(root: string): Promise<FSWatcher> {
    // Watchers of one path share a handle, so a new one must not inherit that of one still closing.
    await this.#closing;
    const { watch } = await import("chokidar");
    const isIgnored = (file: string) => {
      const relative = path.relative(root, file);
      return relative !== "" && !relative.split(path.sep).every(isListedName);
    };
    return (
      watch(root, {
        ignored: isIgnored,
        ignoreInitial: true,
        ignorePermissionErrors: true,
        followSymlinks: false,
        atomic: false,
      })
        .on("all", (_event, file) => this.#onActivity(path.resolve(file)))
        // Chokidar keeps quiet about a file that it never saw come, though a scan of ours may have.
        .on("raw", (_event, name, details) => {
          const { watchedPath } = details as { watchedPath?: string };
          if (watchedPath) this.#onActivity(path.resolve(watchedPath, name ?? ""));
        })
        // Covers whatever happened while the watcher was starting.
        .on("ready", () => this.#onActivity(root))
        .on("error", (error) => this.#warn(root, error))
    );
  }

  #warn(root: string, error: unknown): void {
    // These mean only that a link or folder changed while chokidar was reading it.
    if (this.#warned || ["EINVAL", "ENOENT", "ENOTDIR"].includes(codeOf(error))) return;
    this.#warned = true;
    const cause =
      codeOf(error) === "ENOSPC" ? "the system's limit on watched folders is reached" : causeOf(error);
    console.warn(`Some changes in ${root} will not be noticed: ${cause}.`);
  }
}
