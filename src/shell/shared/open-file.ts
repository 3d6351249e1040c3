import type { Editor } from "../../editor/editor";
import { extensionOf, fileNameOf, isScenePath } from "../../project/paths";
import { confirm } from "../../ui";

/** Opens a file where it belongs: in a scene tab, in the inspector, or on the Script screen. */
export async function openFile(editor: Editor, path: string): Promise<void> {
  const { resources } = editor.project;
  const extension = extensionOf(path);
  if (isScenePath(path)) {
    if (extension === "tscn" || (await agreesToInherit(path))) await editor.scenes.open(path);
  } else if (resources.canLoad(path) && !/^(tsx?|js|gd|cs)$/.test(extension)) {
    await editor.track(async () => {
      await editor.scripts.prepare([path]);
      editor.inspection.show([resources.load(path)]);
    });
  } else {
    await editor.documents.show(path);
  }
}

function agreesToInherit(path: string): Promise<string | undefined> {
  return confirm({
    title: "Open the model as a new scene?",
    message: `${fileNameOf(path)} is a model, which cannot be edited itself. A scene that inherits it keeps your changes, and follows the model when that changes.`,
    choices: [{ id: "inherit", label: "New Inherited Scene" }],
  });
}
