import { load, type Script, tool } from "pozzo";
import { EditorInterface, EditorPlugin } from "pozzo/editor";
import { scanProject, type ScriptNotes } from "./project_notes";
import TodoPanel from "./todo_panel";

@tool
export default class TodoFinderPlugin extends EditorPlugin {
  private readonly panel = new TodoPanel();
  private scripts: ScriptNotes[] = [];

  _enterTree(): void {
    this.addControlToBottomPanel(this.panel, "TODO");
    this.addToolMenuItem("Find TODOs", () => this.makeBottomPanelItemVisible(this.panel));
    this.panel.noteChosen.connect((path, { line, column }) => {
      EditorInterface.editScript(load<Script>(path), line, column);
    });
    EditorInterface.getResourceFilesystem().filesystemChanged.connect(this.scan);
    this.scan();
  }

  private scan(): void {
    const before = this.scripts;
    this.scripts = scanProject(before);
    // Saving a scene leaves the list, with its selection and scroll position, alone.
    const isSame = before.length === this.scripts.length && before.every((it, at) => it === this.scripts[at]);
    if (!isSame || !before.length) this.panel.showNotes(this.scripts);
  }
}
