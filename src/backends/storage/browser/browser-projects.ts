import type { FileMap } from "../../../project/archive/unpacking";
import { projectNameIn, SETTINGS_FILE, withProjectName } from "../../../project/project-files";
import { PROJECT_ROOT } from "../store-path";
import { BrowserStore } from "./browser-store";
import { explained, unlessMissing } from "./failure";
import { shareChanges } from "./follow-changes";
import { HandleTree } from "./handle-tree";
import { ownFolder } from "./own-storage";
import { addRecord, type ProjectRecord, projectRecords, removeRecord, updateRecord } from "./project-records";
import { textFields } from "../../../project/file-store";

/** What Pozzo and Godot make again by themselves. */
const CACHES = [".pozzo", ".godot"];

/** Chromium's, on a folder that the user picked. */
type Guarded = FileSystemDirectoryHandle &
  Partial<
    Record<"queryPermission" | "requestPermission", (what: { mode: string }) => Promise<PermissionState>>
  >;

/** The lock that each tab holds, shared, while it has a project open. */
export function lockOf({ id }: ProjectRecord): string {
  return `pozzo-open-${id}`;
}

/** Whether a project's files can be reached now. With `ask`, which needs a click, the browser may ask the user. */
export async function hasAccess({ folder }: ProjectRecord, ask = false): Promise<boolean> {
  const method = ask ? "requestPermission" : "queryPermission";
  return (
    ((await (folder as Guarded | undefined)?.[method]?.({ mode: "readwrite" })) ?? "granted") === "granted"
  );
}

/** The folder that holds a project. */
export async function projectFolder({ id, folder }: ProjectRecord): Promise<FileSystemDirectoryHandle> {
  return folder ?? (await ownFolder("projects")).getDirectoryHandle(id);
}

/** The text of the project.godot in a folder. Throws, with the reason as a clause, if there is none. */
export async function settingsTextIn(folder: FileSystemDirectoryHandle): Promise<string> {
  const bytes = await new HandleTree(folder).read([SETTINGS_FILE]);
  if (!bytes) throw new Error(`it has no ${SETTINGS_FILE}`);
  const { text } = textFields(bytes);
  if (text === undefined) throw new Error(`its ${SETTINGS_FILE} is not UTF-8 text`);
  return text;
}

/** A project to store. */
export interface NewProject {
  readonly files: FileMap;
  /** Its name, if its project.godot has none. */
  readonly fallbackName: string;
  readonly trusted: boolean;
}

/** Stores a new project in the browser, whole or not at all. `progress` hears the part that is done, from 0 to 1. */
export function storeProject(
  { files, fallbackName, trusted }: NewProject,
  progress: (part: number) => void,
): Promise<ProjectRecord> {
  const name = projectNameIn(new TextDecoder().decode(files.get(SETTINGS_FILE))) || fallbackName;
  return explained(`store ${name}`, async () => {
    const projects = new HandleTree(await ownFolder("projects"));
    // The record comes first and project.godot last: what a closed tab leaves is listed, as broken, and can be deleted.
    const record = await addRecord({ name, trusted });
    try {
      await navigator.locks.request(lockOf(record), async () => {
        const tree = new HandleTree(await projects.folder([record.id], true));
        const others = [...files].filter(
          ([path]) => path !== SETTINGS_FILE && !CACHES.includes(path.split("/")[0]),
        );
        await tree.writeAll(others, progress);
        await tree.write([SETTINGS_FILE], files.get(SETTINGS_FILE)!);
      });
      return record;
    } catch (error) {
      await erase(record).catch(() => undefined);
      throw error;
    }
  });
}

/** Remembers a folder that the user picked. One that is known keeps its record. */
export function addFolder(folder: FileSystemDirectoryHandle): Promise<ProjectRecord> {
  return explained(`open the folder ${folder.name}`, async () => {
    const name = projectNameIn(await settingsTextIn(folder)) || folder.name;
    for (const record of await projectRecords())
      if (await record.folder?.isSameEntry(folder).catch(() => false)) return record;
    return addRecord({ name, folder, trusted: false });
  });
}

/** Changes the name in a project's project.godot. A tab that has it open follows. */
export function renameProject(record: ProjectRecord, name: string): Promise<void> {
  return explained(`rename ${record.name}`, async () => {
    const project = await projectFolder(record);
    const text = withProjectName(await settingsTextIn(project), name);
    const store = new BrowserStore({ project, settings: await ownFolder("settings") });
    const stop = shareChanges(store, record.id);
    await store.write(PROJECT_ROOT + SETTINGS_FILE, text).finally(stop);
    await updateRecord(record, { name });
  });
}

/** Deletes a project from the browser's storage. A picked folder is only forgotten. */
export function deleteProject(record: ProjectRecord): Promise<void> {
  return explained(`remove ${record.name}`, async () => {
    await navigator.locks.request(lockOf(record), { ifAvailable: true }, async (lock) => {
      if (!lock) throw new Error("it is open in another tab. Close that one first");
      await erase(record);
    });
  });
}

async function erase(record: ProjectRecord): Promise<void> {
  if (!record.folder)
    await new HandleTree(await ownFolder("projects")).remove([record.id]).catch(unlessMissing);
  await removeRecord(record);
}

/** A project's saved files as a zip, without its caches. It is the only way to the plugins that AssetLib kept aside. */
export function zipProject(record: ProjectRecord): Promise<Uint8Array> {
  return explained(`pack ${record.name}`, async () => {
    const tree = new HandleTree(await projectFolder(record));
    const files: Record<string, Uint8Array> = {};
    const own = (await tree.walk([], ([top]) => CACHES.includes(top))).slice(1);
    for (const [names, handle] of [...own, ...(await tree.walk([".pozzo", "replaced"]))]) {
      if (handle.kind === "directory") files[`${names.join("/")}/`] = new Uint8Array();
      else files[names.join("/")] = new Uint8Array(await (await handle.getFile()).arrayBuffer());
    }
    const { zipSync } = await import("fflate");
    return zipSync(files);
  });
}
