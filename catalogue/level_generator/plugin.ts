import { type ConfigFile, preload, type Texture2D, tool } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";
import LevelScreen from "./level_screen";

@tool
export default class LevelGeneratorPlugin extends EditorPlugin {
  private readonly screen = new LevelScreen();

  _enterTree(): void {
    EditorInterface.getEditorMainScreen().addChild(this.screen);
    this.sceneChanged.connect(this.screen.followScene);
  }

  _hasMainScreen(): boolean {
    return true;
  }

  _makeVisible(visible: boolean): void {
    this.screen.visible = visible;
    if (visible) this.screen.followScene();
  }

  _getPluginName(): string {
    return "Levels";
  }

  _getPluginIcon(): Texture2D {
    return preload<Texture2D>("./icon.svg");
  }

  _getWindowLayout(config: ConfigFile): void {
    this.screen.form.store(config);
  }

  _setWindowLayout(config: ConfigFile): void {
    this.screen.form.restore(config);
  }
}
