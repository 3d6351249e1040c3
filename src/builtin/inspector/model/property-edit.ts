import { quietly } from "../../../core/changes";
import type { GodotObject } from "../../../core/godot-object";
import { Node } from "../../../core/node";
import { ENGINE_CLASS, STATE } from "../../../core/object-state";
import { blankCopyOf, classDefaultOf, declarationOf, METADATA } from "../../../core/property-access";
import { restoreValue } from "../../../core/property-access";
import { PROPERTY_USAGE_STORAGE } from "../../../core/property-hints";
import type { Editor } from "../../../editor/editor";
import type { Recording } from "../../../editor/history/recording";
import { copyValue, sameValue, typeOf, zeroOf } from "../../../format/value-types";
import { writeValue } from "../../../format/write-value";
import { baseOf, unsetValueOf } from "../../../project/scene-membership";
import type { ChangeDetails } from "../../../ui/fields/change-details";
import { TYPE_ARRAY, TYPE_DICTIONARY, TYPE_OBJECT, type VariantType } from "../../../variant/variant-type";
import type { Update } from "./field";

/** Writes one property of some objects. Each edit, and each whole drag, is one undo step. */
export class PropertyEdit {
  #drag: { recording: Recording; start: unknown[] } | undefined;

  constructor(
    readonly editor: Editor,
    readonly objects: readonly GodotObject[],
    readonly name: string,
  ) {}

  /** Throws what a setter throws, with nothing left changed. */
  apply(update: Update, { dragging, cancelled }: ChangeDetails = { dragging: false }): void {
    const { editor, objects, name } = this;
    const { recording, start } = this.#drag ?? {
      recording: editor.undo.begin(`Set ${name}`),
      start: objects.map((object) => copyValue(object.get(name))),
    };
    this.#drag = undefined;
    if (cancelled) return recording.cancel();
    recording.run(() => objects.forEach((object, at) => write(object, name, update(start[at], at))));
    if (dragging) this.#drag = { recording, start };
    else recording.commit();
    editor.inspector.propertyEdited.emit(name);
  }

  /** Gives each object the value that it has when nothing sets it. One that nothing declares is removed. */
  revert(names: readonly string[] = [this.name]): void {
    const { editor, objects } = this;
    editor.undo.record(`Revert ${names.join(", ")}`, () => {
      for (const name of names)
        for (const object of objects) write(object, name, copyValue(unsetValue(editor, object, name)));
    });
    for (const name of names) editor.inspector.propertyEdited.emit(name);
  }
}

function write(object: GodotObject, name: string, value: unknown): void {
  if (value !== undefined && sameValue(object.get(name), value)) return;
  restoreValue(object, name, name.includes("/") ? (value ?? undefined) : value);
}

const baseSamples = new WeakMap<object, GodotObject>();

/** What reverting a property gives: the instanced scene's value, else the class's. Undefined if it has neither. */
export function unsetValue(editor: Editor, object: GodotObject, name: string): unknown {
  const root = editor.scenes.current?.root;
  if (!(object instanceof Node) || !root) return classDefaultOf(object, name);
  const values = baseOf(object, root)?.values;
  const declared = declarationOf(object, name);
  if (!values || !declared || declared.usage & PROPERTY_USAGE_STORAGE)
    return unsetValueOf(object, root, name);
  // `position` is stored as part of `transform`, so it is read from a node that has the base's values.
  if (!baseSamples.has(values)) baseSamples.set(values, sampleWith(object, values));
  return baseSamples.get(values)!.get(name);
}

function sampleWith(object: GodotObject, values: Iterable<[string, unknown]>): GodotObject {
  return quietly(() => {
    const sample = blankCopyOf(object);
    for (const [name, value] of values) {
      if (sample[ENGINE_CLASS].lookup.has(name) && typeOf(value) !== TYPE_OBJECT)
        restoreValue(sample, name, value);
    }
    return sample;
  });
}

/** Why a name will not do for new metadata, or undefined if it will. */
export function whyBadMetaName(objects: readonly GodotObject[], name: string): string | undefined {
  if (!name) return "Type a name.";
  if (name.startsWith("_"))
    return "Names that start with an underscore are the editor's own, and are hidden.";
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) return "Use letters, digits and underscores, and no digit first.";
  return objects.some((object) => object.hasMeta(name))
    ? `There is already metadata named "${name}".`
    : undefined;
}

/** Gives each object a metadata entry with the first value of a type. */
export function addMetadata(
  editor: Editor,
  objects: readonly GodotObject[],
  name: string,
  type: VariantType,
): void {
  editor.undo.record(`Add Metadata ${name}`, () => {
    for (const object of objects) {
      const value = zeroOf(type);
      object[STATE].spellings?.delete(METADATA + name);
      // Only a spelling tells 0.0 from 0, or a path from text.
      const spelling = {
        kind: "plain",
        type,
        value: zeroOf(type),
        text: writeValue(value, { type }),
        offset: 0,
      } as const;
      restoreValue(
        object,
        METADATA + name,
        value,
        type === TYPE_ARRAY || type === TYPE_DICTIONARY ? undefined : spelling,
      );
    }
  });
}
