import { quietly } from "../../core/changes";
import { engineClass, property } from "../../core/declare";
import type { Resource } from "../../core/resource";
import { Signal } from "../../core/signal";
import { Control } from "../../scene/gui/control";
import { MEASURE } from "../../scene/gui/layout-state";
import { Vector2 } from "../../variant";
import { currentEditor } from "../current-editor";
import { ROW_HEIGHT } from "./editor-property";
import { resourceTypesFor } from "./resource-types";

/** The inspector's resource field, for any dock: make, load, drop, copy, save or clear a resource. */
@engineClass()
export class EditorResourcePicker extends Control {
  constructor() {
    super();
    quietly(() => (this.focusMode = Control.FOCUS_ALL));
  }

  /** The classes or custom types that it takes, with commas between them. Empty takes any resource. */
  @property()
  accessor baseType: string = "";

  /** The resource that it holds. Setting it emits nothing. */
  @property()
  accessor editedResource: Resource | null = null;

  /** Whether the user can change the resource. */
  @property()
  accessor editable: boolean = true;

  /** Emitted when the user has put another resource in it, or has cleared it. */
  get resourceChanged(): Signal<[resource: Resource | null]> {
    return new Signal(this, "resource_changed");
  }

  /** Emitted when the user clicks the resource, or with `inspect` true picks Edit from the menu. */
  get resourceSelected(): Signal<[resource: Resource, inspect: boolean]> {
    return new Signal(this, "resource_selected");
  }

  /** The names of all the classes and custom types that fit `baseType`. */
  getAllowedTypes(): string[] {
    return resourceTypesFor(currentEditor(), this.baseType).map(({ name }) => name);
  }

  [MEASURE](): Vector2 {
    return new Vector2(96, ROW_HEIGHT);
  }
}
