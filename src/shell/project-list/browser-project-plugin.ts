import { zipProject } from "../../backends/storage/browser/browser-projects";
import type { BrowserStore } from "../../backends/storage/browser/browser-store";
import type { ProjectRecord } from "../../backends/storage/browser/project-records";
import { currentEditor } from "../../editor/current-editor";
import type { Editor } from "../../editor/editor";
import { EditorPlugin } from "../../editor/editor-plugin";
import { toast } from "../../ui";
import { settlePage } from "../leave-page";
import { attempt } from "../shared/attempt";
import { downloadZip, zipNameOf } from "../shared/download";
import { offerToSave } from "../shared/offer-to-save";
import { listAddress } from "./address";

/** The Project menu's items for a project that was opened from the project list. */
export class BrowserProjectPlugin extends EditorPlugin {
  readonly #record: ProjectRecord;
  readonly #store: BrowserStore;

  constructor(record: ProjectRecord, store: BrowserStore) {
    super();
    this.#record = record;
    this.#store = store;
  }

  _enterTree(): void {
    const editor = currentEditor();
    this.addCommand({
      id: "project.download",
      label: "Download Project as Zip",
      menu: { name: "Project", order: 110 },
      run: () => attempt(() => this.#download(editor)),
    });
    this.addCommand({
      id: "project.quit",
      label: "Quit to Project List",
      menu: { name: "Project", order: 910 },
      run: () => attempt(() => this.#quit(editor)),
    });
  }

  async #download(editor: Editor): Promise<void> {
    const message = "The zip is made from the saved files, and some have unsaved changes.";
    if (!(await offerToSave(editor, { title: "Save before downloading?", message, verb: "Download" })))
      return;
    const { files, settings } = editor.project;
    await Promise.allSettled(files.pending);
    const name = zipNameOf(String(settings.get("application/config/name")), "Project");
    downloadZip(name, await this.#store.whileStill(() => zipProject(this.#record)));
    toast(`Downloaded ${name}.`, "success");
  }

  async #quit(editor: Editor): Promise<void> {
    const message = "The project has unsaved changes. They are kept for the next time that you open it.";
    if (!(await offerToSave(editor, { title: "Save before quitting?", message, verb: "Quit" }))) return;
    await Promise.allSettled([...editor.project.files.pending, editor.settings.written, settlePage()]);
    await this.#store.whileStill(async () => location.assign(listAddress()));
  }
}
