import { type int, tool } from "pozzo";
import { EditorInterface, EditorPlugin, Interop } from "pozzo/editor";

const EVERY_MS = 60_000;

@tool
export default class AutosavePlugin extends EditorPlugin {
  private readonly openWork = new Set<string>();
  private isDue = false;

  _enterTree(): void {
    Interop.register(this, "autosave");
    // The editor stops this timer when the plugin goes.
    setInterval(() => this.save(), EVERY_MS);
  }

  _interopNotification(caller: string, code: int, work: string): void {
    if (code === Interop.NOTIFY_CODE_WORK_STARTED) this.openWork.add(`${caller} ${work}`);
    if (code === Interop.NOTIFY_CODE_WORK_ENDED) this.openWork.delete(`${caller} ${work}`);
    if (this.isDue) void this.save();
  }

  async save(): Promise<void> {
    this.isDue = this.openWork.size > 0;
    // A scene that has no file yet would ask for a name in the middle of the user's work.
    const allHaveFiles = EditorInterface.getOpenSceneRoots().every((root) => root.sceneFilePath);
    if (!this.isDue && allHaveFiles) await EditorInterface.saveAllScenes();
  }
}
