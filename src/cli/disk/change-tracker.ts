import path from "node:path";
import { entrySignature } from "../../backends/storage/entry-signature";
import type { FileChanges, FileEntry } from "../../project/file-store";
import { type DiskLayout, holdsPlugin, isInside, mayBePlugin } from "./disk-layout";
import { type Scan, scanDisk } from "./disk-scan";
import { FolderWatchers } from "./folder-watchers";
import {
  ADDONS,
  childPath,
  isListedName,
  parentPath,
  PLUGINS,
  PROJECT_ROOT,
} from "../../backends/storage/store-path";

const BATCH_MS = 20;
// Editors save by removing or emptying a file and then writing it. That is one change, not two.
const SAVE_GRACE_MS = 60;
// A link's target may not exist, or not be ours to watch, so whether it has become a plugin is polled.
const LINK_POLL_MS = 250;

/**
 * Remembers the last listing and reports how the disk differs from it. The watchers only say where to
 * look, so events that are merged, repeated or out of order cannot make a report wrong.
 */
export class ChangeTracker {
  readonly #layout: DiskLayout;
  readonly #listeners = new Set<(changes: FileChanges) => void>();
  readonly #watchers = new FolderWatchers((file) => this.noticeOnDisk(file));
  readonly #suspects = new Set<string>();
  readonly #known: Scan = { entries: new Map(), links: new Map() };
  #listed = false;
  #timer?: NodeJS.Timeout;
  #linkPoll?: NodeJS.Timeout;

  constructor(layout: DiskLayout) {
    this.#layout = layout;
  }

  /** Every entry. Listeners hear first of whatever this finds changed. */
  list(): FileEntry[] {
    this.#suspects.add(PROJECT_ROOT);
    const scan = this.#refresh(false);
    this.#listed = true;
    return Array.from(scan.entries.values(), ({ entry }) => entry);
  }

  /** Reports changes since the last listing, until the returned function is called. */
  watch(listener: (changes: FileChanges) => void): () => void {
    if (!this.#listed) this.list();
    const own = (changes: FileChanges) => listener(changes);
    this.#listeners.add(own);
    void this.#updateWatchers();
    return () => {
      this.#listeners.delete(own);
      void this.#updateWatchers();
    };
  }

  /** Has the next batch look at every store path that shows this disk path. */
  noticeOnDisk(file: string): void {
    if (this.#listeners.size === 0) return;
    const { projectDir, pluginsDir } = this.#layout;
    this.#noticeThrough(PROJECT_ROOT, projectDir, file);
    if (pluginsDir) this.#noticeThrough(ADDONS, pluginsDir, file);
    for (const [link, { target, followed }] of this.#known.links) {
      // Its plugin.cfg decides whether a link is followed at all.
      const affected = file === path.join(target, "plugin.cfg") ? target : file;
      if (followed || isInside(target, affected)) this.#noticeThrough(link, target, affected);
    }
    if (this.#suspects.size > 0) this.#timer ??= setTimeout(() => this.#refresh(true), BATCH_MS);
  }

  /** Stops all reports and watching. */
  async close(): Promise<void> {
    this.#listeners.clear();
    await this.#updateWatchers();
  }

  #noticeThrough(mount: string, folder: string, file: string): void {
    if (!isInside(file, folder) && !isInside(folder, file)) return;
    const names = file.length > folder.length ? path.relative(folder, file).split(path.sep) : [];
    const hidden = names.findIndex((name) => !isListedName(name));
    let suspect = (hidden < 0 ? names : names.slice(0, hidden)).reduce(childPath, mount);
    const isKnownFolder = (at: string) =>
      at === PROJECT_ROOT || this.#known.entries.get(at)?.entry.kind === "folder";
    if (hidden >= 0 && isKnownFolder(suspect)) return;
    // New folders above it must be reported with it.
    while (!isKnownFolder(parentPath(suspect))) suspect = parentPath(suspect);
    // A folder that comes or goes in one of these can hide or reveal a plugin in the other.
    const affectsHiding = [suspect, parentPath(suspect)].some((at) => at === ADDONS || at === PLUGINS);
    for (const at of affectsHiding ? [ADDONS, PLUGINS] : [suspect]) this.#suspects.add(at);
  }

  #refresh(allowGrace: boolean): Scan {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const known = this.#known;
    const starts = [...this.#suspects].filter((at) => at === PROJECT_ROOT || !this.#covers(parentPath(at)));
    const scan = scanDisk(this.#layout, starts, known);

    const changed = Array.from(scan.entries.values(), ({ entry }) => entry).filter((entry) => {
      const before = known.entries.get(entry.path)?.entry;
      return !before || entrySignature(before) !== entrySignature(entry);
    });
    const hadFolder = starts.some(
      (at) => at === PROJECT_ROOT || known.entries.get(at)?.entry.kind === "folder",
    );
    const candidates = hadFolder ? [...known.entries.keys()] : starts.filter((at) => known.entries.has(at));
    const removed = candidates.filter((at) => !scan.entries.has(at) && this.#covers(at));
    if (allowGrace && (removed.length > 0 || changed.some((entry) => entry.text === ""))) {
      this.#timer = setTimeout(() => this.#refresh(false), SAVE_GRACE_MS);
      return scan;
    }

    const folderChanged = (at: string) => known.entries.get(at)?.folderId !== scan.entries.get(at)?.folderId;
    if ([...removed, ...scan.entries.keys()].some(folderChanged)) this.#watchers.renewSoon();
    for (const at of removed) known.entries.delete(at);
    for (const [at, scanned] of scan.entries) known.entries.set(at, scanned);
    for (const at of known.links.keys()) if (this.#covers(at)) known.links.delete(at);
    for (const [at, link] of scan.links) known.links.set(at, link);
    this.#suspects.clear();
    void this.#updateWatchers();
    if (changed.length > 0 || removed.length > 0) {
      for (const listener of [...this.#listeners]) listener({ changed, removed });
    }
    return scan;
  }

  /** Whether a path, or a folder above it, is suspected. */
  #covers(at: string): boolean {
    while (at !== PROJECT_ROOT && !this.#suspects.has(at)) at = parentPath(at);
    return this.#suspects.has(at);
  }

  #pollLinks(): void {
    for (const [link, { target, heldPlugin }] of this.#known.links) {
      if (mayBePlugin(link) && holdsPlugin(target) !== heldPlugin) this.noticeOnDisk(target);
    }
  }

  #updateWatchers(): Promise<void> {
    if (this.#listeners.size === 0) {
      clearTimeout(this.#timer);
      clearInterval(this.#linkPoll);
      this.#timer = this.#linkPoll = undefined;
      return this.#watchers.watchOnly(new Set());
    }
    const { projectDir, pluginsDir } = this.#layout;
    const roots = pluginsDir ? [projectDir, pluginsDir] : [projectDir];
    const isWatched = (file: string) =>
      roots.some((root) => file === root || (isInside(file, root) && isListedBelow(root, file)));
    for (const { target, followed } of this.#known.links.values()) {
      if (followed && !isWatched(target)) roots.push(target);
    }
    this.#linkPoll ??= setInterval(() => this.#pollLinks(), LINK_POLL_MS);
    return this.#watchers.watchOnly(new Set(roots));
  }
}

function isListedBelow(folder: string, file: string): boolean {
  return path.relative(folder, file).split(path.sep).every(isListedName);
}
