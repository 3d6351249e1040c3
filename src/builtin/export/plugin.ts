import { EditorPlugin } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import type { Editor } from "../../editor/editor";
import { ExportError } from "../../editor/export/build-pack";
import { exportSite, gameNameOf } from "../../editor/export/export-site";
import { FileError } from "../../format/problem";
import { attempt } from "../../shell/shared/attempt";
import { confirm, dismissToasts, toast } from "../../ui";

const WORKING = "Exporting the game…";
/** How long a download has to start before its bytes are let go. */
const DOWNLOAD_MS = 60_000;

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
    if (!(await offerToSave(editor))) return;
    this.#isExporting = true;
    toast(WORKING);
    try {
      const name = `${
        gameNameOf(editor)
          .replace(/[^\p{L}\p{N}]+/gu, "-")
          .replace(/^-|-$/g, "") || "Game"
      }.zip`;
      const site = await exportSite(editor, { path: name }, fetchPlayerFile);
      const { zipSync } = await import("fflate");
      download(name, zipSync(Object.fromEntries(site)));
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

/** False if the export is called off. */
async function offerToSave({ documents, scenes }: Editor): Promise<boolean> {
  if (!documents.unsaved.length && !scenes.all.some(({ isUnsaved }) => isUnsaved)) return true;
  const answer = await confirm({
    title: "Save before exporting?",
    message: "The game is made from the saved files, and some have unsaved changes.",
    choices: [
      { id: "saved", label: "Export Without Saving" },
      { id: "save", label: "Save and Export", variant: "primary" },
    ],
  });
  if (answer !== "save") return !!answer;
  if (!(await documents.saveAll())) return false;
  await scenes.saveAll();
  return true;
}

async function fetchPlayerFile(name: string): Promise<Uint8Array> {
  const response = await fetch(new URL(`player/${name}`, document.baseURI));
  if (!response.ok)
    throw new Error(`Cannot read the player's ${name}: the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: "application/zip" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
