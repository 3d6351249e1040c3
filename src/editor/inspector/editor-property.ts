import { derive } from "../../core/changes";
import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import type { GodotObject } from "../../core/godot-object";
import type { Node } from "../../core/node";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { callVirtual } from "../../core/user-code";
import { sameValue } from "../../format/value-types";
import { ARRANGE, arrangedChildrenOf, Container } from "../../scene/gui/container";
import { Control } from "../../scene/gui/control";
import { MEASURE } from "../../scene/gui/layout-state";
import { Rect2, Vector2 } from "../../variant";

/** An `EditorProperty`'s `EditingState`. */
export const EDITING = Symbol("editing");

/** The side of an `EditorProperty` that the inspector sees. */
export interface EditingState {
  objects: readonly GodotObject[];
  /** In the file spelling. */
  properties: readonly string[];
  readonly focusables: Control[];
  bottom: Control | null;
  /** True while it is being shown a value. What it emits then is an echo, and no edit. */
  isUpdating: boolean;
}

/** The height of a row of the inspector, and of its fields. */
export const ROW_HEIGHT = 24;
const LABEL_SHARE = 0.44;
const MIN_LABEL_WIDTH = 40;
const INDENT = 4;

/** Edits a property in the inspector. Its children fill the room beside the label, which the inspector draws. */
@engineClass()
export class EditorProperty extends Container {
  readonly [EDITING]: EditingState = {
    objects: [],
    properties: [],
    focusables: [],
    bottom: null,
    isUpdating: false,
  };

  /** Show the property's value here. Called once it is in the inspector, and after each change from anywhere. */
  _updateProperty?(): void;
  /** Lock or unlock the controls here. Called once it is in the inspector, and when `readOnly` changes. */
  _setReadOnly?(readOnly: boolean): void;

  /** The text before it. Left empty, it becomes the property's name. */
  @property()
  accessor label: string = "";

  /** Whether its edits are refused. The inspector sets this where the property cannot be changed. */
  @property()
  accessor readOnly: boolean = false;

  /** Whether a box stands before the label. */
  @property()
  accessor checkable: boolean = false;

  /** Whether the box of a `checkable` editor is ticked. */
  @property()
  accessor checked: boolean = false;

  /** Emitted by `emitChanged`. The inspector hears it, and makes the edit. */
  get propertyChanged(): Signal<[property: string, value: unknown, field: string, changing: boolean]> {
    return new Signal(this, "property_changed");
  }

  /** Emit this to set several properties in one undo step. */
  get multiplePropertiesChanged(): Signal<[properties: string[], values: unknown[], changing?: boolean]> {
    return new Signal(this, "multiple_properties_changed");
  }

  /** Emitted when the user toggles the box of a `checkable` editor. */
  get propertyChecked(): Signal<[property: string, checked: boolean]> {
    return new Signal(this, "property_checked");
  }

  /** The object that it edits: the first, if several nodes are selected. It has none yet in the constructor. */
  getEditedObject<Edited extends GodotObject = GodotObject>(): Edited {
    return (this[EDITING].objects[0] ?? null) as Edited;
  }

  /** The property that it edits, in the file spelling: the first, if it edits several. */
  getEditedProperty(): string {
    return this[EDITING].properties[0] ?? "";
  }

  /** Whether the selected nodes have different values. Pozzo's own addition. */
  isMixed(): boolean {
    const { objects, properties } = this[EDITING];
    return properties.some((name) => objects.some((it) => !sameValue(it.get(name), objects[0].get(name))));
  }

  /**
   * Sets a property on every edited object, as an undo step. With a `field` such as `"x"`, each keeps its other
   * components. While `changing` is true, as in a drag or in typing, the edits make one step and are not echoed.
   */
  emitChanged(property: string, value: unknown, field = "", changing = false): void {
    emit(this, "property_changed", property, value, field, changing);
  }

  /** Has `_updateProperty` called now. */
  updateProperty(): void {
    whileUpdating(this, () => callVirtual(this, "_updateProperty"));
  }

  /** Names a control that gets the focus when the label is clicked, and gets it back when the inspector rebuilds. */
  addFocusable(control: Control): void {
    if (!(control instanceof Control))
      throw new TypeError(`addFocusable takes a Control, not ${String(control)}.`);
    this[EDITING].focusables.push(control);
  }

  /** Puts one of its children under the label, across the whole width. */
  setBottomEditor(editor: Control | null): void {
    this[EDITING].bottom = editor;
    this.updateMinimumSize();
    this.queueSort();
  }

  [MEASURE](): Vector2 {
    const { beside, bottom } = partsOf(this);
    const below = bottom?.getCombinedMinimumSize().add(new Vector2(INDENT, 2)) ?? Vector2.ZERO;
    return new Vector2(Math.max(MIN_LABEL_WIDTH + beside.x, below.x), beside.y + below.y);
  }

  [ARRANGE](): void {
    const { beside, bottom } = partsOf(this);
    const [{ x: width, y: height }, left] = [this.size, labelWidthOf(this)];
    for (const child of arrangedChildrenOf(this)) {
      const room =
        child === bottom
          ? new Rect2(INDENT, beside.y + 2, width - INDENT, height - beside.y - 2)
          : new Rect2(left, 0, width - left, beside.y);
      this.fitChildInRect(child, room);
    }
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "read_only" && this.isInsideTree()) callVirtual(this, "_setReadOnly", this.readOnly);
  }
}

/** Runs an action that shows an editor its value, and so is no edit. */
export function whileUpdating(editor: EditorProperty, action: () => void): void {
  const state = editor[EDITING];
  if (state.isUpdating) return;
  state.isUpdating = true;
  try {
    derive(action);
  } finally {
    state.isUpdating = false;
  }
}

/** The room that an editor leaves for its label. Wide controls take some of the usual share. */
export function labelWidthOf(editor: EditorProperty): number {
  const { beside, hasBeside } = partsOf(editor);
  const width = editor.size.x;
  return hasBeside ? Math.min(Math.round(width * LABEL_SHARE), width - beside.x) : width;
}

/** The editor that a control is a part of, if any. */
export function editorPropertyAround(control: Node): EditorProperty | undefined {
  for (let at = control.getParent(); at; at = at.getParent()) if (at instanceof EditorProperty) return at;
  return undefined;
}

function partsOf(editor: EditorProperty) {
  const children = arrangedChildrenOf(editor);
  const bottom = children.find((child) => child === editor[EDITING].bottom);
  const sizes = children.filter((child) => child !== bottom).map((child) => child.getCombinedMinimumSize());
  const beside = sizes.reduce((most, size) => most.max(size), new Vector2(0, ROW_HEIGHT));
  return { bottom, beside, hasBeside: sizes.length > 0 };
}
