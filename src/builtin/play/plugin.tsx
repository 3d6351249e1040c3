import { EditorInterface, EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { Control } from "../../scene";
import { playCommands } from "./commands";
import { Playing } from "./playing";
import { GameScreen, PlayBar } from "./views";

const SCREEN_NAME = "Game";

/** Runs the project in the Game main screen. */
export class PlayPlugin extends EditorPlugin {
  readonly #panel = new ReactControl();
  readonly #playing = new Playing(currentEditor());

  _enterTree(): void {
    const editor = currentEditor();
    const playing = this.#playing;
    this.#panel.sizeFlagsVertical = Control.SIZE_EXPAND_FILL;
    this.#panel.element = <GameScreen editor={editor} playing={playing} />;
    EditorInterface.getEditorMainScreen().addChild(this.#panel);
    for (const command of playCommands(editor, playing)) this.addCommand(command);
    const bar = Object.assign(new ReactControl(), { name: "Play" });
    bar.element = <PlayBar editor={editor} playing={playing} />;
    this.addControlToContainer(EditorPlugin.CONTAINER_TOOLBAR, bar);
    this.onExit(editor.project.files.changed.add((changes) => playing.takeChanges(changes)));
    this.onExit(editor.settings.keymap.changed.add(() => playing.takeKeys()));

    let screenBefore: string | undefined;
    const followRun = (): void => {
      const shown = editor.screens.current?.name;
      if (playing.isRunning && !playing.isStarted) {
        if (shown !== SCREEN_NAME) screenBefore = shown;
        editor.screens.select(SCREEN_NAME);
        const dock = editor.points.docks.items.find(({ title }) => title === "Output");
        if (dock) editor.points.dockRequests.notify({ kind: "show", dock });
      } else if (!playing.isRunning && screenBefore) {
        if (shown === SCREEN_NAME) editor.screens.select(screenBefore);
        screenBefore = undefined;
      }
    };
    this.onExit(playing.changed.add(followRun));
  }

  _exitTree(): void {
    this.#playing.stop();
    this.#panel.free();
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _getPluginName(): string {
    return SCREEN_NAME;
  }

  _makeVisible(visible: boolean): void {
    this.#panel.visible = visible;
  }
}
