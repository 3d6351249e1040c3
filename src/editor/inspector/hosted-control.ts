import { derive } from "../../core/changes";
import { type GodotObject, isInstanceValid } from "../../core/godot-object";
import { Listeners } from "../../core/listeners";
import { callVirtual } from "../../core/user-code";
import { type Control, VBoxContainer } from "../../scene";
import type { Editor } from "../editor";
import { EDITING, EditorProperty, whileUpdating } from "./editor-property";
import { PropertyBinding } from "./property-binding";

/** What a plugin's control is shown for. A custom control has no `properties`. */
export interface Subject {
  readonly objects: readonly GodotObject[];
  readonly properties: readonly string[];
  readonly label: string;
  readonly readOnly: boolean;
}

let lastKey = 0;

/** A plugin's control, in the tree. Once freed it holds nothing of the plugin, so views may keep it. */
export class HostedControl {
  readonly key = ++lastKey;
  /** Told just before the control is freed. */
  readonly freeing = new Listeners();
  /** The control's parent: what a view mounts. */
  frame: VBoxContainer | undefined = new VBoxContainer();
  binding: PropertyBinding | undefined;

  constructor(
    editor: Editor,
    given: Control,
    readonly subject: Subject,
    edited: () => void,
  ) {
    const { objects, properties, label, readOnly } = subject;
    let control = given;
    if (properties.length && !(given instanceof EditorProperty))
      (control = new EditorProperty()).addChild(given);
    const enter = (): void => {
      this.frame!.addChild(control);
      editor.inspector.addChild(this.frame!);
    };
    if (!(control instanceof EditorProperty)) {
      enter();
      return;
    }
    const property = control;
    Object.assign(property[EDITING], { objects, properties });
    property.label = label;
    property.readOnly ||= readOnly;
    this.binding = new PropertyBinding(editor, property, edited);
    whileUpdating(property, () => {
      enter();
      callVirtual(property, "_setReadOnly", property.readOnly);
    });
    this.binding.update();
  }

  /** The control, if it is an `EditorProperty` that still lives. */
  get property(): EditorProperty | undefined {
    const control = this.binding?.control;
    return isInstanceValid(control) ? control : undefined;
  }

  free(): void {
    const { frame, binding } = this;
    this.freeing.notify();
    this.frame = this.binding = undefined;
    derive(() => frame?.free());
    if (binding) binding.control[EDITING].objects = [];
  }
}
