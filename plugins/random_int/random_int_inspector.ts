import {
  type GodotObject,
  type int,
  PROPERTY_HINT_NONE,
  PROPERTY_HINT_RANGE,
  PROPERTY_USAGE_SCRIPT_VARIABLE,
  tool,
  TYPE_INT,
} from "pozzo";
import { EditorInspectorPlugin } from "pozzo/editor";
import RandomIntEditor from "./random_int_editor";

@tool
export default class RandomIntInspector extends EditorInspectorPlugin {
  _canHandle(object: GodotObject): boolean {
    return object.getScript() !== null;
  }

  _parseProperty(
    object: GodotObject,
    type: int,
    name: string,
    hint: int,
    hintString: string,
    usage: int,
  ): boolean {
    // Enums, flags and ints too large for a number keep their usual editors.
    const isPlain = hint === PROPERTY_HINT_NONE || hint === PROPERTY_HINT_RANGE;
    const isExport = (usage & PROPERTY_USAGE_SCRIPT_VARIABLE) !== 0;
    if (type !== TYPE_INT || !isPlain || !isExport || typeof object.get(name) !== "number") return false;
    this.addPropertyEditor(name, new RandomIntEditor(hintString));
    return true;
  }
}
