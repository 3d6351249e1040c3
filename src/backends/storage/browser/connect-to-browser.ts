import { fetchBundle } from "../fetch-bundle";
import type { ProjectConnection } from "../project-connection";
import { projectNameIn } from "../../../project/project-files";
import { lockOf, projectFolder, settingsTextIn } from "./browser-projects";
import { BrowserStore } from "./browser-store";
import { explained } from "./failure";
import { followFolder, shareChanges } from "./follow-changes";
import { ownFolder } from "./own-storage";
import { type ProjectRecord, updateRecord } from "./project-records";

/** The page's link to a project that the browser keeps, or that is in a folder which the user picked. */
export interface BrowserConnection extends ProjectConnection {
  readonly store: BrowserStore;
}

/** Opens a project that the browser remembers. With `safe`, its plugins and tool scripts start switched off. */
export function connectToBrowser(record: ProjectRecord, safe: boolean): Promise<BrowserConnection> {
  return explained(`open ${record.name}`, async () => {
    const [project, settings, plugins] = await Promise.all([
      projectFolder(record),
      ownFolder("settings"),
      fetchBundle("plugins.zip"),
    ]);
    const name = projectNameIn(await settingsTextIn(project)) || record.name;
    // A full disk must not keep the user from the project, where they can make room.
    await updateRecord(record, { name, usedAt: Date.now() }).catch(() => undefined);
    const store = new BrowserStore({ project, settings, plugins });
    const stops = [shareChanges(store, record.id), await holdShared(lockOf(record))];
    if (record.folder) stops.push(followFolder(store, project));
    const session = { trusted: record.trusted, safe };
    return {
      store,
      title: name,
      reach: "the files of every project that this site keeps",
      session,
      secret: record.secret,
      async trust() {
        await explained(`remember that ${name} is trusted`, () => updateRecord(record, { trusted: true }));
        session.trusted = true;
      },
      close: () => stops.forEach((stop) => stop()),
    };
  });
}

/** Takes a lock, and gives the function that lets it go. */
function holdShared(name: string): Promise<() => void> {
  return new Promise((resolve, reject) => {
    navigator.locks
      .request(name, { mode: "shared" }, () => new Promise<void>((release) => resolve(release)))
      .catch(reject);
  });
}
