import type { Editor } from "../../editor/editor";
import type { Command } from "../../editor/extension-points";
import { saveScene } from "../../editor/scenes/save-scene";
import { confirm } from "../../ui";
import { UNSAVED_SCENE } from "./play-pack";
import type { Playing } from "./playing";

const MAIN_SCENE = "application/run/main_scene";

/** The Debug menu. */
export function playCommands(editor: Editor, playing: Playing): Command[] {
  const menu = (order: number): Command["menu"] => ({ name: "Debug", order });
  return [
    {
      id: "run.mainScene",
      label: "Run Project",
      shortcuts: ["F5"],
      menu: menu(0),
      async run(options: { scene?: string } = {}) {
        const { files } = editor.project;
        const scene = options.scene === undefined ? await mainSceneOf(editor) : files.resolve(options.scene);
        if (scene === undefined) return;
        if (!files.has(scene)) throw new Error(`Cannot play ${scene}: ${files.whyUnreadable(scene)}`);
        await playing.play(scene);
      },
    },
    {
      id: "run.currentScene",
      label: "Run Current Scene",
      shortcuts: ["F6"],
      menu: menu(10),
      isEnabled: () => !!editor.scenes.current?.root,
      run: () => playing.play(editor.scenes.current!.path || UNSAVED_SCENE),
    },
    {
      id: "run.pause",
      label: "Pause Game",
      shortcuts: ["F7"],
      menu: menu(20),
      isEnabled: () => playing.isStarted,
      isChecked: () => playing.isPaused,
      run: () => playing.togglePause(),
    },
    {
      id: "run.step",
      label: "Next Frame",
      shortcuts: ["F10"],
      menu: menu(30),
      isEnabled: () => playing.isPaused,
      run: () => playing.step(),
    },
    {
      id: "run.stop",
      label: "Stop Game",
      shortcuts: ["F8"],
      menu: menu(40),
      isEnabled: () => playing.isRunning,
      run: () => playing.stop(),
    },
    {
      id: "run.collisionShapes",
      label: "Visible Collision Shapes",
      menu: menu(50),
      isChecked: () => playing.showsShapes,
      run: () => playing.toggleShapes(),
    },
  ];
}

/** Offers the current scene, if the project has no main scene. */
async function mainSceneOf(editor: Editor): Promise<string | undefined> {
  const { settings, files } = editor.project;
  const named = String(settings.get(MAIN_SCENE) ?? "");
  if (named && files.has(files.locate(named))) return files.locate(named);
  const reason = named ? `The main scene, ${named}, does not exist.` : "The project has no main scene.";
  const scene = editor.scenes.current;
  if (!scene?.root)
    throw new Error(`${reason} Open a scene and run again, or choose one in Project Settings.`);
  const choices = [{ id: "use", label: scene.path ? "Use Current Scene" : "Save and Use" }];
  const message = `${reason} ${scene.path ? `Use ${scene.path}?` : "Save the current scene, and use that?"}`;
  if (!(await confirm({ title: "Choose a main scene", message, choices }))) return undefined;
  if (!scene.path && !(await saveScene(editor, scene))) return undefined;
  await settings.set(MAIN_SCENE, scene.path);
  return scene.path;
}
