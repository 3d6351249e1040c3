import fs from "node:fs";
import path from "node:path";
import { type FileEntry, isTextPath } from "../../project/file-store";
import {
  type DiskLayout,
  holdsPlugin,
  lstat,
  type Place,
  realPathSoFar,
  repeatsAncestor,
} from "./disk-layout";
import { isMissing } from "./failure";
import { fileEntry, stampOf, unreadable } from "./file-entry";
import { ADDONS, isListedName } from "../../backends/storage/store-path";

/** An entry, with what lets the next scan skip reading it. */
export interface ScannedEntry {
  readonly entry: FileEntry;
  readonly fingerprint?: string;
  /** Tells a folder from another that takes its name. */
  readonly folderId?: string;
}

/** A link met on the way. One that was not followed may become a plugin's folder later. */
export interface ScannedLink {
  readonly target: string;
  readonly followed: boolean;
  readonly heldPlugin: boolean;
}

/** What a scan found, by store path. A folder comes before its contents. */
export interface Scan {
  readonly entries: Map<string, ScannedEntry>;
  readonly links: Map<string, ScannedLink>;
}

// A file this young could be written again within one tick of the disk's clock, and look untouched.
const SETTLED_MS = 2000;

/**
 * Reads `paths` and everything under them. It blocks, which is several times faster than the thread
 * pool for many small files, and no write of our own can land halfway through.
 */
export function scanDisk(layout: DiskLayout, paths: readonly string[], earlier?: Scan): Scan {
  const scan: Scan = { entries: new Map(), links: new Map() };
  const settledBefore = Date.now() - SETTLED_MS;

  function visit(place: Place): void {
    let stats = lstat(place.link);
    if (stats?.isSymbolicLink()) {
      const link = noteLink(place.link, place.path);
      place = layout.follow(place);
      scan.links.set(place.path, { ...link, target: place.real, followed: true });
      stats = lstat(place.real);
    }
    if (stats?.isFile()) visitFile(place, stats);
    else if (stats?.isDirectory() || place.path === ADDONS) visitFolder(place, stats);
  }

  function noteLink(file: string, at: string): ScannedLink {
    const target = realPathSoFar(path.resolve(path.dirname(file), fs.readlinkSync(file)));
    const link = { target, followed: false, heldPlugin: holdsPlugin(target) };
    scan.links.set(at, link);
    return link;
  }

  function visitFile(place: Place, stats: fs.BigIntStats): void {
    const fingerprint = `${stampOf(stats)}-${stats.ctimeNs}-${place.editorWide}`;
    const before = earlier?.entries.get(place.path);
    const entry = before?.fingerprint === fingerprint ? before.entry : fileEntry(place, stats);
    scan.entries.set(place.path, stats.ctimeMs < settledBefore ? { entry, fingerprint } : { entry });
  }

  function visitFolder(place: Place, stats: fs.BigIntStats | undefined): void {
    const exists = stats !== undefined;
    // A linked plugin may contain the project that links to it.
    if (place.linksFollowed > 0 && repeatsAncestor(place)) return;
    const shared = place.path === ADDONS ? layout.editorWideNames().filter(isListedName) : [];
    if (place.path === ADDONS) {
      // Even one that is hidden or leads nowhere matters once it changes. The dot keeps its key apart.
      for (const file of layout.editorWideLinks()) noteLink(file, `${ADDONS}/.${path.basename(file)}`);
    }
    if (!exists && shared.length === 0) return;
    if (place.parent) {
      const entry: FileEntry = {
        path: place.path,
        kind: "folder",
        revision: "",
        ...((place.editorWide || !exists) && { editorWide: true }),
        ...(layout.hidesEditorWide(place) && { hidesEditorWide: true }),
      };
      scan.entries.set(place.path, { entry, folderId: stats && `${stats.ino}-${stats.birthtimeNs}` });
    }
    const names = new Set([...(exists ? fs.readdirSync(place.real) : []), ...shared]);
    if (!place.parent) names.add("addons");
    for (const name of [...names].filter(isListedName).sort()) attempt(() => layout.child(place, name));
  }

  // One unreadable thing never stops a listing. A text file says why; the rest is left out.
  function attempt(locate: () => Place): void {
    let place: Place | undefined;
    try {
      place = locate();
      visit(place);
    } catch (error) {
      if (!place || isMissing(error) || !isTextPath(place.path) || scan.entries.has(place.path)) return;
      const entry: FileEntry = { path: place.path, kind: "file", revision: "", problem: unreadable(error) };
      scan.entries.set(place.path, { entry });
    }
  }

  for (const start of paths) attempt(() => layout.locateName(start));
  return scan;
}
