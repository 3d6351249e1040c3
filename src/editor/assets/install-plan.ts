import type { FileMap } from "../../project/archive/unpacking";
import type { FileIndex } from "../../project/file-index";
import { isTextPath } from "../../project/file-store";
import { findPlugins, type Manifest } from "../plugins/manifest";
import { describeOrigin, type PluginPackage } from "./plugin-package";
import { readFolder } from "./read-folder";
import { encodeReceipt, fingerprintsOf, readReceipt, type Receipt, RECEIPT_NAME } from "./receipt";
import { type FolderSwap, placeToKeep, swapFolders } from "./swap-folders";
import type { Work } from "./work";

/** What an install does to one file. `keep` is a file of the user's, or an edit that the new version does not touch. */
export interface FileChange {
  readonly path: string;
  readonly action: "add" | "replace" | "remove" | "keep";
  /** Set where what is replaced or removed is not known to be as it was installed. */
  readonly losesEdits?: boolean;
}

/** What an install does to one plugin's folder. */
export interface InstallStep extends FolderSwap {
  readonly plugin: PluginPackage;
  /** The version that the project has now. */
  readonly from?: string;
  /** Files that stay as they were installed are left out. */
  readonly changes: readonly FileChange[];
  /** What the user should know before agreeing. */
  readonly warnings: readonly string[];
  /** The folder's fingerprints when this was worked out. */
  readonly seen: ReadonlyMap<string, string>;
}

/** All that an install will do. Nothing has been written. */
export interface InstallPlan {
  readonly steps: readonly InstallStep[];
  readonly notes: readonly string[];
}

/** Works out what installing these plugins would write. */
export async function planSteps(files: FileIndex, plugins: readonly PluginPackage[]): Promise<InstallStep[]> {
  const present = findPlugins(files);
  const own = (id: string): Manifest | undefined => present.find((it) => it.id === id && !it.isEditorWide);
  const folders = new Map([
    ...present.map(({ id, folder }) => [id, folder] as const),
    ...plugins.map(({ id, folder }) => [id, own(id)?.folder ?? folder] as const),
  ]);
  return Promise.all(plugins.map((plugin) => planStep(files, plugin, own(plugin.id), folders)));
}

/** Carries out a plan, whole or not at all. Throws if a plugin's files have changed since it was made. */
export async function applyPlan(files: FileIndex, { steps }: InstallPlan, work: Work = {}): Promise<void> {
  await files.rescan();
  for (const { folder, seen } of steps) {
    const now = await fingerprintsOf(await ownFilesIn(files, folder));
    if (String([...now]) !== String([...seen]))
      throw new Error(
        `${folder} has changed since the list of files was made. Nothing was written. Try again.`,
      );
  }
  await swapFolders(files, steps, work);
}

/** Whether a folder holds just what was installed in it, and so nothing of the user's. */
export async function isAsInstalled(files: FileIndex, folder: string): Promise<boolean> {
  const receipt = await readReceipt(files.store, folder);
  if (!receipt) return false;
  // A working copy, or a folder that cannot be read whole, has something of the user's.
  const now = await ownFilesIn(files, folder).then(fingerprintsOf, () => undefined);
  return !!now && [...now].every(([path, hash]) => receipt.files.get(path) === hash);
}

async function ownFilesIn(files: FileIndex, folder: string): Promise<FileMap> {
  if (!files.has(folder) || files.entry(folder)?.editorWide) return new Map();
  if (files.store.listNow(folder).some(([name]) => name === ".git" || name === "node_modules"))
    throw new Error(
      `${folder} is a working copy, with .git or node_modules in it. Update it with its own tools.`,
    );
  return new Map([...(await readFolder(files.store, folder))].filter(([path]) => path !== RECEIPT_NAME));
}

async function planStep(
  files: FileIndex,
  plugin: PluginPackage,
  installed: Manifest | undefined,
  folders: ReadonlyMap<string, string>,
): Promise<InstallStep> {
  const folder = folders.get(plugin.id)!;
  const clash = files.entries.find(
    ({ path, kind }) => path.toLowerCase() === folder.toLowerCase() && (path !== folder || kind === "file"),
  );
  if (clash) throw new Error(`${plugin.name} goes in ${folder}, but ${clash.path} is in the way.`);
  const old = await ownFilesIn(files, folder);
  const receipt = old.size ? await readReceipt(files.store, folder) : undefined;
  const result = new Map([...plugin.files].map(([path, bytes]) => [path, relocate(path, bytes, folders)]));
  const [seen, coming] = await Promise.all([fingerprintsOf(old), fingerprintsOf(result)]);
  const changes = compare(seen, receipt?.files, coming);
  for (const { path, action } of changes) if (action === "keep") result.set(path, old.get(path)!);
  // What differs only in its line ends stays as git checked it out.
  for (const [path, bytes] of old) if (seen.get(path) === coming.get(path)) result.set(path, bytes);
  result.set(RECEIPT_NAME, encodeReceipt({ origin: plugin.origin, files: coming, ...plugin.borrowed }));
  return {
    plugin,
    folder,
    from: installed?.version,
    files: result,
    changes,
    seen,
    keptAt: changes.some(({ losesEdits }) => losesEdits) ? placeToKeep(files.store, folder) : undefined,
    warnings: warningsFor(plugin, folder, old.size > 0, receipt),
  };
}

type Fingerprints = ReadonlyMap<string, string>;

function compare(now: Fingerprints, installed: Fingerprints | undefined, coming: Fingerprints): FileChange[] {
  const comingNames = new Set([...coming.keys()].map((path) => path.toLowerCase()));
  return [...new Set([...now.keys(), ...coming.keys()])].sort().flatMap((path): FileChange[] => {
    const [has, had, next] = [now.get(path), installed?.get(path), coming.get(path)];
    if (has === next) return [];
    if (!has) return [{ path, action: "add" }];
    const isUsers = next ? next === had : !had && !comingNames.has(path.toLowerCase());
    if (isUsers) return [{ path, action: "keep" }];
    return [{ path, action: next ? "replace" : "remove", ...(has !== had && { losesEdits: true }) }];
  });
}

/** A plugin that was made in plugins/ names its files there, and may be installed in addons/. */
function relocate(path: string, bytes: Uint8Array, folders: ReadonlyMap<string, string>): Uint8Array {
  if (!isTextPath(path)) return bytes;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const moved = text.replace(
    /res:\/\/(?:addons|plugins)\/([\w.-]+)(?=[/"'`])/g,
    (whole, id: string) => folders.get(id) ?? whole,
  );
  return moved === text || text.includes("\uFFFD") ? bytes : new TextEncoder().encode(moved);
}

function warningsFor(plugin: PluginPackage, folder: string, isThere: boolean, receipt?: Receipt): string[] {
  const warnings: string[] = [];
  const [from, to] = [receipt?.origin, plugin.origin];
  if (isThere && !from)
    warnings.push(`${folder} was not installed by Pozzo, so any file in it that differs counts as edited.`);
  else if (
    from &&
    (from.kind !== to.kind || (to.kind === "registry" && describeOrigin(from) !== describeOrigin(to)))
  )
    warnings.push(`The plugin that is in ${folder} now came from ${describeOrigin(from)}.`);
  if (/^\s*script\s*=.*\.(gd|cs)["']/m.test(new TextDecoder().decode(plugin.files.get("plugin.cfg"))))
    warnings.push("It is written in GDScript or C#, so it runs in Godot but not in Pozzo.");
  return [...warnings, ...(plugin.warnings ?? [])];
}
