import { createStore, del, get, set, update, type UseStore, values } from "idb-keyval";

const VERSION = 1;

/** What the browser remembers of a project. It is kept outside the project, so no file can vouch for itself. */
export interface ProjectRecord {
  readonly version: number;
  readonly id: string;
  /** The name in its project.godot, when that was last read. */
  readonly name: string;
  /** When it was last opened or added, in milliseconds since 1970. */
  readonly usedAt: number;
  /** Whether its code may run without asking. */
  readonly trusted: boolean;
  readonly secret: string;
  /** The folder that the user picked. Without one, the files are in the browser's own storage. */
  readonly folder?: FileSystemDirectoryHandle;
}

let opened: UseStore | undefined;
const table = (): UseStore => (opened ??= createStore("pozzo", "projects"));

/** Every project, the one last used first. */
export async function projectRecords(): Promise<ProjectRecord[]> {
  const all = await values<ProjectRecord>(table());
  return all.filter(({ version }) => version === VERSION).sort((a, b) => b.usedAt - a.usedAt);
}

/** One project, if this browser knows it. */
export async function projectRecord(id: string): Promise<ProjectRecord | undefined> {
  const record = await get<ProjectRecord>(id, table());
  return record?.version === VERSION ? record : undefined;
}

/** Remembers a new project. */
export async function addRecord(
  facts: Pick<ProjectRecord, "name" | "trusted" | "folder">,
): Promise<ProjectRecord> {
  const [id, secret] = [crypto.randomUUID().slice(-12), crypto.randomUUID()];
  const record = { ...facts, version: VERSION, id, secret, usedAt: Date.now() };
  await set(id, record, table());
  return record;
}

/** Changes some facts of a project, and leaves the others as any tab last set them. */
export function updateRecord(record: ProjectRecord, facts: Partial<ProjectRecord>): Promise<void> {
  return update<ProjectRecord>(record.id, (stored = record) => ({ ...stored, ...facts }), table());
}

/** Forgets a project. Its files stay. */
export function removeRecord({ id }: ProjectRecord): Promise<void> {
  return del(id, table());
}
