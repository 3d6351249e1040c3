import { messageOf } from "../../format/problem";
import type { FileMap } from "../../project/archive/unpacking";
import type { FileIndex } from "../../project/file-index";
import type { FileStore } from "../../project/file-store";
import { fileNameOf, folderOf } from "../../project/paths";
import { membersIn, stringIn } from "./npm-manifest";
import type { Work } from "./work";

const STAGE = "res://.pozzo/installing";
/** Exists while folders are being moved, so that a start after a crash can move them back. */
const JOURNAL = `${STAGE}/journal.json`;
const VERSION = 1;

/** What a folder is to become. */
export interface FolderSwap {
  readonly folder: string;
  /** Absent to take the folder away. */
  readonly files?: FileMap;
  /** Where what is there now is kept, as `placeToKeep` gives it. Absent to delete that. */
  readonly keptAt?: string;
}

interface Move {
  readonly from: string;
  readonly to: string;
}

/** A free place for a copy of a plugin's folder. An earlier copy may hold other edits, so it stays. */
export function placeToKeep(store: FileStore, folder: string): string {
  const first = `res://.pozzo/replaced/${fileNameOf(folder)}`;
  let place = first;
  for (let count = 2; exists(store, place); count++) place = `${first}-${count}`;
  return place;
}

/**
 * Changes all of these folders or none. Their new files are written aside first, and then moved in whole.
 * That is also the only way to hide an editor-wide plugin, since a write to its path would reach the editor's folder.
 */
export async function swapFolders(
  files: FileIndex,
  swaps: readonly FolderSwap[],
  work: Work = {},
): Promise<void> {
  const { store } = files;
  await undoUnfinishedSwap(files);
  const stage = `${STAGE}/${crypto.randomUUID()}`;
  const isOwn = (folder: string): boolean => files.has(folder) && !files.entry(folder)?.editorWide;
  const taken = swaps.find(({ keptAt }) => keptAt && exists(store, keptAt));
  if (taken) throw new Error(`${taken.keptAt} has been taken meanwhile. Nothing was written. Try again.`);
  const moves = swaps.flatMap(({ folder, files: content, keptAt }, at): Move[] => [
    ...(isOwn(folder) ? [{ from: folder, to: keptAt ?? `${stage}/old-${at}` }] : []),
    ...(content ? [{ from: `${stage}/new-${at}`, to: folder }] : []),
  ]);
  // The user knows a file by where it is going.
  const withRealPaths = (error: unknown, sequel = ""): Error => {
    const staged = new RegExp(`${stage}/new-(\\d+)`, "g");
    const message = messageOf(error).replace(staged, (_, at: string) => swaps[Number(at)].folder);
    return new Error(message + sequel, { cause: error });
  };
  try {
    await writeAside(store, swaps, stage, work);
    await store.write(JOURNAL, JSON.stringify({ version: VERSION, stage, moves }));
  } catch (error) {
    await discard(store, stage);
    throw withRealPaths(error);
  }
  await files.together(async () => {
    try {
      for (const { from, to } of moves) await store.move(from, to);
      await store.remove(JOURNAL);
    } catch (error) {
      await undoUnfinishedSwap(files);
      throw withRealPaths(error, " Nothing was changed.");
    }
    await files.rescan();
  });
  await discard(store, stage);
}

/** Puts back what an install had moved when it failed or its process ended. Gives whether there was any. */
export async function undoUnfinishedSwap(files: FileIndex): Promise<boolean> {
  const { store } = files;
  const bytes = await store.read(JOURNAL);
  if (!bytes) return false;
  const { stage, moves } = readJournal(bytes);
  for (const { from, to } of moves.toReversed()) {
    // A move was made if its staged end says so. The other end may show an editor-wide plugin either way.
    const wasMade = from.startsWith(STAGE) ? !exists(store, from) : exists(store, to);
    if (wasMade && exists(store, to)) await store.move(to, from);
  }
  await store.remove(JOURNAL);
  await discard(store, stage);
  await files.rescan();
  return true;
}

function readJournal(bytes: Uint8Array): { stage: string; moves: Move[] } {
  const refusal = new Error(
    `${JOURNAL} is damaged or from a newer Pozzo. Check addons/, and delete that file.`,
  );
  let json: Record<string, unknown>;
  try {
    json = membersIn(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw refusal;
  }
  const stage = stringIn(json.stage);
  const moves = Object.values(membersIn(json.moves)).map(membersIn);
  // The file could come with a stranger's project, so it may name nothing but plugins and its own folders.
  const isAllowed = (path: unknown): boolean =>
    /^res:\/\/((addons|plugins|\.pozzo\/replaced)(\/[^./][^/]*)+|\.pozzo\/installing(\/[\w-]+)+)$/.test(
      stringIn(path),
    );
  if (json.version !== VERSION || !stage.startsWith(`${STAGE}/`) || !isAllowed(stage)) throw refusal;
  if (!moves.every(({ from, to }) => isAllowed(from) && isAllowed(to))) throw refusal;
  return { stage, moves: moves.map(({ from, to }) => ({ from: stringIn(from), to: stringIn(to) })) };
}

async function writeAside(
  store: FileStore,
  swaps: readonly FolderSwap[],
  stage: string,
  work: Work,
): Promise<void> {
  const writes = swaps.flatMap(({ files = [] }, at) =>
    [...files].map(([path, bytes]) => ({ path: `${stage}/new-${at}/${path}`, bytes })),
  );
  for (const [done, { path, bytes }] of writes.entries()) {
    work.signal?.throwIfAborted();
    work.report?.("Writing files", done / writes.length);
    await store.write(path, bytes);
  }
}

function exists(store: FileStore, path: string): boolean {
  return store.listNow(folderOf(path)).some(([name]) => name === fileNameOf(path));
}

/** What cannot be removed is only litter in a folder that git ignores. */
async function discard(store: FileStore, path: string): Promise<void> {
  await store.remove(path).catch(() => undefined);
}
