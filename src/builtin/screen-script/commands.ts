import { subtreeOf } from "../../core/node-state";
import type { Editor } from "../../editor/editor";
import type { Command } from "../../editor/extension-points";
import { SCRIPT_SCREEN } from "../../editor/main-screens";
import type { EditedScene } from "../../editor/scenes/edited-scene";
import type { OpenDocument } from "../../editor/scripts/open-document";
import { isScriptPath } from "../../project/paths";
import { runCommand } from "../../shell/run-command";
import { runScriptFile } from "../../shell/shared/run-script";
import { closeDocuments } from "./close-documents";

/** Whether the user is working in a dock beside the screen, such as the inspector. */
function isInDock(): boolean {
  const focused = document.activeElement;
  return !!focused?.closest(".pz-dock-area") && !focused.closest(".pz-main-area");
}

/** Whether a scene that has a file uses a script. A new method is often no use until its connection is saved too. */
function hasScript({ path, root }: EditedScene, script: string): boolean {
  return !!path && !!root && subtreeOf(root).some((node) => node.script?.resourcePath === script);
}

/** The commands that act on open files. While the screen is shown, their keys are theirs and not the scene's. */
export function fileCommands(editor: Editor): Command[] {
  const { documents, screens, scenes } = editor;
  const isShown = (): boolean => screens.current?.name === SCRIPT_SCREEN;
  const onCurrent = (run: (opened: OpenDocument) => unknown, applies = (_opened: OpenDocument) => true) => ({
    isEnabled: () => isShown() && !!documents.current && applies(documents.current),
    run: () => run(documents.current!),
  });
  return [
    {
      id: "script.save",
      label: "Save File",
      shortcuts: ["Ctrl+S"],
      ...onCurrent(async (opened) => {
        const scene = scenes.current;
        const meansScene = scene?.isUnsaved && (isInDock() || hasScript(scene, opened.path));
        await documents.save(opened);
        if (meansScene) await runCommand(editor, "scene.save");
      }),
    },
    {
      id: "script.saveAll",
      label: "Save All Files",
      shortcuts: ["Ctrl+Alt+S"],
      ...onCurrent(() => documents.saveAll()),
    },
    {
      id: "script.revert",
      label: "Reload Saved File",
      ...onCurrent(
        (opened) => documents.revert(opened),
        ({ isUnsaved }) => isUnsaved,
      ),
    },
    {
      id: "script.close",
      label: "Close File",
      shortcuts: ["Ctrl+Alt+W"],
      ...onCurrent((opened) => closeDocuments(editor, [opened])),
    },
    {
      id: "script.closeAll",
      label: "Close All Files",
      ...onCurrent(() => closeDocuments(editor, documents.all)),
    },
    {
      id: "script.run",
      label: "Run EditorScript",
      shortcuts: ["Ctrl+Shift+X"],
      ...onCurrent(
        async (opened) => {
          if (!(await documents.save(opened))) return;
          await Promise.allSettled(editor.scripts.pending);
          await runScriptFile(opened.path);
        },
        ({ path }) => isScriptPath(path) && !editor.project.files.isTemplate(path),
      ),
    },
  ];
}
