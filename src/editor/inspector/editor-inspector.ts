import { emit } from "../../core/connections";
import { engineClass } from "../../core/declare";
import type { GodotObject } from "../../core/godot-object";
import { Node } from "../../core/node";
import { Signal } from "../../core/signal";
import type { Inspection } from "../inspection";

/** Tells an `EditorInspector` which row the user is in. */
export const SELECT_PROPERTY = Symbol("selectProperty");

/** The inspector, as `EditorInterface.getInspector()` gives it. Plugins' controls are below it while they show. */
@engineClass({ abstract: true })
export class EditorInspector extends Node {
  readonly #inspection: Inspection | undefined;
  #selectedPath = "";

  constructor(inspection?: Inspection) {
    super();
    this.#inspection = inspection;
    inspection?.changed.add(() => {
      this.#selectedPath = "";
      emit(this, "edited_object_changed");
    });
  }

  /** Emitted when the inspector turns to other objects, or to none. */
  get editedObjectChanged(): Signal {
    return new Signal(this, "edited_object_changed");
  }

  /** Emitted after each edit made in the inspector, with the property's file spelling. */
  get propertyEdited(): Signal<[property: string]> {
    return new Signal(this, "property_edited");
  }

  /** Emitted when the user clicks or tabs into another property's row. */
  get propertySelected(): Signal<[property: string]> {
    return new Signal(this, "property_selected");
  }

  /** Emitted when the user toggles the box of a `checkable` editor. */
  get propertyToggled(): Signal<[property: string, checked: boolean]> {
    return new Signal(this, "property_toggled");
  }

  /** The object that is shown, the first of several selected nodes, or null. */
  getEditedObject(): GodotObject | null {
    return this.#inspection?.objects[0] ?? null;
  }

  /** The property whose row the user was last in, or an empty string. */
  getSelectedPath(): string {
    return this.#selectedPath;
  }

  [SELECT_PROPERTY](name: string): void {
    if (name === this.#selectedPath) return;
    this.#selectedPath = name;
    emit(this, "property_selected", name);
  }
}
