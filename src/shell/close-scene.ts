import type { Editor } from "../editor/editor";
import type { EditedScene } from "../editor/scenes/edited-scene";
import { confirm } from "../ui";

/** Closes a scene's tab, asking first if it has unsaved edits. The last tab gives way to an empty one. */
export async function closeScene({ scenes }: Editor, scene: EditedScene): Promise<void> {
  if (scene.isUnsaved && scene.root) {
    const answer = await confirm({
      title: "Save before closing?",
      message: `${scene.path || "This scene"} has unsaved changes.`,
      choices: [
        { id: "discard", label: "Don't Save", variant: "danger" },
        { id: "save", label: "Save & Close", variant: "primary" },
      ],
    });
    if (!answer || (answer === "save" && !(await scenes.save(scene)))) return;
  }
  scenes.close(scene);
  if (!scenes.current) scenes.create();
}
