import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import type { Editor } from "../../editor/editor";
import { ExportError } from "../../editor/export/build-pack";
import { exportSite, gameNameOf } from "../../editor/export/export-site";
import { FileError } from "../../format/problem";
import { attempt } from "../../shell/shared/attempt";
import { downloadZip, zipNameOf } from "../../shell/shared/download";
import { offerToSave } from "../../shell/shared/offer-to-save";
import { dismissToasts, toast } from "../../ui";

const WORKING = "Exporting the game…";
const SAVE_OFFER = {
  title: "Save before exporting?",
  message: "The game is made from the saved files, and some have unsaved changes.",
  verb: "Export",
};

/** Project › Export: downloads the game as a zip of a static site. */
export class ExportPlugin extends EditorPlugin {
  #isExporting = false;

  _enterTree(): void {
    this.addCommand({
      id: "project.export",
      label: "Export…",
      menu: { name: "Project", order: 100 },
      isEnabled: () => !this.#isExporting,
      run: () => attempt(() => this.#export(currentEditor())),
    });
  }

  async #export(editor: Editor): Promise<void> {
    if (!(await offerToSave(editor, SAVE_OFFER))) return;
    this.#isExporting = true;
    toast(WORKING);
    try {
      const name = zipNameOf(gameNameOf(editor), "Game");
      const site = await exportSite(editor, { path: name }, fetchPlayerFile);
      const { zipSync } = await import("fflate");
      downloadZip(name, zipSync(Object.fromEntries(site)));
      toast(`Exported ${name}. Upload it to itch.io, or unpack it on any web host.`, "success");
    } catch (error) {
      if (!(error instanceof ExportError)) throw error;
      for (const problem of error.problems) editor.report(new FileError(problem));
      const [{ path, message }, ...others] = error.problems;
      const more = others.length ? ` Output lists ${others.length} more.` : "";
      toast(`Nothing was exported. ${path}: ${message}${more}`, "error");
    } finally {
      this.#isExporting = false;
      dismissToasts(WORKING);
    }
  }
}

async function fetchPlayerFile(name: string): Promise<Uint8Array> {
  const response = await fetch(new URL(`player/${name}`, document.baseURI));
  if (!response.ok)
    throw new Error(`Cannot read the player's ${name}: the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}
