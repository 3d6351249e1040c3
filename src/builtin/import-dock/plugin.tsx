import { EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { ImportDock } from "./import-dock";

/** The dock that shows how the selected file is imported. It is there only while a plugin has an importer. */
export class ImportDockPlugin extends EditorPlugin {
  #dock: ReactControl | undefined;

  _enterTree(): void {
    const editor = currentEditor();
    const { importers } = editor.points;
    const update = (): void => {
      if (!importers.items.length) return this.#close();
      if (this.#dock) return;
      this.#dock = new ReactControl(<ImportDock editor={editor} />);
      this.#dock.name = "Import";
      this.addControlToDock(EditorPlugin.DOCK_SLOT_LEFT_UR, this.#dock);
    };
    let isLive = true;
    this.onExit(() => (isLive = false));
    // A plugin that reloads takes its importer out and puts it back, and the dock should stay through that.
    this.onExit(
      importers.changed.add(() => void editor.track(() => Promise.resolve().then(() => isLive && update()))),
    );
    update();
  }

  #close(): void {
    if (!this.#dock) return;
    this.removeControlFromDocks(this.#dock);
    this.#dock.free();
    this.#dock = undefined;
  }
}
