import { hasAccess, projectFolder, settingsTextIn } from "../../backends/storage/browser/browser-projects";
import { causeOf } from "../../backends/storage/browser/failure";
import { HandleTree } from "../../backends/storage/browser/handle-tree";
import { type ProjectRecord, projectRecords } from "../../backends/storage/browser/project-records";
import { splitPath } from "../../backends/storage/store-path";
import { extensionOf } from "../../project/paths";
import { applicationText, projectNameIn } from "../../project/project-files";

const MAX_ICON_BYTES = 1_000_000;
const ICON_TYPES: Record<string, string | undefined> = {
  svg: "svg+xml",
  png: "png",
  jpg: "jpeg",
  jpeg: "jpeg",
  webp: "webp",
};

/** A project as the list shows it. */
export interface ListedProject extends ProjectRecord {
  /** The address of its icon. */
  readonly icon?: string;
  /** Why it will not open. */
  readonly problem?: string;
}

/** Every project, with its present name and icon wherever its files can be read without asking. */
export async function listedProjects(): Promise<ListedProject[]> {
  return Promise.all((await projectRecords()).map(describe));
}

async function describe(record: ProjectRecord): Promise<ListedProject> {
  try {
    if (!(await hasAccess(record))) return record;
    const folder = await projectFolder(record);
    const settings = await settingsTextIn(folder);
    const icon = await iconAt(folder, applicationText(settings, "config/icon")).catch(() => undefined);
    return { ...record, name: projectNameIn(settings) || record.name, icon };
  } catch (error) {
    return { ...record, problem: `Cannot be opened: ${causeOf(error)}` };
  }
}

/** A data address: opened in a tab, a blob would let an SVG's scripts run with the editor's origin. */
async function iconAt(folder: FileSystemDirectoryHandle, path: string): Promise<string | undefined> {
  const type = ICON_TYPES[extensionOf(path)];
  const bytes = type && (await new HandleTree(folder).read(splitPath(path).names));
  if (!bytes || bytes.length > MAX_ICON_BYTES) return undefined;
  return `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}
