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
    for (const path of files.entry(scene)?.editorWide ? [] : dependenciesOf(files, scene)) {
      const manifest = editor.plugins.containing(path);
      if (!manifest?.isEditorWide || this.#asked.has(manifest.id)) continue;
      this.#asked.add(manifest.id);
      const answer = await confirm({
        title: `Copy ${manifest.name} into the project?`,
        message: `${scene} uses this plugin, which lives with the editor. With a copy in ${manifest.folder}, the project also works for those who lack it.`,
        choices: [{ id: "copy", label: "Copy into Project", variant: "primary" }],
        cancelLabel: "Not Now",
      });
      if (!answer) continue;
      await editor.track(() => copyIntoProject(files, manifest));
      toast(`${manifest.name} is now part of the project.`);
    }
  }
}

async function copyIntoProject(files: FileIndex, { folder }: Manifest): Promise<void> {
  const top = folder.split("/").slice(0, 4).join("/");
  await swapFolders(files, [{ folder: top, files: await readFolder(files.store, top, UNLISTED_NAME) }]);
}
