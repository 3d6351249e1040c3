import { FolderLock, HardDrive } from "lucide-react";
import type { ReactNode } from "react";
import { hasAccess } from "../../backends/storage/browser/browser-projects";
import { BrowserStore } from "../../backends/storage/browser/browser-store";
import { connectToBrowser } from "../../backends/storage/browser/connect-to-browser";
import { ownFolder, storageProblem } from "../../backends/storage/browser/own-storage";
import { type ProjectRecord, projectRecord } from "../../backends/storage/browser/project-records";
import { UserSettings } from "../../editor/settings/user-settings";
import { messageOf } from "../../format/problem";
import { Button, EmptyState, toast } from "../../ui";
import type { OpenedProject } from "../opened-project";
import { applyTheme } from "../shared/apply-theme";
import { addressedProject, listAddress } from "./address";
import { BrowserProjectPlugin } from "./browser-project-plugin";
import { ProjectList } from "./project-list";

type Show = (content: ReactNode) => void;

/** Opens the project that the address names. Without one it shows the project list, and gives nothing. */
export async function openInBrowser(show: Show, splash: Show): Promise<OpenedProject | undefined> {
  const refusal = await storageProblem();
  if (refusal) {
    splash(
      <EmptyState icon={HardDrive} title="Pozzo cannot keep projects here">
        {refusal}
      </EmptyState>,
    );
    return undefined;
  }
  const settings = new UserSettings(new BrowserStore({ settings: await ownFolder("settings") }), (text) =>
    toast(text, "warning"),
  );
  await settings.load();
  applyTheme(settings);
  const { id, safe } = addressedProject();
  let problem: string | undefined;
  try {
    if (id) return await openById(id, safe, splash);
  } catch (error) {
    problem = messageOf(error);
  }
  show(<ProjectList problem={problem} />);
  return undefined;
}

async function openById(id: string, safe: boolean, splash: Show): Promise<OpenedProject> {
  const record = await projectRecord(id);
  if (!record)
    throw new Error(
      "This browser does not have the project that the address names. A project stays in the browser that made it: download it there as a zip, and import that here.",
    );
  if (!(await hasAccess(record))) await askForAccess(record, splash);
  const connection = await connectToBrowser(record, safe);
  // Firefox asks the user, and the editor need not wait for the answer.
  if (!record.folder) navigator.storage.persist?.().catch(() => undefined);
  return { connection, plugin: new BrowserProjectPlugin(record, connection.store) };
}

/** The browser asks about a picked folder again in each session, and only after a click. */
function askForAccess(record: ProjectRecord, splash: Show): Promise<void> {
  return new Promise((resolve, reject) => {
    const ask = async (): Promise<void> => {
      if (await hasAccess(record, true)) resolve();
      else toast("The browser did not allow access to the folder.", "error");
    };
    const buttons = (
      <>
        <Button onClick={() => location.assign(listAddress())}>Project List</Button>
        <Button variant="primary" autoFocus onClick={() => ask().catch(reject)}>
          Allow Access
        </Button>
      </>
    );
    splash(
      <EmptyState icon={FolderLock} title={`Open ${record.name}`} action={buttons}>
        The browser needs your permission to edit the folder {record.folder?.name} again.
      </EmptyState>,
    );
  });
}
