import { EditorInspectorPlugin } from "../../editor/api";
import { ADD_VIEW } from "../../editor/inspector/editor-inspector-plugin";
import { FieldEditor } from "./editors/choose-editor";

/** Gives every property its usual editor. It is added before any project's plugin, and so is asked last. */
export class BuiltInEditors extends EditorInspectorPlugin {
  _canHandle(): boolean {
    return true;
  }

  _parseProperty(): boolean {
    this[ADD_VIEW](FieldEditor);
    return true;
  }
}
