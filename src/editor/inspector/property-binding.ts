import { derive } from "../../core/changes";
import { emit } from "../../core/connections";
import { type GodotObject, isInstanceValid } from "../../core/godot-object";
import { Node } from "../../core/node";
import { subtreeOf } from "../../core/node-state";
import { declarationOf, restoreValue } from "../../core/property-access";
import { Resource } from "../../core/resource";
import { callVirtual } from "../../core/user-code";
import { copyValue, mathTypeOf, type MathValue, sameValue } from "../../format/value-types";
import { repaints } from "../../scene/gui/layout-state";
import type { Editor } from "../editor";
import type { Step } from "../history/history";
import { EDITING, type EditorProperty, whileUpdating } from "./editor-property";
import { EditorSpinSlider } from "./editor-spin-slider";
import { isSpinDragging } from "./spin-input";

type Write = readonly [object: GodotObject, name: string, value: unknown];

/** The undo step of a run of `changing` edits. It is in history from the first, since no last may come. */
class GrowingStep implements Step {
  readonly #before: Write[] = [];
  #after: Write[] = [];

  constructor(readonly label: string) {}

  /** Makes the writes, unseen by any recording around, and takes them into this step. */
  add(writes: readonly Write[]): void {
    const current = ([object, name]: Write): Write => [object, name, copyValue(object.get(name))];
    const isNew = ([object, name]: Write): boolean =>
      !this.#before.some((old) => old[0] === object && old[1] === name);
    const before = writes.map(current);
    try {
      derive(() => applyWrites(writes));
    } catch (error) {
      derive(() => applyWrites(before));
      throw error;
    }
    this.#before.push(...before.filter(isNew));
    this.#after = this.#before.map(current);
  }

  undo(): void {
    applyWrites(this.#before);
  }

  redo(): void {
    applyWrites(this.#after);
  }
}

/** Ties an `EditorProperty` to objects: its signals become edits, and it is shown their changes. */
export class PropertyBinding {
  #shown: unknown[] | undefined;
  #step: GrowingStep | undefined;
  /** True from an edit with `changing` until one without it, or until `endChange`. */
  isChanging = false;

  /** `edited` is told of each edit, even one that changed nothing. */
  constructor(
    readonly editor: Editor,
    readonly control: EditorProperty,
    readonly edited: () => void,
  ) {
    control.propertyChanged.connect((name, value, field, changing) =>
      this.#edit([name], [value], field, changing),
    );
    control.multiplePropertiesChanged.connect((names, values, changing) =>
      this.#edit(names, values, "", changing),
    );
    control.propertyChecked.connect((name, checked) => editor.inspector.propertyToggled.emit(name, checked));
  }

  /** Calls `_updateProperty` if a value is not the one last shown, or is among the resources that changed. */
  update(changed: ReadonlySet<unknown> = new Set()): void {
    const { control } = this;
    const values = this.#values();
    const isCurrent = sameValue(values, this.#shown) && !values.some((value) => changed.has(value));
    if (isCurrent || !isInstanceValid(control)) return;
    this.#shown = values;
    whileUpdating(control, () => callVirtual(control, "_updateProperty"));
    // Whether a slider shows a dash depends on the other nodes' values, which none of its properties holds.
    for (const node of subtreeOf(control)) if (node instanceof EditorSpinSlider) repaints.notify(node);
  }

  /** Whether it shows this resource. */
  shows(object: GodotObject): boolean {
    return !!this.#shown?.includes(object);
  }

  /** Makes the next edit an undo step of its own. */
  endChange(): void {
    this.isChanging = false;
    this.#step = undefined;
  }

  #values(): unknown[] {
    const { objects, properties } = this.control[EDITING];
    return objects.flatMap((object) => properties.map((name) => copyValue(object.get(name))));
  }

  #edit(given: readonly string[], values: readonly unknown[], field = "", changing = false): void {
    const { editor, control } = this;
    const { objects, isUpdating } = control[EDITING];
    if (isUpdating || !objects.length) return;
    this.#shown = undefined;
    this.edited();
    if (control.readOnly) return;
    if (given.length !== values?.length)
      throw new Error("multiplePropertiesChanged takes as many values as properties.");
    const names = given.map((name) => fileNameOfProperty(objects[0], name));
    const writes = objects.flatMap((object) =>
      names.map((name, at): Write => [object, name, withField(object.get(name), values[at], field)]),
    );
    const label = `Set ${names.join(", ")}`;
    if (!isSpinDragging() && (changing || this.#isStepOpen)) this.#grow(label, writes);
    else editor.undo.record(label, () => applyWrites(writes));
    this.isChanging = changing;
    // An echo would move the caret of a field that is being typed in.
    if (changing) this.#shown = this.#values();
    else this.endChange();
    for (const name of names) emit(editor.inspector, "property_edited", name);
  }

  get #isStepOpen(): boolean {
    const { undo, scenes } = this.editor;
    return !!this.#step && undo.history.nextUndo === this.#step && scenes.current?.isUnsaved !== false;
  }

  #grow(label: string, writes: readonly Write[]): void {
    if (this.#isStepOpen) return this.#step!.add(writes);
    if (writes.every(([object, name, value]) => sameValue(object.get(name), value))) return;
    const { undo, scenes } = this.editor;
    const [[object]] = writes;
    this.#step = new GrowingStep(label);
    this.#step.add(writes);
    const isInScene = object instanceof Node && !!scenes.current?.holder.isAncestorOf(object);
    if (isInScene || object instanceof Resource) undo.history.push(this.#step);
  }
}

/** A property's file spelling, from either. Throws if the object has no such property. */
export function fileNameOfProperty(object: GodotObject, name: string): string {
  const found = declarationOf(object, name) ?? object.getPropertyList().find((info) => info.name === name);
  if (found) return found.name;
  if (name.includes("/")) return name;
  throw new Error(`${object.getClass()} has no property "${name}" to edit.`);
}

function applyWrites(writes: readonly Write[]): void {
  for (const [object, name, value] of writes) {
    if (sameValue(object.get(name), value)) continue;
    restoreValue(object, name, name.includes("/") ? (copyValue(value) ?? undefined) : copyValue(value));
  }
}

/** The old value with one component of the new, or all of the new if `field` names no component. */
function withField(old: unknown, value: unknown, field: string): unknown {
  const type = mathTypeOf(value);
  const at = field.length === 1 ? Math.max("xyzw".indexOf(field), "rgba".indexOf(field)) : -1;
  if (!type || type !== mathTypeOf(old) || at < 0) return value;
  const [before, after] = [(old as MathValue).toArray(), (value as MathValue).toArray()];
  return at < after.length && after.length <= 4
    ? type.valueClass.fromArray(before.with(at, after[at]))
    : value;
}
