import { faults } from "../../core/owner";
import type { Editor } from "../editor";
import { History } from "./history";
import { Recording } from "./recording";

/** The one way that the editor changes scenes and resources: inside a recording. */
export class Undo {
  readonly #editor: Editor;
  /** For edits to resources while no scene is open. */
  readonly #global = new History();
  #isRecording = false;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** The history that Ctrl+Z acts on. */
  get history(): History {
    return this.#editor.scenes.current?.history ?? this.#global;
  }

  /** Starts a step that spans time, such as a drag. End it with `commit` or `cancel`. */
  begin(label: string): Recording {
    const { scenes, selection, inspection } = this.#editor;
    return new Recording(label, {
      history: this.history,
      holder: scenes.current?.holder,
      alsoEdited: inspection.objects,
      rememberSelection() {
        const nodes = selection.getSelectedNodes();
        return () => selection.setSelectedNodes(nodes);
      },
    });
  }

  /** Makes what an action changes one step. If it throws, nothing stays changed. Inside another, it is part of that one. */
  record<Result>(label: string, action: () => Result): Result {
    if (this.#isRecording) return action();
    const recording = this.begin(label);
    this.#isRecording = true;
    try {
      const result = recording.run(action);
      recording.commit();
      return result;
    } finally {
      this.#isRecording = false;
    }
  }

  /** As `record`, for a plugin's button or menu item, whose faults are reported and not thrown. */
  recordUserAction(label: string, action: () => void): void {
    const faultsBefore = faults.version;
    const failed = new Error();
    try {
      this.record(label, () => {
        action();
        if (faults.version !== faultsBefore) throw failed;
      });
    } catch (error) {
      if (error !== failed) throw error;
    }
  }
}
