import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { setUserActionRunner } from "../backends/dom/user-action";
import { connectToServer, type ServerConnection } from "../backends/storage/connect-to-server";
import { reportFault } from "../core/owner";
import * as pozzoEditor from "../editor/api";
import { Editor } from "../editor/editor";
import { messageOf } from "../format/problem";
import { isScriptPath } from "../project/paths";
import { openProject, type Project } from "../project/project";
import * as pozzo from "../scripting/api";
import { confirm, DialogHost, EmptyState, Spinner } from "../ui";
import { DockLayout } from "./docks/dock-layout";
import { Frame } from "./frame";
import { restoreTabs } from "./open-tabs";
import { pageHost } from "./page-host";
import { listenForShortcuts } from "./shortcuts";
import "./shell.css";

/** Opens the server's project in this page. */
export async function startPage(
  element: HTMLElement,
  createBuiltins: () => Record<string, pozzoEditor.EditorPlugin>,
): Promise<void> {
  const root = createRoot(element);
  const show = (content: ReactNode): void =>
    flushSync(() =>
      root.render(
        <>
          {content}
          <DialogHost />
        </>,
      ),
    );
  const splash = (content: ReactNode): void => show(<div className="pz-splash">{content}</div>);
  try {
    splash(<Spinner label="Opening the project" size={28} />);
    const server = await connectToServer();
    const project = await openProject(server.store);
    project.files.watch();
    const editor = new Editor(project, pageHost(server.store), await refusalOf(server, project));
    const layout = await DockLayout.load(editor);
    connectToPage(editor);
    for (const [name, plugin] of Object.entries(createBuiltins())) editor.addBuiltin(name, plugin);
    show(<Frame editor={editor} layout={layout} server={server} />);
    const opening = editor.track(async () => {
      await editor.start();
      await restoreTabs(editor);
    });
    Object.assign(window, { pozzo: { ...pozzo, ...pozzoEditor } });
    await opening.catch((error: unknown) => editor.report(error));
  } catch (error) {
    splash(
      <EmptyState icon={CircleAlert} title="The project did not open">
        {messageOf(error)}
      </EmptyState>,
    );
  }
}

/** Why the project's code may not run, if it may not. */
async function refusalOf(server: ServerConnection, { files }: Project): Promise<string | undefined> {
  if (server.session.safe) return "Plugins and scripts are off, since the editor was started with --safe.";
  if (
    server.session.trusted ||
    !files.entries.some(({ path, editorWide }) => isScriptPath(path) && !editorWide)
  )
    return undefined;
  const answer = await confirm({
    title: "Run this project's code?",
    message: `${server.session.projectDir} has scripts. Plugins and tool scripts run with the editor's rights: they can read, change and send anywhere all of the project's files. Run them only if you trust where the project came from.`,
    choices: [{ id: "trust", label: "Trust and Run", variant: "default" }],
    cancelLabel: "Open Without Running",
  });
  if (!answer)
    return "Plugins and scripts are off, since the project is not trusted. Reload the page to be asked again.";
  await server.trust();
  return undefined;
}

function connectToPage(editor: Editor): void {
  setUserActionRunner((label, action) => editor.undo.recordUserAction(label, action));
  listenForShortcuts(editor);
  const catchFromScripts = (event: Event, error: unknown): void => {
    if (!editor.scripts.modules.locations.of(error).length) return;
    event.preventDefault();
    reportFault(error);
  };
  addEventListener("error", (event) => catchFromScripts(event, event.error));
  addEventListener("unhandledrejection", (event) => catchFromScripts(event, event.reason));
  addEventListener("beforeunload", (event) => {
    if (editor.scenes.all.some((scene) => scene.isUnsaved) || editor.project.resources.unsaved().length)
      event.preventDefault();
  });
  // A file that misses its target would otherwise replace the page.
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  }
}
