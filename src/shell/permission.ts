import type { ProjectConnection } from "../backends/storage/project-connection";
import type { Editor } from "../editor/editor";
import type { FileStore } from "../project/file-store";
import { confirm } from "../ui";

/** Exists from just before the project's code starts until the editor has drawn itself with that code running. */
const STARTING_PATH = "res://.pozzo/starting";

/** Decides whether the project's code may run: not in safe mode, not without trust, and after a start that hung only if the user says so. */
export async function guardStart(
  editor: Editor,
  connection: ProjectConnection,
  start: () => Promise<void>,
): Promise<void> {
  const { scripts, project, host } = editor;
  const { store } = project.files;
  if (connection.session.safe)
    scripts.refuse("Plugins and scripts are off, since the editor was started in safe mode.");
  else if ((await store.read(STARTING_PATH)) && (await offerRecovery())) {
    scripts.refuse(
      "Recovery mode: plugins and scripts are off. Switch off or mend the one that hung, then reload the page.",
    );
  }
  if (!connection.session.trusted) scripts.askFirst = () => askForTrust(connection);
  if (!scripts.refusal) await mark(store, true);
  await start();
  await host.viewsSettled();
  await mark(store, false);
}

/** A project that cannot be written to still opens, only without this safeguard. */
async function mark(store: FileStore, isStarting: boolean): Promise<void> {
  try {
    if (isStarting) await store.write(STARTING_PATH, "");
    else if (await store.read(STARTING_PATH)) await store.remove(STARTING_PATH);
  } catch {
    return;
  }
}

async function offerRecovery(): Promise<boolean> {
  const answer = await confirm({
    title: "The last start did not finish",
    message:
      "A plugin or a tool script may have hung the editor. Recovery mode opens the project with all of them off.",
    choices: [{ id: "recover", label: "Open in Recovery Mode", variant: "primary" }],
    cancelLabel: "Open Normally",
  });
  return !!answer;
}

/** Gives the reason not to run the code, if the user declines. */
async function askForTrust(connection: ProjectConnection): Promise<string | undefined> {
  await mark(connection.store, false);
  const answer = await confirm({
    title: "Run this project's code?",
    message: `${connection.title} has scripts. Plugins and tool scripts run with the editor's rights: they can read, change and send anywhere ${connection.reach}. Run them only if you trust where the project came from.`,
    choices: [{ id: "trust", label: "Trust and Run", variant: "default" }],
    cancelLabel: "Open Without Running",
    prefersCancel: true,
  });
  if (!answer)
    return "Plugins and scripts are off, since the project is not trusted. Reload the page to be asked again.";
  await connection.trust();
  return undefined;
}
