import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { setUserActionRunner } from "../backends/dom/user-action";
import { showWindows } from "../backends/dom/windows/window-layer";
import { noteEditorInput } from "../backends/input/editor-input";
import { connectToServer } from "../backends/storage/connect-to-server";
import { SERVER_MARK } from "../backends/storage/protocol";
import { reportFault } from "../core/owner";
import * as pozzoEditor from "../editor/api";
import { Editor } from "../editor/editor";
import { messageOf } from "../format/problem";
import { openProject } from "../project/project";
import * as pozzo from "../scripting/api";
import { DialogHost, EmptyState, Spinner } from "../ui";
import { addDockCommands } from "./docks/dock-commands";
import { DockLayout } from "./docks/dock-layout";
import { addLayoutCommands } from "./docks/named-layouts";
import { Frame } from "./frame";
import { guardUnsavedWork, keepUnsavedWork } from "./leave-page";
import { retryMissedStyles } from "./missed-styles";
import { restoreTabs } from "./open-tabs";
import type { OpenedProject } from "./opened-project";
import { showControlsInPage } from "./page-controls";
import { pageHost } from "./page-host";
import { guardStart } from "./permission";
import { listenForShortcuts } from "./shortcuts";
import "./shell.css";

/** Opens a project in this page: the server's, or on a static host one that the browser keeps. */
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
    const opened: OpenedProject | undefined = document.querySelector(`meta[name="${SERVER_MARK}"]`)
      ? { connection: await connectToServer() }
      : await (await import("./project-list/open-in-browser")).openInBrowser(show, splash);
    if (!opened) return;
    const { connection } = opened;
    const project = await openProject(connection.store);
    project.files.watch();
    const editor = new Editor(project, pageHost(connection));
    const [layout] = await Promise.all([DockLayout.load(editor), editor.settings.load()]);
    void editor.track(() => addLayoutCommands(editor, layout));
    addDockCommands(editor, layout);
    connectToPage(editor);
    for (const [name, plugin] of Object.entries(createBuiltins())) editor.addBuiltin(name, plugin);
    if (opened.plugin) editor.addBuiltin("project-list", opened.plugin);
    show(<Frame editor={editor} layout={layout} connection={connection} />);
    const opening = editor.track(() =>
      guardStart(editor, connection, async () => {
        await editor.start();
        await Promise.all([restoreTabs(editor), editor.documents.restore()]);
        await keepUnsavedWork(editor);
      }),
    );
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

function connectToPage(editor: Editor): void {
  setUserActionRunner((label, action, gesture) => editor.undo.recordUserAction(label, action, gesture));
  listenForShortcuts(editor);
  noteEditorInput();
  showControlsInPage(editor);
  showWindows();
  // A closing page cannot wait for a write, so plugins are asked for their state after whatever the user does.
  for (const type of ["click", "keyup"])
    addEventListener(type, () => setTimeout(() => editor.pluginState.rememberAll()));
  const catchFromScripts = (event: Event, error: unknown): void => {
    // A promise that is rejected with a string has no stack, but only a script does that.
    if (typeof error !== "string" && !editor.scripts.modules.locations.of(error).length) return;
    event.preventDefault();
    reportFault(error);
  };
  addEventListener("error", (event) => catchFromScripts(event, event.error));
  addEventListener("unhandledrejection", (event) => catchFromScripts(event, event.reason));
  guardUnsavedWork(editor);
  retryMissedStyles();
  // A file that misses its target would otherwise replace the page.
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  }
}
