import { type Command, EditorPlugin } from "../../editor/api";
import { convertProject, olderFilesOf } from "../../editor/convert-files";
import { currentEditor } from "../../editor/current-editor";
import type { Editor } from "../../editor/editor";
import { FileError } from "../../format/problem";
import { checkFile, isCheckable } from "../../project/check";
import { isScenePath, ROOT } from "../../project/paths";
import { closeScene } from "../../shell/close-scene";
import { pickFile } from "../../shell/shared/pickers";
import { pickSavePath } from "../../shell/shared/save-dialog";
import { confirm } from "../../ui";
import { showAbout } from "./about-dialog";

/** The menu items that belong to no dock or screen. Browsers keep Ctrl+N and Ctrl+W, so those take Alt too. */
export class MenusPlugin extends EditorPlugin {
  _enterTree(): void {
    const editor = currentEditor();
    const commands: Command[] = [
      ...sceneCommands(editor),
      {
        id: "project.check",
        label: "Check Project Files",
        menu: { name: "Debug", order: 900 },
        run: () => checkProject(editor),
      },
      {
        id: "project.convert",
        label: "Convert Godot 3 Files…",
        menu: { name: "Project", order: 890 },
        isEnabled: () => olderFilesOf(editor).length > 0,
        run: () => convertProject(editor),
      },
      {
        id: "project.reload",
        label: "Reload Project",
        menu: { name: "Project", order: 900 },
        run: () => location.reload(),
      },
      {
        id: "help.about",
        label: "About Pozzo",
        menu: { name: "Help", order: 100 },
        run: () => void showAbout(),
      },
    ];
    for (const command of commands) this.addCommand(command);
  }
}

function sceneCommands(editor: Editor): Command[] {
  const { scenes } = editor;
  const at = (order: number): Command["menu"] => ({ name: "Scene", order });
  const withScene = (title: string, use: (path: string) => unknown) => async (): Promise<void> => {
    const path = await pickFile(title, isScenePath);
    if (path) await use(path);
  };
  return [
    {
      id: "scene.new",
      label: "New Scene",
      shortcuts: ["Ctrl+Alt+N"],
      menu: at(0),
      run: () => scenes.create(),
    },
    {
      id: "scene.newInherited",
      label: "New Inherited Scene…",
      menu: at(10),
      run: withScene("Open Base Scene", (path) => scenes.createInherited(path)),
    },
    {
      id: "scene.open",
      label: "Open Scene…",
      shortcuts: ["Ctrl+O"],
      menu: at(20),
      run: withScene("Open Scene", (path) => scenes.open(path)),
    },
    {
      id: "scene.saveAs",
      label: "Save Scene As…",
      shortcuts: ["Ctrl+Shift+S"],
      menu: at(110),
      isEnabled: () => !!scenes.current?.root,
      async run() {
        const scene = scenes.current!;
        const path = scene.path && (await pickSavePath("Save Scene As", scene.path));
        if (path !== undefined) await scenes.save(scene, path || undefined);
      },
    },
    {
      id: "scene.revert",
      label: "Reload Saved Scene",
      menu: at(300),
      isEnabled: () => !!scenes.current?.path,
      async run() {
        const scene = scenes.current!;
        const choices = [{ id: "reload", label: "Reload", variant: "danger" as const }];
        const message = `The unsaved changes to ${scene.path} will be lost. This cannot be undone.`;
        if (!scene.isUnsaved || (await confirm({ title: "Reload the saved scene?", message, choices })))
          scenes.revert(scene);
      },
    },
    ...(
      [
        ["next", "Next", "Alt+PageDown", 1],
        ["previous", "Previous", "Alt+PageUp", -1],
      ] as const
    ).map(([id, word, shortcut, step]) => ({
      id: `scene.${id}Tab`,
      label: `${word} Scene Tab`,
      shortcuts: [shortcut],
      menu: at(320),
      isEnabled: () => scenes.all.length > 1,
      run: () =>
        scenes.activate(scenes.all.at((scenes.all.indexOf(scenes.current!) + step) % scenes.all.length)!),
    })),
    {
      id: "scene.close",
      label: "Close Scene",
      shortcuts: ["Ctrl+Alt+W"],
      menu: at(310),
      isEnabled: () => !!scenes.current,
      run: () => closeScene(editor, scenes.current!),
    },
  ];
}

function checkProject({ project: { files }, output }: Editor): void {
  const checked = files.entries.filter(
    ({ path, kind }) => isCheckable(path) && kind === "file" && !files.isIgnored(path),
  );
  const problems = checked.flatMap(({ path, text, place }) =>
    text === undefined
      ? FileError.about(path, files.whyUnreadable(path), place).problem
      : checkFile({ path, text }, files),
  );
  for (const { severity, message, ...place } of problems)
    output.add({ level: severity, text: message, trace: [place] });
  output.add({
    level: "info",
    text: `Checked ${checked.length} files in ${ROOT}. Problems: ${problems.length}.`,
  });
}
