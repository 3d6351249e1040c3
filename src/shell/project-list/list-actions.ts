import {
  addFolder,
  deleteProject,
  hasAccess,
  renameProject,
  storeProject,
  zipProject,
} from "../../backends/storage/browser/browser-projects";
import type { ProjectRecord } from "../../backends/storage/browser/project-records";
import { fetchBundle } from "../../backends/storage/fetch-bundle";
import { readArchive } from "../../project/archive/read-archive";
import { filesUnder } from "../../project/archive/unpacking";
import { stemOf } from "../../project/paths";
import { PROJECT_LIMITS, projectFromTemplate, projectInArchive } from "../../project/project-files";
import { confirm, prompt } from "../../ui";
import { downloadZip, zipNameOf } from "../shared/download";
import { projectAddress } from "./address";
import type { Template } from "./templates";

/** Only Chromium has it. */
declare const showDirectoryPicker:
  ((options: { id: string; mode: string }) => Promise<FileSystemDirectoryHandle>) | undefined;

/** Whether this browser lets a page edit a folder on disk. */
export const canPickFolders = (): boolean => typeof showDirectoryPicker === "function";

/** Something that the user does in the list. It calls `working` once it has no more questions. */
export type ListAction = (working: (what: string) => void) => Promise<void>;

/** Goes to a project, once the browser allows access to its folder. */
export const open =
  (record: ProjectRecord, safe = false): ListAction =>
  async () => {
    await needAccess(record);
    location.assign(projectAddress(record.id, safe));
  };

/** Asks for a name, and opens a new project made from a template. Its code is Pozzo's own, so it is trusted. */
export const create =
  (template: Template, takenNames: readonly string[]): ListAction =>
  async (working) => {
    let suggested = template.projectName;
    for (let count = 2; takenNames.includes(suggested); count++)
      suggested = `${template.projectName} ${count}`;
    const name = await askForName(`New Project: ${template.title}`, suggested, "Create");
    if (!name) return;
    working(`Creating ${name}`);
    const files = projectFromTemplate(filesUnder(await fetchBundle("templates.zip"), template.folder), name);
    await open(
      await storeProject({ files, fallbackName: name, trusted: true }, percent(working, `Creating ${name}`)),
    )(working);
  };

/** Stores the project in each zip. A single one is opened. */
export const importZips =
  (zips: readonly File[]): ListAction =>
  async (working) => {
    for (const zip of zips) {
      working(`Importing ${zip.name}`);
      if (zip.size > PROJECT_LIMITS.megabytes * 1e6)
        throw new Error(`${zip.name} was refused: it is larger than ${PROJECT_LIMITS.megabytes} MB.`);
      const bytes = await zip.arrayBuffer().catch(() => {
        throw new Error(`${zip.name} cannot be read. If it is a folder, make a zip of it first.`);
      });
      const files = projectInArchive(
        zip.name,
        await readArchive(zip.name, new Uint8Array(bytes), PROJECT_LIMITS),
      );
      const record = await storeProject(
        { files, fallbackName: stemOf(zip.name), trusted: false },
        percent(working, `Importing ${zip.name}`),
      );
      if (zips.length === 1) await open(record)(working);
    }
  };

/** Opens a folder on disk, to edit it in place. */
export const pickFolder: ListAction = async (working) => {
  const folder = await showDirectoryPicker!({ id: "pozzo-project", mode: "readwrite" }).catch(
    (error: Error) => (error.name === "AbortError" ? undefined : Promise.reject(error)),
  );
  if (folder) await open(await addFolder(folder))(working);
};

/** Asks for a project's new name. */
export const rename =
  (record: ProjectRecord): ListAction =>
  async () => {
    await needAccess(record);
    const name = await askForName("Rename Project", record.name, "Rename");
    if (name) await renameProject(record, name);
  };

/** Downloads a project as a zip. */
export const download =
  (record: ProjectRecord): ListAction =>
  async (working) => {
    await needAccess(record);
    working(`Packing ${record.name}`);
    downloadZip(zipNameOf(record.name, "Project"), await zipProject(record));
  };

/** Deletes a project from the browser, or forgets a picked folder, once the user has confirmed. */
export const remove =
  (record: ProjectRecord): ListAction =>
  async (working) => {
    const { name, folder } = record;
    const answer = await confirm({
      title: folder ? `Remove ${name} from the list?` : `Delete ${name}?`,
      message: folder
        ? `The folder ${folder.name} and its files stay on your disk.`
        : "All of its files are deleted from this browser. This cannot be undone, so download it first if you may want it again.",
      choices: [{ id: "remove", label: folder ? "Remove" : "Delete", variant: "danger" }],
    });
    if (!answer) return;
    working(`Removing ${name}`);
    await deleteProject(record);
  };

function percent(working: (what: string) => void, what: string): (part: number) => void {
  return (part) => working(`${what}: ${Math.round(part * 100)}%`);
}

async function needAccess(record: ProjectRecord): Promise<void> {
  if (!(await hasAccess(record)) && !(await hasAccess(record, true)))
    throw new Error(`The browser did not allow access to the folder ${record.folder?.name}.`);
}

async function askForName(title: string, value: string, confirmLabel: string): Promise<string | undefined> {
  const validate = (text: string): string | null => (text.trim() ? null : "A project needs a name.");
  return (await prompt({ title, label: "Project name", value, confirmLabel, validate }))?.trim();
}
