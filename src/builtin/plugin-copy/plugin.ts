import { EditorPlugin } from "../../editor/api";
import { readFolder, UNLISTED_NAME } from "../../editor/assets/read-folder";
import { swapFolders } from "../../editor/assets/swap-folders";
import { currentEditor } from "../../editor/current-editor";
import type { Manifest } from "../../editor/plugins/manifest";
import type { FileIndex } from "../../project/file-index";
import { dependenciesOf } from "../../project/references";
import { attempt } from "../../shell/shared/attempt";
import { confirm, toast } from "../../ui";

/** Offers to copy an editor-wide plugin into the project once a saved scene needs it, so that the project is whole without this editor. */
export class PluginCopyPlugin extends EditorPlugin {
  readonly #asked = new Set<string>();

  _enterTree(): void {
    this.sceneSaved.connect((path) => void attempt(() => this.#offer(path)));
  }

  async #offer(scene: string): Promise<void> {
    const editor = currentEditor();
    const { files } = editor.project;
    const used = files.entry(scene)?.editorWide ? [] : dependenciesOf(files, scene);
    const manifests = [...new Set(used.flatMap((path) => editor.plugins.containing(path) ?? []))].filter(
      ({ isEditorWide, id }) => isEditorWide && !this.#asked.has(id),
    );
    if (!manifests.length) return;
    for (const { id } of manifests) this.#asked.add(id);
    const names = new Intl.ListFormat("en").format(manifests.map(({ name }) => name));
    const isOne = manifests.length === 1;
    const answer = await confirm({
      title: `Copy ${isOne ? names : `${manifests.length} plugins`} into the project?`,
      message: `${scene} uses ${names}, which ${isOne ? "lives" : "live"} with the editor. With a copy in res://addons, the project also works for those who lack ${isOne ? "it" : "them"}.`,
      choices: [{ id: "copy", label: "Copy into Project", variant: "primary" }],
      cancelLabel: "Not Now",
    });
    if (!answer) return;
    await editor.track(() => copyIntoProject(files, manifests));
    toast(`${names} ${isOne ? "is" : "are"} now part of the project.`);
  }
}

async function copyIntoProject(files: FileIndex, manifests: readonly Manifest[]): Promise<void> {
  const tops = new Set(manifests.map(({ folder }) => folder.split("/").slice(0, 4).join("/")));
  const swaps = [...tops].map(async (folder) => ({
    folder,
    files: await readFolder(files.store, folder, UNLISTED_NAME),
  }));
  await swapFolders(files, await Promise.all(swaps));
}
