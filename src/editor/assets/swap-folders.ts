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
  /** Whether what is there now is kept, at `keptCopyOf` the folder. */
  readonly keepsOld?: boolean;
}

interface Move {
  readonly from: string;
  readonly to: string;
}

/** Where the last replaced or removed copy of a plugin's folder is kept. */
export function keptCopyOf(folder: string): string {
  return `res://.pozzo/replaced/${fileNameOf(folder)}`;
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
  const moves = swaps.flatMap(({ folder, files: content }, at): Move[] => [
    ...(isOwn(folder) ? [{ from: folder, to: `${stage}/old-${at}` }] : []),
    ...(content ? [{ from: `${stage}/new-${at}`, to: folder }] : []),
  ]);
  try {
    await writeAside(store, swaps, stage, work);
    await store.write(JOURNAL, JSON.stringify({ version: VERSION, stage, moves }));
  } catch (error) {
    await discard(store, stage);
    throw error;
  }
  await files.together(async () => {
    try {
      for (const { from, to } of moves) await store.move(from, to);
      await store.remove(JOURNAL);
    } catch (error) {
      await undoUnfinishedSwap(files);
      throw new Error(`${messageOf(error)} Nothing was changed.`, { cause: error });
    }
    await files.rescan();
  });
  for (const [at, { folder, keepsOld }] of swaps.entries()) {
    if (!keepsOld || !exists(store, `${stage}/old-${at}`)) continue;
    await discard(store, keptCopyOf(folder));
    await store.move(`${stage}/old-${at}`, keptCopyOf(folder));
  }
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
  // The file could come with a stranger's project, so it may name nothing but plugins and its own stage.
  const isAllowed = (path: unknown): boolean =>
    /^res:\/\/((addons|plugins)(\/[^./][^/]*)+|\.pozzo\/installing(\/[\w-]+)+)$/.test(stringIn(path));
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
