import type { ComponentType } from "react";
import { engineClass } from "../../core/declare";
import { type GodotObject, isInstanceValid, RefCounted } from "../../core/godot-object";
import { Control } from "../../scene/gui/control";
import type { int } from "../../variant/variant-type";

/** On an `EditorInspectorPlugin`: what its running callback has added so far. */
export const ADDITIONS = Symbol("additions");
/** Lets a built-in plugin hand the row a React component, which costs far less than a control. */
export const ADD_VIEW = Symbol("addView");

/** Something that a plugin asks the inspector to show. */
export type Addition =
  | { view: ComponentType<never> }
  | { control: Control; properties?: readonly string[]; label?: string; addToEnd?: boolean };

/** Adds controls to the inspector, or replaces properties' editors. Enter it with `addInspectorPlugin`. */
@engineClass()
export class EditorInspectorPlugin extends RefCounted {
  [ADDITIONS]: Addition[] | undefined;

  /** Return true to get the other callbacks for an object. Resources that are unfolded in place are offered too. */
  _canHandle?(object: GodotObject): boolean;
  /** Add controls that go above all the properties. */
  _parseBegin?(object: GodotObject): void;
  /** Add controls that go under a class's or a script's heading. */
  _parseCategory?(object: GodotObject, category: string): void;
  /** Add controls that go at the top of a foldable group. */
  _parseGroup?(object: GodotObject, group: string): void;
  /**
   * Add controls or editors for a property, whose `name` is in the file spelling. Return true to leave out the
   * editors of earlier plugins, and the built-in one. `wide` is always false.
   */
  _parseProperty?(
    object: GodotObject,
    type: int,
    name: string,
    hintType: int,
    hintString: string,
    usageFlags: int,
    wide: boolean,
  ): boolean;
  /** Add controls that go below all the properties. */
  _parseEnd?(object: GodotObject): void;

  /** Shows a control across the inspector, at the place being parsed. The inspector frees it. */
  addCustomControl(control: Control): void {
    this.#add("addCustomControl", { control });
  }

  /** Shows an editor, usually an `EditorProperty`. With `addToEnd` it follows the property's other editors. */
  addPropertyEditor(property: string, editor: Control, addToEnd = false, label = ""): void {
    this.#add("addPropertyEditor", { control: editor, properties: [property], label, addToEnd });
  }

  /** Shows one editor for several properties. It is updated when any of them changes. */
  addPropertyEditorForMultipleProperties(
    label: string,
    properties: readonly string[],
    editor: Control,
  ): void {
    this.#add("addPropertyEditorForMultipleProperties", { control: editor, properties, label });
  }

  /** @deprecated The older name of `addPropertyEditor`. */
  addCustomPropertyEditor(property: string, editor: Control): void {
    this.addPropertyEditor(property, editor);
  }

  [ADD_VIEW](view: ComponentType<never>): void {
    this[ADDITIONS]?.push({ view });
  }

  #add(method: string, addition: Extract<Addition, { control: Control }>): void {
    const { control, properties = [""] } = addition;
    const additions = this[ADDITIONS];
    if (!additions) throw new Error(`${method} works only during a callback such as _parseProperty.`);
    if (!(control instanceof Control))
      throw new TypeError(`${method} takes a Control, not ${String(control)}.`);
    if (!Array.isArray(properties) || !properties.length || properties.some((it) => typeof it !== "string"))
      throw new TypeError(`${method} needs the name of each property to edit.`);
    const isTaken = additions.some((other) => "control" in other && other.control === control);
    if (isTaken || control.getParent() || !isInstanceValid(control))
      throw new Error(
        `${method} needs a new control each time, since the inspector frees those that it showed.`,
      );
    additions.push(addition);
  }
}
